#include "core/io/samples/tiff.h"

#include "core/base/errors.h"
#include "core/base/job.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/io/samples/atom_file.h"

#include <QBuffer>
#include <QFloat16>

#include <tiffio.h>

#include <bit>
#include <cstdio>
#include <cstring>

namespace pfc {
namespace {

constexpr int mostTiffPages = 10'000;
constexpr tmsize_t mostTiffBytes = tmsize_t{8} * mostPicturePixels;

/// libtiff on a Qt device, which copes with any file name.
class Tiff {
public:
    Tiff(QIODevice& device, const char* mode)
    {
        const std::unique_ptr<TIFFOpenOptions, decltype(&TIFFOpenOptionsFree)> options(
            TIFFOpenOptionsAlloc(), TIFFOpenOptionsFree);
        TIFFOpenOptionsSetMaxSingleMemAlloc(options.get(), mostTiffBytes);
        TIFFOpenOptionsSetErrorHandlerExtR(options.get(), keepMessage, &error);
        TIFFOpenOptionsSetWarningHandlerExtR(options.get(), keepMessage, &warning_);
        file_.reset(TIFFClientOpenExt(
            "TIFF", mode, &device,
            [](thandle_t from, void* data, tmsize_t size) -> tmsize_t {
                return deviceOf(from).read(static_cast<char*>(data), size);
            },
            [](thandle_t to, void* data, tmsize_t size) -> tmsize_t {
                return deviceOf(to).write(static_cast<char*>(data), size);
            },
            seek, [](thandle_t) { return 0; },
            [](thandle_t of) { return static_cast<toff_t>(deviceOf(of).size()); }, nullptr, nullptr,
            options.get()));
    }

    operator TIFF*() const { return file_.get(); }

    template <class T>
    T field(ttag_t tag, T fallback = 0) const
    {
        TIFFGetFieldDefaulted(*this, tag, &fallback);
        return fallback;
    }

    void check(bool succeeded) const
    {
        if (!succeeded)
            throw InputError(
                phrase("the picture is damaged, or of a kind that cannot be read: %1.", {error}));
    }

    std::string error = "TIFF";

private:
    static QIODevice& deviceOf(thandle_t handle) { return *static_cast<QIODevice*>(handle); }

    static toff_t seek(thandle_t handle, toff_t offset, int whence)
    {
        QIODevice& device = deviceOf(handle);
        const auto from = static_cast<toff_t>(whence == SEEK_CUR   ? device.pos()
                                              : whence == SEEK_END ? device.size()
                                                                   : 0);
        const toff_t to = from + offset;
        const bool isInside = device.isWritable() || to <= static_cast<toff_t>(device.size());
        return isInside && device.seek(static_cast<qint64>(to)) ? to : static_cast<toff_t>(-1);
    }

    [[gnu::format(printf, 4, 0)]] static int keepMessage(TIFF*, void* target, const char*,
                                                         const char* format, va_list values)
    {
        *static_cast<std::string*>(target) = QString::vasprintf(format, values).toStdString();
        return 1;
    }

    std::string warning_;
    std::unique_ptr<TIFF, decltype(&TIFFClose)> file_{nullptr, TIFFClose};
};

/// Goes to the wanted page, and returns the number of pages. Thumbnails do not count.
int turnToPage(const Tiff& tiff, std::optional<int> wanted)
{
    std::vector<toff_t> pages;
    int seen = 0;
    do
        if (seen == 0 ||
            (tiff.field<std::uint32_t>(TIFFTAG_SUBFILETYPE) & FILETYPE_REDUCEDIMAGE) == 0)
            pages.push_back(TIFFCurrentDirOffset(tiff));
    while (++seen < mostTiffPages && TIFFReadDirectory(tiff) != 0);
    checkPage(wanted, static_cast<int>(pages.size()));
    tiff.check(TIFFSetSubDirectory(tiff, pages[wanted.value_or(1) - 1]) != 0);
    return static_cast<int>(pages.size());
}

using SampleReader = double (*)(const char*);

template <class Stored>
double storedSample(const char* at)
{
    Stored value{};
    std::memcpy(static_cast<void*>(&value), at, sizeof(Stored));
    return static_cast<double>(value);
}

/// Null for a kind that libtiff had better turn into colours itself.
SampleReader sampleReader(int format, int bits)
{
    const bool isReal = format == SAMPLEFORMAT_IEEEFP;
    const bool isSigned = format == SAMPLEFORMAT_INT;
    switch (format > SAMPLEFORMAT_VOID ? 0 : bits) {
    case 8:
        return isSigned ? storedSample<std::int8_t> : storedSample<std::uint8_t>;
    case 16:
        return isReal     ? storedSample<qfloat16>
               : isSigned ? storedSample<std::int16_t>
                          : storedSample<std::uint16_t>;
    case 32:
        return isReal     ? storedSample<float>
               : isSigned ? storedSample<std::int32_t>
                          : storedSample<std::uint32_t>;
    case 64:
        return isReal     ? storedSample<double>
               : isSigned ? storedSample<std::int64_t>
                          : storedSample<std::uint64_t>;
    default:
        return nullptr;
    }
}

/// Calls visit(i, j, channel, value) for the first `channels` samples of each pixel, whether they
/// lie in strips or tiles, side by side or in planes.
template <class Visit>
void forEachSample(const Tiff& tiff, GridSize size, int channels, SampleReader read,
                   const Visit& visit)
{
    const bool isTiled = TIFFIsTiled(tiff) != 0;
    const bool inPlanes = tiff.field<std::uint16_t>(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE;
    const qint64 width = isTiled ? tiff.field<std::uint32_t>(TIFFTAG_TILEWIDTH) : size.nx;
    const qint64 height =
        isTiled ? tiff.field<std::uint32_t>(TIFFTAG_TILELENGTH)
                : std::min<qint64>(tiff.field<std::uint32_t>(TIFFTAG_ROWSPERSTRIP), size.ny);
    const qint64 bytes = tiff.field<std::uint16_t>(TIFFTAG_BITSPERSAMPLE) / 8;
    const qint64 stride =
        bytes * (inPlanes ? 1 : tiff.field<std::uint16_t>(TIFFTAG_SAMPLESPERPIXEL));
    checkPictureSize(static_cast<double>(width), static_cast<double>(height));
    tiff.check(width * height > 0 && width * height * stride <= mostTiffBytes);
    const auto block = std::make_unique_for_overwrite<char[]>(width * height * stride);
    for (int plane = 0; plane < (inPlanes ? channels : 1); ++plane)
        for (qint64 top = 0; top < size.ny; top += height)
            for (qint64 left = 0; left < size.nx; left += width) {
                checkCancelled();
                const auto x = static_cast<std::uint32_t>(left);
                const auto y = static_cast<std::uint32_t>(top);
                const auto sample = static_cast<std::uint16_t>(plane);
                const qint64 rows = std::min(height, size.ny - top);
                const qint64 wanted = width * rows * stride;
                tiff.check((isTiled
                                ? TIFFReadEncodedTile(tiff, TIFFComputeTile(tiff, x, y, 0, sample),
                                                      block.get(), width * height * stride)
                                : TIFFReadEncodedStrip(tiff, TIFFComputeStrip(tiff, y, sample),
                                                       block.get(), wanted)) >= wanted);
                for (qint64 j = 0; j < rows; ++j)
                    for (qint64 i = 0; i < std::min(width, size.nx - left); ++i)
                        for (int k = 0; k < (inPlanes ? 1 : channels); ++k)
                            visit(static_cast<int>(left + i), static_cast<int>(top + j), plane + k,
                                  read(&block[(j * width + i) * stride + k * bytes]));
            }
}

GridArray<Pixel> pixelsFromSamples(const Tiff& tiff, GridSize size, SampleReader read)
{
    const int samples = tiff.field<std::uint16_t>(TIFFTAG_SAMPLESPERPIXEL);
    const int colours = samples >= 3 ? 3 : 1;
    std::uint16_t extras = 0;
    std::uint16_t* extraKinds = nullptr;
    TIFFGetField(tiff, TIFFTAG_EXTRASAMPLES, &extras, &extraKinds);
    const bool hasAlpha =
        samples == colours + 1 && extras == 1 && extraKinds[0] != EXTRASAMPLE_UNSPECIFIED;
    const bool isInverted =
        tiff.field<std::uint16_t>(TIFFTAG_PHOTOMETRIC) == PHOTOMETRIC_MINISWHITE;
    const bool isByte = read == storedSample<std::uint8_t>;
    const bool isSpread = !isByte && read != storedSample<std::uint16_t>;
    double low = isSpread ? HUGE_VAL : 0;
    double high = isSpread ? -HUGE_VAL : isByte ? 255 : 65535;
    if (isSpread)
        forEachSample(tiff, size, colours, read, [&](int, int, int, double value) {
            low = std::isfinite(value) ? std::min(low, value) : low;
            high = std::isfinite(value) ? std::max(high, value) : high;
        });
    GridArray<Pixel> pixels = GridArray<Pixel>::unfilled(size);
    forEachSample(
        tiff, size, colours + (hasAlpha ? 1 : 0), read, [&](int i, int j, int k, double value) {
            Pixel& pixel = pixels(i, j);
            const double share = (value / 2 - low / 2) / (high / 2 - low / 2);
            auto level =
                static_cast<std::uint16_t>(share > 0 ? 65535 * std::min(share, 1.0) + 0.5 : 0);
            if (k == 0)
                pixel[3] = std::isfinite(value) ? 0xFFFF : 0;
            level = isInverted && k < colours ? 0xFFFF - level : level;
            if (k == colours || colours == 3) {
                pixel[k == colours ? 3 : k] = level;
                return;
            }
            // Labels that fall on one level are kept apart by a tint that is too faint to be seen.
            const std::uint64_t tint =
                isSpread ? std::bit_cast<std::uint64_t>(value) * 0x9E3779B97F4A7C15U >> 48U : 0;
            pixel = {level, static_cast<std::uint16_t>(level ^ (tint & 0xFFU)),
                     static_cast<std::uint16_t>(level ^ (tint >> 8U)), pixel[3]};
        });
    return pixels;
}

/// For palettes, single bits, CMYK and YCbCr.
GridArray<Pixel> pixelsFromColours(const Tiff& tiff, GridSize size, int orientation)
{
    auto packed = GridArray<std::uint32_t>::unfilled(size);
    tiff.check(TIFFReadRGBAImageOriented(tiff, size.nx, size.ny, packed.row(0), orientation, 1) !=
               0);
    GridArray<Pixel> pixels = GridArray<Pixel>::unfilled(size);
    std::ranges::transform(packed.values(), pixels.values().begin(), [](std::uint32_t colour) {
        const auto part = [=](unsigned shift) {
            return static_cast<std::uint16_t>(257 * (colour >> shift & 0xFFU));
        };
        return Pixel{part(0), part(8), part(16), part(24)};
    });
    return pixels;
}

} // namespace

void checkPictureSize(double width, double height)
{
    if (width * height > mostPicturePixels)
        throw InputError(phrase("its %1 × %2 pixels are more than the limit of 8192 × 8192.",
                                {toText(width, 12), toText(height, 12)}));
}

TiffPage readTiff(QIODevice& device, std::optional<int> page)
{
    const Tiff tiff(device, "rm");
    tiff.check(tiff != nullptr);
    TiffPage read{.pages = turnToPage(tiff, page)};
    const auto width = tiff.field<std::uint32_t>(TIFFTAG_IMAGEWIDTH);
    const auto height = tiff.field<std::uint32_t>(TIFFTAG_IMAGELENGTH);
    checkPictureSize(width, height);
    tiff.check(width > 0 && height > 0);
    const GridSize size{static_cast<int>(width), static_cast<int>(height)};
    const int compression = tiff.field<std::uint16_t>(TIFFTAG_COMPRESSION);
    read.lossy = compression == COMPRESSION_JPEG || compression == COMPRESSION_OJPEG;
    read.orientation = tiff.field<std::uint16_t>(TIFFTAG_ORIENTATION, ORIENTATION_TOPLEFT);
    if (const char* text = nullptr; TIFFGetField(tiff, TIFFTAG_IMAGEDESCRIPTION, &text) != 0)
        read.description = text;
    const SampleReader reader = sampleReader(tiff.field<std::uint16_t>(TIFFTAG_SAMPLEFORMAT),
                                             tiff.field<std::uint16_t>(TIFFTAG_BITSPERSAMPLE));
    read.pixels = reader && tiff.field<std::uint16_t>(TIFFTAG_PHOTOMETRIC) <= PHOTOMETRIC_RGB
                      ? pixelsFromSamples(tiff, size, reader)
                      : pixelsFromColours(tiff, size, read.orientation);
    return read;
}

void writeTiff(QIODevice& device, const GridArray<std::uint16_t>& values,
               const std::string& description)
{
    QBuffer buffer; // libtiff goes back over what it has written
    buffer.open(QIODevice::ReadWrite);
    {
        const Tiff tiff(buffer, "w");
        if (!tiff)
            throw RunError(tiff.error);
        const std::array<std::pair<ttag_t, int>, 7> fields{{
            {TIFFTAG_IMAGEWIDTH, values.nx()},
            {TIFFTAG_IMAGELENGTH, values.ny()},
            {TIFFTAG_ROWSPERSTRIP, values.ny()},
            {TIFFTAG_BITSPERSAMPLE, 16},
            {TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG},
            {TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISBLACK},
            {TIFFTAG_COMPRESSION, COMPRESSION_ADOBE_DEFLATE},
        }};
        for (const auto& [tag, value] : fields)
            TIFFSetField(tiff, tag, value);
        TIFFSetField(tiff, TIFFTAG_IMAGEDESCRIPTION, description.c_str());
        GridArray<std::uint16_t> scratch = values; // which libtiff may change
        if (TIFFWriteEncodedStrip(tiff, 0, scratch.row(0),
                                  static_cast<tmsize_t>(scratch.values().size_bytes())) < 0)
            throw RunError(tiff.error);
    }
    device.write(buffer.data());
}

} // namespace pfc
