#include "core/solver/spectral/working_grid.h"

#include "core/base/parallel.h"
#include "core/base/vectorised.h"
#include "core/grid/fourier.h"

#include <algorithm>
#include <array>
#include <atomic>

namespace pfc {
namespace {

/// The largest wave numbers on offer. The first holds the lattice's harmonics up to k = 3. A grid
/// that ends at 3 itself has six cells to a row of atoms, and pins the rows to its cells.
constexpr std::array levels = {3.1, 3.5, 4.2, 5.0, 6.5};
/// Modes beyond this share of a grid's largest wave number stand for those that it lacks.
constexpr double outerBand = 0.82;
// The rms of the outer band over that of the field. A crystal's harmonics fall so fast that what
// is dropped is about a tenth of this. The gap keeps the grid from flipping to and fro.
constexpr double coarsenBelow = 0.003;
constexpr double refineAbove = 0.004;
constexpr double noiseFloor = 2e-7;

template <class Real>
PFC_VECTORISED double powerBeyond(const Real* re, const Real* im, int ny, Real kyStep, Real kyShift,
                                  Real ky2Limit)
{
    Real sum = 0;
#pragma omp simd reduction(+ : sum)
    for (int n = 0; n < ny; ++n) {
        const Real ky = kyStep * static_cast<Real>(signedMode(n, ny)) + kyShift;
        const Real power = re[n] * re[n] + im[n] * im[n];
        sum += ky * ky > ky2Limit ? power : 0;
    }
    return sum;
}

/// The power in the modes with more than k.
template <class Real>
double powerBeyond(const Box& box, const StoredSpectrum<Real>& h, double k)
{
    // Rounding each column's sum to a fixed point makes the total independent of their order.
    constexpr double unit = 0x1p-52;
    std::atomic<std::int64_t> total = 0;
    const auto kyStep = static_cast<Real>(box.waveVector(0, 1).y);
    parallelFor(
        box.nx / 2 + 1,
        [&](int m) {
            const Point base = box.waveVector(m, 0);
            const double sum =
                powerBeyond(h.column(m), h.column(m) + h.imag(), box.ny, kyStep,
                            static_cast<Real>(base.y), static_cast<Real>(k * k - base.x * base.x));
            total += static_cast<std::int64_t>(std::min(m == 0 ? sum : 2 * sum, 1.0) / unit);
        },
        32);
    return static_cast<double>(total) * unit;
}

int lengthFor(double k, double side, int inUse, int most)
{
    const double needed = std::ceil(k * side / std::numbers::pi);
    // Only a box that has stretched falls short of the first level. It takes its lattice with it,
    // so it may keep its grid for a while: the next fast length is much longer.
    if (k == levels.front() && inUse < needed && inUse >= 0.95 * needed)
        return inUse;
    return needed >= most ? most : std::min(most, fastLengthFrom(static_cast<int>(needed)));
}

} // namespace

template <class Real>
Box chooseWorkingGrid(const Medium& medium, const Box& working, const StoredSpectrum<Real>& h)
{
    const Box& full = medium.box;
    // Shear tilts the modes that a grid holds, so it takes more rows to hold the same circle.
    const double slantedHeight = full.height() * std::hypot(1.0, full.shear);
    std::optional<double> total;
    for (const double k : levels) {
        if (medium.model.noise > 0 && k * outerBand < medium.model.noiseCutoff)
            continue;
        const int nx = lengthFor(k, full.width(), working.nx, full.nx);
        const int ny = lengthFor(k, slantedHeight, working.ny, full.ny);
        if (nx == full.nx && ny == full.ny)
            break;
        if (!total)
            total = powerBeyond(working, h, 0);
        const double share = nx < working.nx || ny < working.ny ? coarsenBelow : refineAbove;
        if (powerBeyond(working, h, outerBand * k) <=
            share * share * *total + noiseFloor * noiseFloor)
            return regridded(full, nx, ny);
    }
    return full;
}

template Box chooseWorkingGrid(const Medium&, const Box&, const StoredSpectrum<float>&);
template Box chooseWorkingGrid(const Medium&, const Box&, const StoredSpectrum<double>&);

} // namespace pfc
