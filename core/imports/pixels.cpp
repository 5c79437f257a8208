#include "core/imports/pixels.h"

#include "core/base/errors.h"
#include "core/base/job.h"
#include "core/base/phrase.h"
#include "core/grid/regions.h"
#include "core/io/files.h"
#include "core/io/samples/atom_file.h"

#include <QImageReader>
#include <QtEndian>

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

/// Qt fills what is missing of a JPEG or a BMP with grey or black, and reports no error.
bool isCutShort(QIODevice& file, const QByteArray& format)
{
    if (format == "bmp") {
        const QByteArray head = file.peek(6);
        return head.size() < 6 || qFromLittleEndian<quint32>(head.data() + 2) > file.size();
    }
    if (format != "jpeg")
        return false;
    const std::string bytes = readAll(file);
    file.seek(0);
    // Segments are skipped by their length, since a thumbnail in one has an end of its own.
    for (std::size_t at = 2; (at = bytes.find('\xFF', at)) < bytes.size() - 1;) {
        const auto marker = static_cast<unsigned char>(bytes[at + 1]);
        if (marker == 0xD9)
            return false;
        const bool hasLength = marker >= 0xC0 && marker != 0xFF && (marker < 0xD0 || marker > 0xD8);
        at += hasLength && at + 3 < bytes.size() ? 2 + qFromBigEndian<quint16>(&bytes[at + 2]) : 1;
    }
    return true;
}

PictureFile pictureOfTiff(TiffPage page)
{
    auto* kept = new GridArray<Pixel>(std::move(page.pixels));
    QImage image(
        reinterpret_cast<uchar*>(kept->row(0)), kept->nx(), kept->ny(), QImage::Format_RGBA64,
        [](void* pixels) { delete static_cast<GridArray<Pixel>*>(pixels); }, kept);
    // From 5 on, the tag says that rows and columns are exchanged. Then it counts the mirrorings.
    if (page.orientation > 4)
        image = image.transformed(QTransform(0, 1, 1, 0, 0, 0));
    if (const int mirroring = (page.orientation - 1) % 4; mirroring > 0)
        image = image.transformed(
            QTransform::fromScale(mirroring < 3 ? -1 : 1, mirroring > 1 ? -1 : 1));
    return {std::move(image), page.lossy, page.pages, std::move(page.description)};
}

Pixel groundOf(const GridArray<Pixel>& pixels)
{
    std::vector<Pixel> border;
    for (int step = 0; step < 256; ++step) {
        const int i = step * pixels.nx() / 256;
        const int j = step * pixels.ny() / 256;
        border.insert(border.end(), {pixels(i, 0), pixels(i, pixels.ny() - 1), pixels(0, j),
                                     pixels(pixels.nx() - 1, j)});
    }
    std::ranges::sort(border, {}, lightnessOf);
    // A dark band along one edge, such as a substrate, is a figure.
    return border[border.size() * 2 / 3];
}

} // namespace

int differenceOf(const Pixel& a, const Pixel& b)
{
    int most = 0;
    for (std::size_t channel = 0; channel < a.size(); ++channel)
        most = std::max(most, std::abs(a[channel] - b[channel]));
    return most;
}

bool isPicture(QIODevice& file)
{
    return !formatOf(file).isEmpty();
}

PictureFile readPicture(QIODevice& file, std::optional<int> page)
{
    const QByteArray format = formatOf(file);
    if (format.isEmpty())
        throw InputError(phrase("this is not a PNG, JPEG or TIFF picture."));
    if (format == "tiff")
        return pictureOfTiff(readTiff(file, page));
    checkPage(page, 1);
    if (!QImageReader::supportedImageFormats().contains(format))
        throw InputError(phrase("Qt's plug-in for %1 is not installed. Save the picture as PNG.",
                                {format.toUpper().toStdString()}));
    if (isCutShort(file, format))
        throw InputError(phrase("the picture is cut short. Copy or download it again."));
    QImageReader reader(&file, format);
    reader.setAutoDetectImageFormat(false);
    reader.setAutoTransform(true);
    checkPictureSize(std::abs(1.0 * reader.size().width()), std::abs(1.0 * reader.size().height()));
    QImageReader::setAllocationLimit(1100);
    QImage image = reader.read();
    if (image.isNull())
        throw InputError(phrase("the picture is damaged, or of a kind that cannot be read: %1.",
                                {reader.errorString().toStdString()}));
    std::string description = image.text("Description").toStdString();
    image.convertTo(QImage::Format_RGBA64);
    return {std::move(image), format == "jpeg", 1, std::move(description)};
}

Pixels pixelsIn(const PictureFile& picture, QRect part)
{
    const auto at = [&](int x, int y) {
        const Pixel pixel = reinterpret_cast<const Pixel*>(
            picture.image.constScanLine(part.bottom() - y))[part.left() + x];
        return pixel[3] == 0 ? Pixel{} : pixel;
    };
    std::vector<Pixel> some(255);
    for (int n = 0; n < 255; ++n)
        some[n] = at(static_cast<int>(qint64{n} * part.width() / 255),
                     static_cast<int>(qint64{n} * 97 % 255 * part.height() / 255));
    std::ranges::sort(some, {}, lightnessOf);
    const Pixel usual = some[127];
    // A blend of two colours would be a third. So of each block, the pixel is kept that stands out
    // most, and a thin line stays whole.
    const QSize kept = part.size().boundedTo({longestKeptSide, longestKeptSide});
    const auto startOf = [](qint64 block, int length, int blocks) {
        return static_cast<int>(block * length / blocks);
    };
    Pixels pixels{GridArray<Pixel>({kept.width(), kept.height()}, usual), picture.lossy};
    for (int j = 0; j < kept.height(); ++j) {
        checkCancelled();
        for (int y = startOf(j, part.height(), kept.height());
             y < startOf(j + 1, part.height(), kept.height()); ++y)
            for (int i = 0, x = 0; i < kept.width(); ++i)
                for (Pixel& pixel = pixels.values(i, j);
                     x < startOf(i + 1, part.width(), kept.width()); ++x)
                    if (differenceOf(at(x, y), usual) > differenceOf(pixel, usual))
                        pixel = at(x, y);
    }
    return pixels;
}

Field figureOf(const Pixels& pixels, std::optional<double> threshold)
{
    const GridArray<Pixel>& values = pixels.values;
    const int opaque =
        std::ranges::max(values.values(), {}, [](const Pixel& p) { return p[3]; })[3];
    const auto clear = std::ranges::count_if(
        values.values(), [=](const Pixel& pixel) { return 2 * pixel[3] < opaque; });
    const bool cutOut = 50 * clear > std::ssize(values);
    const Pixel ground = groundOf(values);
    Field figure(values.grid());
    std::ranges::transform(values.values(), figure.values().begin(), [&](const Pixel& pixel) {
        return static_cast<float>(cutOut ? pixel[3] : differenceOf(pixel, ground));
    });
    // Half way to the typical colour of what stands out, since compression overshoots.
    const float strongest = std::ranges::max(figure.values());
    if (strongest < (pixels.lossy ? 4000 : 1))
        throw InputError(phrase("the picture is all of one colour, so it has no shape."));
    const double level = threshold ? *threshold / 100 * strongest
                                   : *medianWhere(figure, figure, strongest / 2, strongest) / 2;
    for (float& value : figure.values())
        value = value > level ? 1 : 0;
    return figure;
}

} // namespace pfc
