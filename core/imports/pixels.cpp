#include "core/imports/pixels.h"

#include "core/base/errors.h"
#include "core/base/phrase.h"
#include "core/io/files.h"

#include <QFile>
#include <QImageReader>

namespace pfc {
namespace {

/// By its first bytes. Qt would also try readers of formats that we do not offer.
QByteArray formatOf(QIODevice& file)
{
    const QByteArray start = file.peek(4);
    if (start == "\x89PNG")
        return "png";
    if (start.startsWith("\xFF\xD8\xFF"))
        return "jpeg";
    const bool tiff =
        start.size() == 4 && ((start.startsWith("II") && (start[2] == '*' || start[2] == '+')) ||
                              (start.startsWith("MM") && (start[3] == '*' || start[3] == '+')));
    return tiff ? "tiff" : start.startsWith("BM") ? "bmp" : "";
}

} // namespace

int differenceOf(const Pixel& a, const Pixel& b)
{
    int most = 0;
    for (std::size_t channel = 0; channel < a.size(); ++channel)
        most = std::max(most, std::abs(a[channel] - b[channel]));
    return most;
}

bool isPicture(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && !formatOf(file).isEmpty();
}

Pixels readPixels(const QString& path)
{
    QFile file(path);
    openToRead(file);
    const QByteArray format = formatOf(file);
    if (format.isEmpty())
        throw InputError(phrase("this is not a PNG, JPEG or TIFF picture."));
    if (!QImageReader::supportedImageFormats().contains(format))
        throw InputError(phrase("Qt's plug-in for %1 is not installed. Save the picture as PNG.",
                                {format.toUpper().toStdString()}));
    QImageReader reader(&file, format);
    reader.setAutoDetectImageFormat(false);
    reader.setAutoTransform(true);
    const QSize size = reader.size();
    if (qint64{size.width()} * size.height() > mostPicturePixels)
        throw InputError(phrase("its %1 × %2 pixels are more than the limit of 8192 × 8192.",
                                {std::to_string(size.width()), std::to_string(size.height())}));
    QImageReader::setAllocationLimit(1100);
    QImage image = reader.read();
    if (image.isNull())
        throw InputError(phrase("the picture is damaged, or of a kind that cannot be read: %1.",
                                {reader.errorString().toStdString()}));
    // Thinned, not smoothed: a blend of two colours would be a third.
    if (const QSize kept = image.size().boundedTo({longestKeptSide, longestKeptSide});
        kept != image.size())
        image = image.scaled(kept);
    image.convertTo(QImage::Format_RGBA64);
    Pixels pixels{GridArray<Pixel>::unfilled({image.width(), image.height()}), format == "jpeg"};
    for (int j = 0; j < image.height(); ++j) {
        const auto* line =
            reinterpret_cast<const Pixel*>(image.constScanLine(image.height() - 1 - j));
        std::transform(line, line + image.width(), pixels.values.row(j),
                       [](const Pixel& pixel) { return pixel[3] == 0 ? Pixel{} : pixel; });
    }
    return pixels;
}

} // namespace pfc
