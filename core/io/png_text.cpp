#include "core/io/png_text.h"

#include "core/base/phrase.h"
#include "core/io/files.h"

#include <QIODevice>
#include <QString>
#include <QtEndian>

#define ZLIB_CONST
#include <zlib.h>

#include <memory>

namespace pfc {
namespace {

std::string damagedPicture()
{
    return phrase("the picture is damaged or cut short.");
}

const Bytef* bytesOf(std::string_view text)
{
    return reinterpret_cast<const Bytef*>(text.data());
}

std::string inflated(std::string_view packed)
{
    z_stream stream{.next_in = bytesOf(packed), .avail_in = static_cast<uInt>(packed.size())};
    if (inflateInit(&stream) != Z_OK)
        throw std::bad_alloc();
    const std::unique_ptr<z_stream, int (*)(z_stream*)> end(&stream, inflateEnd);
    constexpr uInt block = 1 << 16;
    std::string text;
    int status = Z_OK;
    while (status == Z_OK && std::ssize(text) < maxTextBytes) {
        text.resize(stream.total_out + block);
        stream.next_out = reinterpret_cast<Bytef*>(text.data()) + stream.total_out;
        stream.avail_out = block;
        status = inflate(&stream, Z_NO_FLUSH);
    }
    if (status != Z_STREAM_END)
        throw InputError(status == Z_OK ? phrase("the picture's text is too long.")
                                        : damagedPicture());
    text.resize(stream.total_out);
    return text;
}

std::string_view afterZero(std::string_view data, std::size_t from = 0)
{
    const std::size_t zero = data.find('\0', from);
    if (zero == std::string_view::npos)
        throw InputError(damagedPicture());
    return data.substr(zero + 1);
}

std::string fromLatin1(std::string_view text)
{
    return QString::fromLatin1(QByteArrayView(text)).toStdString();
}

std::string bigEndian(std::size_t number)
{
    std::string bytes(4, '\0');
    qToBigEndian(static_cast<quint32>(number), bytes.data());
    return bytes;
}

/// `data` is what follows the key.
std::string chunkText(std::string_view type, std::string_view data)
{
    if (type == "tEXt")
        return fromLatin1(data);
    if (type == "zTXt") // the method, which is 0
        return fromLatin1(inflated(afterZero(data)));
    // Whether it is compressed, the method, the language and the key in that language.
    const std::string_view text = afterZero(afterZero(data, 2));
    return data[0] != 0 ? inflated(text) : std::string(text);
}

} // namespace

std::string pngTextChunk(std::string_view key, std::string_view text)
{
    // Pillow refuses a picture whose text unpacks to more, but takes it if it was never packed.
    const bool pack = text.size() < 1'000'000;
    // After the key: whether it is packed, the method, and no language or translated key.
    std::string chunk = "iTXt" + std::string(key) + std::string{0, pack ? '\1' : '\0', 0, 0, 0};
    if (pack) // without the length that Qt puts first
        chunk += qCompress(bytesOf(text), std::ssize(text)).mid(4).toStdString();
    else
        chunk += text;
    return bigEndian(chunk.size() - 4) + chunk +
           bigEndian(crc32(0, bytesOf(chunk), static_cast<uInt>(chunk.size())));
}

std::optional<std::string> readPngText(QIODevice& device, std::string_view key)
{
    const auto read = [&](qint64 size) {
        if (size > maxTextBytes || (!device.isSequential() && size > device.bytesAvailable()))
            throw InputError(damagedPicture());
        std::string bytes = device.read(size).toStdString();
        if (std::ssize(bytes) != size)
            throw InputError(damagedPicture());
        return bytes;
    };
    read(pngSignature.size());
    for (;;) {
        const qint64 length = qFromBigEndian<quint32>(read(4).data());
        const std::string type = read(4);
        if (type == "IEND")
            return std::nullopt;
        if (type != "tEXt" && type != "zTXt" && type != "iTXt") {
            device.skip(length + 4);
            continue;
        }
        const std::string data = read(length);
        const uLong checksum =
            crc32(crc32(0, bytesOf(type), 4), bytesOf(data), static_cast<uInt>(length));
        if (qFromBigEndian<quint32>(read(4).data()) != checksum)
            throw InputError(damagedPicture());
        if (data.starts_with(std::string(key) + '\0'))
            return chunkText(type, afterZero(data));
    }
}

} // namespace pfc
