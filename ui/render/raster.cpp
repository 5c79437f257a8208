#include "ui/render/raster.h"

#include "core/base/parallel.h"
#include "core/base/vectorised.h"
#include "ui/render/curve.h"
#include "ui/render/tile_sampler.h"

#include <algorithm>
#include <new>

namespace pfc {
namespace {

/// A block of a tile stays in the fastest cache while it is coloured and turned back.
constexpr int blockColumns = 64;
using Values = std::array<float, blockColumns * tileRows>;
using Colours = std::array<QRgb, blockColumns * tileRows>;

/// The level of a value in a table of `levels`. NaN takes the first.
PFC_INLINE int levelOf(float value, float offset, float factor, int levels)
{
    const float level = value * factor + offset;
    const auto last = static_cast<float>(levels - 1);
    return static_cast<int>(level > 0 ? (level < last ? level : last) : 0);
}

PFC_INLINE void lookUp(const Values& values, float offset, float factor, const ColourTable& table,
                       Colours& colours)
{
    for (std::size_t n = 0; n < values.size(); ++n)
        colours[n] = levelOf(values[n], offset, factor, colourLevels);
    for (QRgb& colour : colours)
        colour = table[colour];
}

PFC_INLINE void lookUpComplex(const Values& real, const Values& imaginary, const ColourWheel& wheel,
                              Colours& colours)
{
    constexpr float half = wheelSide / 2.0F;
    for (std::size_t n = 0; n < real.size(); ++n)
        colours[n] = levelOf(imaginary[n], half, half, wheelSide) * wheelSide +
                     levelOf(real[n], half, half, wheelSide);
    for (QRgb& colour : colours)
        colour = wheel[colour];
}

/// Each kind of region has a texture as well as a colour.
enum class Texture { Plain, Hatched, Dotted };

struct Tint {
    TileSampler mask;
    std::array<float, 3> colour;
    Texture texture;
    float gain = 1;
};

constexpr std::size_t mostTints = 5;

PFC_INLINE void darken(const Values& shade, float offset, float factor, Colours& colours)
{
    for (std::size_t n = 0; n < colours.size(); ++n) {
        const QRgb light = 40 + levelOf(shade[n], offset, factor, 217);
        colours[n] = 0xff000000 | ((colours[n] & 0xff00ff) * light >> 8 & 0xff00ff) |
                     ((colours[n] & 0xff00) * light >> 8 & 0xff00);
    }
}

/// Dyes the colours where the mask is, and keeps their light and shade.
PFC_INLINE void dye(const Values& mask, const Tint& tint, int column, int row, int textureShift,
                    Colours& colours)
{
    const float hatched = tint.texture == Texture::Hatched ? 0.16F : 0;
    const float dotted = tint.texture == Texture::Dotted ? 0.3F : 0;
    const std::array<float, 3> dyed = tint.colour;
    const float gain = tint.gain;
    for (int n = 0; n < blockColumns * tileRows; ++n) {
        const int x = column + n / tileRows;
        const int y = row + n % tileRows;
        const auto red = static_cast<float>(static_cast<int>(colours[n] >> 16 & 255));
        const auto green = static_cast<float>(static_cast<int>(colours[n] >> 8 & 255));
        const auto blue = static_cast<float>(static_cast<int>(colours[n] & 255));
        const float texture = (((x + y) >> textureShift & 6) == 0 ? hatched : 0) +
                              (((x | y) >> textureShift & 6) == 0 ? dotted : 0);
        const float light =
            std::min(0.28F + (0.3F * red + 0.55F * green + 0.15F * blue) / 310 + texture, 1.0F);
        const float share = 0.72F * std::min(std::max(gain * mask[n], 0.0F), 1.0F);
        const auto mixed = [&](float from, float to) {
            return static_cast<int>(from + share * (light * to - from));
        };
        colours[n] = 0xff000000 | mixed(red, dyed[0]) << 16 | mixed(green, dyed[1]) << 8 |
                     mixed(blue, dyed[2]);
    }
}

void turnBack(const Colours& colours, int columns, int rows, QRgb* out, std::ptrdiff_t stride)
{
    for (int r = 0; r < rows; ++r, out += stride)
        for (int n = 0; n < columns; ++n)
            out[n] = colours[n * tileRows + r];
}

/// Colours the pixels of the box's bounding rectangle.
class FieldPainter {
public:
    FieldPainter(const Layer& layer, const PixelGrid& pixels, double pixelRatio)
        : layer_(layer), pixels_(pixels),
          field_(*layer.field, layer.box, pixels,
                 layer.view->showsLattice ? TileSampler::Detail::Lattice
                                          : TileSampler::Detail::Smooth),
          textureShift_(std::max(qRound(std::log2(pixelRatio)), 0)), scratch_(slotCount())
    {
        if (layer.imaginary)
            imaginary_.emplace(*layer.imaginary, layer.box, pixels, TileSampler::Detail::Smooth);
        if (layer.shade)
            shade_.emplace(*layer.shade, layer.box, pixels, TileSampler::Detail::Lattice);
        if (!layer.inRealSpace() || !layer.snapshot)
            return;
        const Masks& masks = layer.masks;
        addTint(masks.substrate.get(), {255, 168, 92}, Texture::Plain);
        addTint(masks.wall.get(), {205, 205, 210}, Texture::Hatched);
        addTint(masks.reservoir.get(), {120, 235, 190}, Texture::Dotted);
        if (layer.heat && layer.tinted) {
            const auto [low, high] = std::ranges::minmax(layer.heat->values());
            const float gain = 0.75F / std::max({-low, high, 0.1F});
            for (const float side : {1.0F, -1.0F})
                if ((side > 0 ? high : -low) > 0.01F)
                    tints_.push_back({{*layer.heat, layer.box, pixels_, TileSampler::Detail::Mask},
                                      side > 0 ? std::array{255.0F, 105.0F, 70.0F}
                                               : std::array{110.0F, 150.0F, 255.0F},
                                      Texture::Plain,
                                      side * gain});
        }
    }

    void paint(QRgb* corner, std::ptrdiff_t stride)
    {
        parallelForSlots((pixels_.rows + tileRows - 1) / tileRows, 4, [&](int tile, int slot) {
            paintTile(tile * tileRows, corner + stride * tile * tileRows, stride, scratch_[slot]);
        });
    }

private:
    struct Scratch {
        TileSampler::Tile field;
        TileSampler::Tile imaginary;
        TileSampler::Tile shade;
        std::array<TileSampler::Tile, mostTints> masks;
    };

    void addTint(const Field* mask, std::array<float, 3> colour, Texture texture)
    {
        if (mask)
            tints_.push_back(
                {{*mask, layer_.box, pixels_, TileSampler::Detail::Mask}, colour, texture});
    }

    void paintTile(int row, QRgb* out, std::ptrdiff_t stride, Scratch& scratch) const
    {
        field_.load(row, scratch.field);
        if (imaginary_)
            imaginary_->load(row, scratch.imaginary);
        if (shade_)
            shade_->load(row, scratch.shade);
        std::array<bool, mostTints> tinted{};
        for (std::size_t n = 0; n < tints_.size(); ++n)
            tinted[n] = tints_[n].mask.load(row, scratch.masks[n]);

        const ValueRange range = layer_.range;
        const double factor = (layer_.reversed ? -colourLevels : colourLevels) / range.span();
        const double offset = -factor * (layer_.reversed ? range.high : range.low);
        alignas(64) Values values{};
        alignas(64) Values other{};
        alignas(64) Colours colours{};
        for (int column = 0; column < pixels_.columns; column += blockColumns) {
            const int count = std::min(blockColumns, pixels_.columns - column);
            field_.read(scratch.field, column, count, values.data());
            if (imaginary_) {
                imaginary_->read(scratch.imaginary, column, count, other.data());
                vectorised<lookUpComplex>(values, other, colourWheel(), colours);
            } else {
                vectorised<lookUp>(values, static_cast<float>(offset), static_cast<float>(factor),
                                   colourTable(layer_.colours), colours);
            }
            if (shade_) {
                shade_->read(scratch.shade, column, count, other.data());
                const double levels = 217 / (layer_.bright - layer_.dark);
                vectorised<darken>(other, static_cast<float>(-levels * layer_.dark),
                                   static_cast<float>(levels), colours);
            }
            for (std::size_t n = 0; n < tints_.size(); ++n)
                if (tinted[n]) {
                    tints_[n].mask.read(scratch.masks[n], column, count, other.data());
                    vectorised<dye>(other, tints_[n], column, row, textureShift_, colours);
                }
            turnBack(colours, count, std::min(tileRows, pixels_.rows - row), out + column, stride);
        }
    }

    const Layer& layer_;
    PixelGrid pixels_;
    TileSampler field_;
    std::optional<TileSampler> imaginary_;
    std::optional<TileSampler> shade_;
    std::vector<Tint> tints_;
    int textureShift_;
    std::vector<Scratch> scratch_;
};

QRgb blended(QRgb from, QRgb to, double share)
{
    const auto mixed = [&](int a, int b) { return qRound(a + share * (b - a)); };
    return qRgb(mixed(qRed(from), qRed(to)), mixed(qGreen(from), qGreen(to)),
                mixed(qBlue(from), qBlue(to)));
}

/// Fills a row outside [left, right), and softens the two pixels that a slanted edge cuts.
void fillOutside(QRgb* row, int width, double left, double right, QRgb background)
{
    left = std::clamp(left, 0.0, 1.0 * width);
    right = std::clamp(right, left, 1.0 * width);
    const int first = static_cast<int>(left);
    const int end = static_cast<int>(std::ceil(right));
    std::fill(row, row + first, background);
    std::fill(row + end, row + width, background);
    if (first == end)
        return;
    row[first] = blended(row[first], background, left - first);
    row[end - 1] = blended(row[end - 1], background, end - right);
}

void drawField(QImage& image, const Layer& layer, const Camera& device, QRgb background,
               double pixelRatio)
{
    const Box& box = layer.box;
    const QRectF bounds = device.outline(box).boundingRect();
    const auto within = [](double pixel, int size) {
        return static_cast<int>(std::clamp(pixel, 0.0, 1.0 * size));
    };
    const int left = within(std::floor(bounds.left()), image.width());
    const int right = within(std::ceil(bounds.right()), image.width());
    const int top = within(std::round(bounds.top()), image.height());
    const int bottom = within(std::round(bounds.bottom()), image.height());
    if (right <= left || bottom <= top || bounds.width() < 0.5) {
        image.fill(background);
        return;
    }

    QRgb* pixels = reinterpret_cast<QRgb*>(image.bits());
    const std::ptrdiff_t stride = image.bytesPerLine() / 4;
    const PixelGrid grid{right - left, bottom - top, device.toPosition({left + 0.5, top + 0.5}),
                         1 / device.scale};
    FieldPainter(layer, grid, pixelRatio).paint(pixels + top * stride + left, stride);

    for (int row = 0; row < image.height(); ++row) {
        const double y = std::clamp(device.toPosition({0, row + 0.5}).y, 0.0, box.height());
        double from = device.toPixel({box.shear * y, y}).x();
        double to = from + box.width() * device.scale;
        if (box.shear == 0) {
            from = std::round(from);
            to = std::round(to);
        }
        if (row < top || row >= bottom)
            from = to = 0;
        fillOutside(pixels + row * stride, image.width(), std::max<double>(from, left),
                    std::min<double>(to, right), background);
    }
}

} // namespace

QImage rasterise(const Layer& layer, const Camera& camera, const QColor& background,
                 double pixelRatio)
{
    QImage image((camera.size * pixelRatio).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
    if (image.isNull())
        throw std::bad_alloc();
    image.setDevicePixelRatio(pixelRatio);
    rasteriseInto(image, layer, camera, background);
    return image;
}

void rasteriseInto(QImage& image, const Layer& layer, const Camera& camera,
                   const QColor& background)
{
    const double pixelRatio = image.devicePixelRatio();
    if (layer.view->draw) {
        layer.view->draw(image, layer, background);
    } else if (!layer.field || !(camera.scale > 0)) {
        image.fill(background);
    } else if (layer.isCurve()) {
        image.fill(background);
        drawCurve(image, layer, camera, background);
    } else {
        const Camera device{camera.size * pixelRatio, camera.centre, camera.scale * pixelRatio};
        drawField(image, layer, device, background.rgb(), pixelRatio);
    }
}

} // namespace pfc
