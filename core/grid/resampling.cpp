#include "core/grid/resampling.h"

#include "core/base/parallel.h"
#include "core/base/vectorised.h"
#include "core/grid/plane.h"

#include <algorithm>
#include <cmath>

namespace pfc {
namespace {

constexpr double coarseSpacing = 3;

/// out = Σ weights[t] · row (firstRow + t · stride), over `length` columns that do not wrap.
PFC_INLINE void blendRun(const Field& field, int firstRow, int stride, const float* weights,
                         int count, int column, int length, float* __restrict out)
{
    std::fill_n(out, length, 0.0F);
    int j = wrap(firstRow, field.rows());
    const auto nextRow = [&] {
        const float* row = field.row(j) + column;
        j += j + stride >= field.rows() ? stride - field.rows() : stride;
        return row;
    };
    int t = 0;
    for (; t + 4 <= count; t += 4) {
        const float* a = nextRow();
        const float* b = nextRow();
        const float* c = nextRow();
        const float* d = nextRow();
        const float* w = weights + t;
        for (int i = 0; i < length; ++i)
            out[i] += w[0] * a[i] + w[1] * b[i] + w[2] * c[i] + w[3] * d[i];
    }
    for (; t < count; ++t) {
        const float* a = nextRow();
        for (int i = 0; i < length; ++i)
            out[i] += weights[t] * a[i];
    }
}

/// Filters along x a row that starts at the first cell of output 0.
PFC_INLINE void blendColumns(const float* row, const Taps& alongX, int outputs, float* out)
{
    const int count = alongX.count();
    for (int n = 0; n < outputs; ++n) {
        const float* cells = row + (alongX.first(n) - alongX.first(0));
        const float* weights = alongX.weights(n);
        float sum = 0;
#pragma omp simd reduction(+ : sum) simdlen(8)
        for (int t = 0; t < count; ++t)
            sum += weights[t] * cells[t];
        out[n] = sum;
    }
}

/// As blendRows(), but straight up in a sheared box, whose rows slide by `slide` cells each.
void blendRowsUpright(const Field& field, const Taps& alongY, int output, double row, double slide,
                      int firstColumn, int length, float* out)
{
    std::fill_n(out, length, 0.0F);
    for (int t = 0; t < alongY.count(); ++t) {
        const double shift = slide * (row - alongY.first(output) - t);
        const float* in = field.row(wrap(alongY.first(output) + t, field.ny()));
        for (const double cell : {std::floor(shift), std::floor(shift) + 1}) {
            const auto weight =
                static_cast<float>(alongY.weights(output)[t] * (1 - std::abs(shift - cell)));
            int column = wrap(firstColumn + static_cast<int>(cell), field.nx());
            for (int done = 0; done < length; column = 0) {
                const int count = std::min(length - done, field.nx() - column);
                for (int i = 0; i < count; ++i)
                    out[done + i] += weight * in[column + i];
                done += count;
            }
        }
    }
}

Taps coarsening(int cells, double spacing, double sigma, int& outputs)
{
    outputs = static_cast<int>(
        std::clamp(std::ceil(cells * spacing / coarseSpacing - 1e-9), 1.0, 1.0 * cells));
    // A Gaussian wider than the axis is flat on it, so that bounds the work on very fine grids.
    const double sigmaInCells = std::min(sigma / spacing, 1.0 * cells);
    Weighting kernel = Weighting::gaussian(sigmaInCells, 3.8);
    kernel.radius = 4 * std::ceil(kernel.radius / 4); // whole vectors of taps
    return {kernel, outputs, 0, 1.0 * cells / outputs};
}

/// Along z first, which leaves few layers to smooth in the plane.
Field smoothedInSpace(const Field& field, const Box& box, double sigma)
{
    const Box grid = gridOf(field, box);
    int nz = 0;
    const Taps alongZ = coarsening(grid.nz, grid.dz, sigma, nz);
    std::vector<Field> layers(nz);
    parallelFor(nz, [&](int k) {
        const SerialScope serial;
        auto layer = Field::unfilled({grid.nx, grid.ny});
        for (int j = 0; j < grid.ny; ++j)
            vectorised<blendRun>(field, alongZ.first(k) * grid.ny + j, grid.ny, alongZ.weights(k),
                                 alongZ.count(), 0, grid.nx, layer.row(j));
        layers[k] = smoothed(layer, planeOf(grid, Direction::Z), sigma);
    });
    auto result = Field::unfilled({layers[0].nx(), layers[0].ny(), nz});
    for (int k = 0; k < nz; ++k)
        std::ranges::copy(layers[k].values(), result.row(k * layers[k].ny()));
    return result;
}

} // namespace

double catmullRom(double distance)
{
    const double d = std::abs(distance);
    if (d < 1)
        return 1 + d * d * (1.5 * d - 2.5);
    return d < 2 ? -0.5 * (d - 1) * (d - 2) * (d - 2) : 0;
}

Weighting Weighting::gaussian(double sigma, double cutAtSigmas)
{
    return {sigma * cutAtSigmas,
            [sigma](double d) { return std::exp(-d * d / (2 * sigma * sigma)); }};
}

Weighting Weighting::cubic(double width)
{
    return {2 * width, [width](double d) { return catmullRom(d / width); }};
}

Weighting Weighting::triangle(double width)
{
    return {width, [width](double d) { return std::max(0.0, 1 - std::abs(d) / width); }};
}

Taps::Taps(const Weighting& kernel, int outputs, double start, double step)
    : count_(std::max(2, 2 * static_cast<int>(std::ceil(kernel.radius)))), first_(outputs),
      weights_(static_cast<std::size_t>(outputs) * count_)
{
    const int before = count_ / 2 - 1;
    std::vector<double> exact(count_);
    for (int n = 0; n < outputs; ++n) {
        const double centre = start + n * step;
        first_[n] = static_cast<int>(std::floor(centre)) - before;
        double sum = 0;
        for (int t = 0; t < count_; ++t)
            sum += exact[t] = kernel.weight(first_[n] + t - centre);
        for (int t = 0; t < count_; ++t)
            weights_[static_cast<std::size_t>(n) * count_ + t] = static_cast<float>(exact[t] / sum);
    }
}

void blendRows(const Field& field, const Taps& alongY, int output, int firstColumn, int length,
               float* out)
{
    const int nx = field.nx();
    const int period = std::min(length, nx);
    const int column = wrap(firstColumn, nx);
    const int head = std::min(period, nx - column);
    const int row = alongY.first(output);
    const float* weights = alongY.weights(output);
    vectorised<blendRun>(field, row, 1, weights, alongY.count(), column, head, out);
    vectorised<blendRun>(field, row, 1, weights, alongY.count(), 0, period - head, out + head);
    for (int i = period; i < length; ++i)
        out[i] = out[i - nx];
}

Field smoothed(const Field& field, const Box& box, double sigma)
{
    if (box.nz > 1)
        return smoothedInSpace(field, box, sigma);
    int nx = 0;
    int ny = 0;
    const Taps alongX = coarsening(field.nx(), box.width() / field.nx(), sigma, nx);
    const Taps alongY = coarsening(field.ny(), box.height() / field.ny(), sigma, ny);
    const int length = alongX.first(nx - 1) - alongX.first(0) + alongX.count();

    Field result(nx, ny);
    Field scratch(length, slotCount());
    parallelForSlots(ny, 8, [&](int j, int slot) {
        if (std::abs(box.shear) < 0.1)
            blendRows(field, alongY, j, alongX.first(0), length, scratch.row(slot));
        else
            blendRowsUpright(field, alongY, j, 1.0 * j * field.ny() / ny,
                             box.shear * (box.height() / field.ny()) / (box.width() / field.nx()),
                             alongX.first(0), length, scratch.row(slot));
        vectorised<blendColumns>(scratch.row(slot), alongX, nx, result.row(j));
    });
    return result;
}

Field localDeviation(const Field& field, const Field& localMean, const Box& box)
{
    Field squares = field;
    for (float& value : squares.values())
        value *= value;
    Field deviation = smoothed(squares, box);
    std::ranges::transform(
        deviation.values(), localMean.values(), deviation.values().begin(),
        [](float square, float mean) { return std::sqrt(std::max(square - mean * mean, 0.0F)); });
    return deviation;
}

} // namespace pfc
