#include "ui/render/tile_sampler.h"

#include "core/analysis/fields/fields.h"
#include "core/base/vectorised.h"

#include <algorithm>
#include <array>

namespace pfc {
namespace {

Weighting kernelFor(TileSampler::Detail detail, double pixel, double cell, int cells)
{
    const double cellsInPixel = std::min(pixel / cell, 1.0 * cells);
    if (detail == TileSampler::Detail::Mask)
        return Weighting::triangle(std::max(cellsInPixel / 2, 1.0));
    const double pixelsInWave = 2 * std::numbers::pi / pixel;
    if (detail == TileSampler::Detail::Smooth || pixelsInWave >= 3.6)
        return Weighting::cubic(std::max(cellsInPixel, 1.0));
    // Near two pixels a wave, a sharp filter would leave beats. This one fades the lattice out.
    const double sigma = std::lerp(0.35, 0.9, std::min((3.6 - pixelsInWave) / 1.3, 1.0));
    return Weighting::gaussian(std::max(sigma * cellsInPixel, 0.5), 3);
}

PFC_INLINE void turn(const float* __restrict rows, int length, float* __restrict turned)
{
    for (int i = 0; i < length; ++i)
#pragma GCC unroll 16
        for (int r = 0; r < tileRows; ++r)
            turned[i * tileRows + r] = rows[r * length + i];
}

PFC_INLINE void blendCells(const float* turned, const Taps& taps, int firstColumn, int count,
                           float* __restrict out)
{
    const int tapCount = taps.count();
    for (int n = 0; n < count; ++n) {
        const float* cells = turned + (taps.first(firstColumn + n) - taps.first(0)) * tileRows;
        const float* weights = taps.weights(firstColumn + n);
        std::array<float, tileRows> sum{};
        // The number of taps is even.
        for (int t = 0; t < tapCount; t += 2, cells += 2 * tileRows)
#pragma omp simd
            for (int r = 0; r < tileRows; ++r)
                sum[r] += weights[t] * cells[r] + weights[t + 1] * cells[tileRows + r];
        std::ranges::copy(sum, out + n * tileRows);
    }
}

PFC_INLINE void shiftRow(const float* row, const std::array<float, 4>& w, int length,
                         float* __restrict out)
{
    for (int i = 0; i < length; ++i)
        out[i] = w[0] * row[i] + w[1] * row[i + 1] + w[2] * row[i + 2] + w[3] * row[i + 3];
}

PFC_INLINE bool anyAbove(const float* values, int count, float level)
{
    int above = 0;
    for (int n = 0; n < count; ++n)
        above |= static_cast<int>(std::abs(values[n]) > level);
    return above != 0;
}

} // namespace

TileSampler::TileSampler(const Field& field, const Box& box, const PixelGrid& pixels, Detail detail)
    : field_(field), grid_(gridOf(field, box)), pixels_(pixels), detail_(detail),
      alongX_(kernelFor(detail, pixels.step, grid_.dx, grid_.nx), pixels.columns,
              pixels.first.x / grid_.dx, pixels.step / grid_.dx),
      alongY_(kernelFor(detail, pixels.step, grid_.dy, grid_.ny), pixels.rows,
              pixels.first.y / grid_.dy, -pixels.step / grid_.dy),
      length_(alongX_.first(pixels.columns - 1) - alongX_.first(0) + alongX_.count())
{
    // Rows that are a power of two apart would share a few lines of the cache.
    length_ = (length_ + 15) / 16 * 16 | 16;
}

void TileSampler::loadRow(int row, float* out, float* scratch) const
{
    if (grid_.shear == 0) {
        blendRows(field_, alongY_, row, alongX_.first(0), length_, out);
        return;
    }
    // Shear slides each row along x. Sliding it back lets all rows share their taps along x.
    const double slide = -grid_.shear * (pixels_.first.y - row * pixels_.step) / grid_.dx;
    const double whole = std::floor(slide);
    std::array<float, 4> weights{};
    for (int t = 0; t < 4; ++t)
        weights[t] = static_cast<float>(catmullRom(whole + t - 1 - slide));
    blendRows(field_, alongY_, row, alongX_.first(0) + static_cast<int>(whole) - 1, length_ + 3,
              scratch);
    vectorised<shiftRow>(scratch, weights, length_, out);
}

bool TileSampler::load(int firstRow, Tile& tile) const
{
    const int size = tileRows * length_;
    tile.rows.resize(size);
    tile.turned.resize(size);
    for (int r = 0; r < tileRows; ++r)
        loadRow(std::min(firstRow + r, pixels_.rows - 1), tile.rows.data() + r * length_,
                tile.turned.data());
    if (detail_ == Detail::Mask && !vectorised<anyAbove>(tile.rows.data(), size, 0.002F))
        return false;
    vectorised<turn>(tile.rows.data(), length_, tile.turned.data());
    return true;
}

void TileSampler::read(const Tile& tile, int firstColumn, int count, float* out) const
{
    vectorised<blendCells>(tile.turned.data(), alongX_, firstColumn, count, out);
}

} // namespace pfc
