#include "core/solver/spectral/working_grid.h"

#include "core/base/parallel.h"
#include "core/base/vectorised.h"

#include <atomic>
#include <bit>

namespace pfc {

namespace {

/// The wave numbers, over the lattice's q, that a grid may reach, and the bands that go with them.
/// The first holds the lattice's harmonics up to k = 3, which is the first that a cube makes.
struct Level {
    double grid;
    double band;
};
constexpr std::array<Level, 5> levels{{{3.1, 3.1}, {3.6, 3.9}, {4.2, 4.7}, {5.0, 5.6}, {6.5, 7.2}}};
/// A grid that ends at k = 3 itself is often a quarter faster. But it has six cells to a row of
/// atoms, and pins the rows with a force that goes as the power in that harmonic. So it serves only
/// while that power's share is below this much of the field's relative change in unit time.
constexpr double hastyGrid = 3.0;
constexpr double hastyBelow = 2e-5;
/// The harmonics of a cubic crystal are weaker, so it can do with a third fewer cells.
constexpr double hastyGridInSpace = 2.7;
constexpr double hastyBelowInSpace = 2e-4;
/// Modes beyond this share of a grid's largest wave number stand for those that it lacks.
constexpr double outerShell = 0.82;
// The rms of the outer shell over that of the field. A crystal's harmonics fall so fast that what
// is dropped is about a tenth of this. The gap keeps the grid from flipping to and fro.
constexpr double coarsenBelow = 0.003;
constexpr double refineAbove = 0.004;
/// Stripes have few harmonics, which fall more slowly, so the rim must hold a third of that.
constexpr double rim = 0.92;
/// A step on so few cells takes microseconds, and keeps them all.
constexpr std::size_t tooFewToSave = 1024;
constexpr double noiseFloor = 2e-7;
/// A box that deforms takes its lattice with it, so it keeps its band and grid over this much
/// strain.
constexpr double slack = 0.05;

template <class Real>
PFC_INLINE double sumOfSquares(const Real* re, const Real* im, int count)
{
    Real sum = 0;
#pragma omp simd reduction(+ : sum)
    for (int n = 0; n < count; ++n)
        sum += re[n] * re[n] + im[n] * im[n];
    return sum;
}

/// The power in the modes outside a band.
template <class Real>
double powerOutside(const ModeBand& band, const ModeLayout& layout, const StoredSpectrum<Real>& h)
{
    // Rounding each line's sum to a fixed point makes the total independent of their order.
    constexpr double unit = 0x1p-52;
    std::atomic<std::int64_t> total = 0;
    const int nz = layout.size().nz;
    const auto addLine = [&](int index) {
        const int m = index / nz;
        const int p = signedMode(index % nz, nz);
        const ModeLine& line = layout.line(m, p);
        double sum = 0;
        const auto addRun = [&](int n, int count) {
            const Real* re = h.data() + line.at(n);
            sum += vectorised<sumOfSquares<Real>>(re, re + line.length(), count);
        };
        const double room = 1 - m * m / (band.x * band.x) - p * p / (band.z * band.z);
        if (room < 0) {
            line.forRuns(addRun);
        } else {
            const double reach = band.y * std::sqrt(room);
            line.forRuns(addRun, line.lowest,
                         static_cast<int>(std::ceil(band.tilt * m - reach)) - 1);
            line.forRuns(addRun, static_cast<int>(std::floor(band.tilt * m + reach)) + 1);
        }
        total += static_cast<std::int64_t>(std::min(m == 0 ? sum : 2 * sum, 1.0) / unit);
    };
    parallelFor(layout.columns() * nz, addLine, 1 + 32'000 / layout.size().ny);
    return static_cast<double>(total) * unit;
}

/// The lengths that cost FFTW the least, with gaps of a quarter at most.
bool isWorkingLength(int n)
{
    const auto length = static_cast<unsigned>(n);
    const unsigned odd = length >> std::countr_zero(length);
    return odd <= 7 || (odd == 9 && length >= 72) || (odd == 25 && length >= 200);
}

/// The grid that reaches the wave number `wanted`, for a band that reaches `k`.
GridSize sizeFor(const ModeBand& band, double k, double wanted, GridSize full)
{
    const auto lengthFor = [=](double periods, int most) {
        // Seven cells to a row of atoms pin it, as six do.
        const auto pins = [=](int length) { return std::abs(length * k / periods - 6.9) < 0.2; };
        int length = static_cast<int>(
            std::clamp<double>(std::ceil(2 * periods * wanted / k - 1e-6), 1, most));
        while (length < most && (!isWorkingLength(length) || pins(length)))
            ++length;
        return length;
    };
    // Shear tilts the band, so it takes more rows to hold it.
    return {lengthFor(band.x, full.nx), lengthFor(std::hypot(band.y, band.tilt * band.x), full.ny),
            lengthFor(band.z, full.nz)};
}

bool isLike(const ModeBand& a, const ModeBand& b)
{
    return std::abs(a.x / b.x - 1) < slack && std::abs(a.y / b.y - 1) < slack &&
           std::abs(a.z / b.z - 1) < slack && std::abs(a.tilt - b.tilt) * b.x / b.y < slack;
}

} // namespace

template <class Real>
WorkingGrid chooseWorkingGrid(const Medium& medium, const ModeLayout& inUse,
                              std::span<const StoredSpectrum<Real>* const> spectra,
                              const SpectrumSums& sums, double speed)
{
    // Waves in any valley of w may grow strong, so the last one sets the scale.
    const double q = medium.model.equivalent().lastQ;
    const Box full = medium.box.scaled(q);
    const WorkingGrid& now = inUse.grid();
    if (full.cells() <= tooFewToSave)
        return {full.size()};
    const auto holdsLessThan = [&](double share, double beyond) {
        double outer = 0;
        for (const StoredSpectrum<Real>* h : spectra)
            outer += powerOutside(ModeBand::upTo(beyond, full), inUse, *h);
        return outer <= share * sums.power + noiseFloor * noiseFloor;
    };
    for (const Level& level : levels) {
        if (medium.model.noise > 0 && q * level.grid * outerShell < medium.model.noiseCutoff)
            continue;

        // The square of the main waves must fit with room to spare, or their fourth power aliases.
        if (std::pow(q * level.grid / 2.4, 4) * sums.power + noiseFloor * noiseFloor <
            sums.kx4 + sums.ky4)
            continue;
        const ModeBand wanted = ModeBand::upTo(level.band, full);
        const ModeBand band = isLike(wanted, now.band) ? now.band : wanted;
        const double rms = band.x >= now.band.x ? refineAbove : coarsenBelow;
        if (!holdsLessThan(rms * rms, outerShell * level.grid) ||
            !holdsLessThan(rms * rms / 9, rim * level.grid))
            continue;
        const GridSize size = sizeFor(band, level.band, level.grid, full.size());
        if (&level != &levels.front() || medium.model.noise > 0)
            return {size, band};
        const bool isCubic = full.nz > 1;
        const GridSize hasty =
            sizeFor(band, level.band, isCubic ? hastyGridInSpace : hastyGrid, full.size());
        const double share =
            (isCubic ? hastyBelowInSpace : hastyBelow) * speed * (now.size == hasty ? 2 : 1);
        const double beyond = rim * (isCubic ? hastyGridInSpace : level.grid);
        return {hasty != size && holdsLessThan(share, beyond) ? hasty : size, band};
    }
    return {full.size()};
}

template WorkingGrid chooseWorkingGrid(const Medium&, const ModeLayout&,
                                       std::span<const StoredSpectrum<float>* const>,
                                       const SpectrumSums&, double);
template WorkingGrid chooseWorkingGrid(const Medium&, const ModeLayout&,
                                       std::span<const StoredSpectrum<double>* const>,
                                       const SpectrumSums&, double);

} // namespace pfc
