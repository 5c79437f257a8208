#include "core/io/text.h"

#include <QStringDecoder>

#include <algorithm>
#include <cmath>

namespace pfc {
namespace {

/// Without a mark, UTF-16 shows in the zero byte of each ASCII character.
QStringConverter::Encoding encodingOf(QByteArrayView bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return *marked;
    const qsizetype pairs = std::min<qsizetype>(bytes.size() / 2, 512);
    qsizetype zerosFirst = 0;
    qsizetype zerosSecond = 0;
    for (qsizetype i = 0; i < pairs; ++i) {
        zerosFirst += bytes[2 * i] == 0;
        zerosSecond += bytes[2 * i + 1] == 0;
    }
    if (4 * std::abs(zerosFirst - zerosSecond) <= pairs)
        return QStringConverter::Utf8;
    return zerosSecond > zerosFirst ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

/// Tells UTF-8 with a stray byte from a code page, of whose accented letters hardly any decode.
bool isMostlyValid(const QString& text)
{
    const auto beyondAscii =
        std::ranges::count_if(text, [](QChar c) { return c.unicode() >= 0x80; });
    return 2 * text.count(QChar::ReplacementCharacter) < beyondAscii;
}

QString fromWindows1252(QByteArrayView bytes)
{
    // It is Latin-1, but for these at 0x80 to 0x9F.
    static constexpr std::u16string_view extras = u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
    static_assert(extras.size() == 32);
    QString text = QString::fromLatin1(bytes);
    for (QChar& c : text)
        if (c.unicode() >= 0x80 && c.unicode() < 0xA0)
            c = extras[c.unicode() - 0x80];
    return text;
}

} // namespace

std::string decodeText(std::string_view bytes, bool* guessed)
{
    const QByteArrayView data(bytes.data(), static_cast<qsizetype>(bytes.size()));
    const QStringConverter::Encoding encoding = encodingOf(data);
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    QString text = decoder(data);
    if (guessed)
        *guessed = decoder.hasError();
    if (encoding == QStringConverter::Utf8 && decoder.hasError() && !isMostlyValid(text))
        text = fromWindows1252(data);
    text.replace("\r\n", "\n").replace('\r', '\n');
    if (text.endsWith(u'\x1A')) // the end-of-file mark of DOS
        text.chop(1);
    return text.toStdString();
}

int unitOfText(std::string_view start)
{
    const QStringConverter::Encoding encoding = encodingOf(start);
    return encoding == QStringConverter::Utf8 ? 1 : encoding < QStringConverter::Utf32 ? 2 : 4;
}

std::optional<double> parseNumber(std::string_view text)
{
    bool valid = false;
    const double value = QByteArrayView(text).toDouble(&valid);
    if (!valid || !std::isfinite(value) || text.find('\0') != std::string_view::npos)
        return std::nullopt;
    return value;
}

} // namespace pfc
