#include "core/solver/row_pass.h"

#include "core/solver/fourier.h"

namespace pfc {
namespace {

std::vector<float> inPairs(const std::shared_ptr<const Field>& field, int nx, int ny)
{
    if (!field)
        return {};
    const bool same = field->nx() == nx && field->ny() == ny;
    const Field resampled = same ? Field() : toField(toSpectrum(*field), field->nx(), nx, ny);
    const Field& values = same ? *field : resampled;
    std::vector<float> pairs(static_cast<std::size_t>(nx) * (ny + ny % 2));
    parallelFor(
        ny,
        [&](int j) {
            float* pair = pairs.data() + static_cast<std::size_t>(j - j % 2) * nx + j % 2;
            for (int i = 0; i < nx; ++i)
                pair[2 * i] = values(i, j);
        },
        16);
    return pairs;
}

double largestMagnitude(const std::vector<float>& values)
{
    float largest = 0;
    for (const float value : values)
        largest = std::max(largest, std::abs(value));
    return largest;
}

template <class Real, bool Pinned>
PFC_VECTORISED FieldSums cube(Real* values, int count, const float* rate, const float* pull)
{
    Real quartic = 0;
    Real pinning = 0;
    Real largest = 0;
#pragma omp simd reduction(+ : quartic, pinning) reduction(max : largest)
    for (int i = 0; i < count; ++i) {
        const Real psi = values[i];
        const Real square = psi * psi;
        Real g = square * psi;
        Real curvature = 3 * square;
        if constexpr (Pinned) {
            g += rate[i] * psi - pull[i];
            pinning += psi * (Real(0.5) * rate[i] * psi - pull[i]);
            curvature += rate[i];
        }
        values[i] = g;
        quartic += square * square;
        largest = curvature > largest ? curvature : largest;
    }
    return {0.25 * quartic + pinning, quartic, largest};
}

/// out = pull − rate ψ. Returns its sum.
template <class Real>
PFC_VECTORISED double feed(const Real* psi, int count, const float* rate, const float* pull,
                           Real* out)
{
    Real sum = 0;
#pragma omp simd reduction(+ : sum)
    for (int i = 0; i < count; ++i) {
        out[i] = pull[i] - rate[i] * psi[i];
        sum += out[i];
    }
    return sum;
}

/// With u = ψ − liquid, the wave number adds s (2 + s) u + s ∇²u + ∇²(s u) to μ. This does the
/// work of cube() as well, since it needs ψ before and g after. `wave` goes from ∇²ψ to s u.
template <class Real, class Cube>
FieldSums withWaveShift(Real* values, int count, const float* shift, Real liquid, Real* wave,
                        const Cube& cubeInPlace)
{
    constexpr int block = 512;
    FieldSums total;
    for (int begin = 0; begin < count; begin += block) {
        const int size = std::min(block, count - begin);
        Real extra[block];
        Real energy = 0;
#pragma omp simd reduction(+ : energy)
        for (int i = 0; i < size; ++i) {
            const Real s = shift[begin + i];
            const Real u = values[begin + i] - liquid;
            const Real laplacian = wave[begin + i];
            extra[i] = s * ((2 + s) * u + laplacian);
            energy += s * u * ((1 + s / 2) * u + laplacian);
            wave[begin + i] = s * u;
        }
        const FieldSums sums = cubeInPlace(begin, size);
        for (int i = 0; i < size; ++i)
            values[begin + i] += extra[i];
        total.energy += sums.energy + energy;
        total.quartic += sums.quartic;
        total.largestCurvature = std::max(total.largestCurvature, sums.largestCurvature);
    }
    return total;
}

/// out = (keep ? out : 0) + factor(k²) · in
template <class Real, class Factor>
void combine(const Column<Real>& column, const std::complex<Real>* in, bool keep,
             std::complex<Real>* out, const Factor& factor)
{
    for (int n = 0; n < column.count; ++n) {
        const Real ky = column.ky[n] - column.kyShift;
        out[n] = (keep ? out[n] : 0) + factor(column.kx * column.kx + ky * ky) * in[n];
    }
}

void accumulate(FieldSums& total, const FieldSums& part)
{
    total.energy += part.energy;
    total.quartic += part.quartic;
    total.source += part.source;
    total.largestCurvature = std::max(total.largestCurvature, part.largestCurvature);
}

} // namespace

template <class Real>
RowPass<Real>::RowPass(const LocalTerms& terms, int nx, int ny)
    : tileSums_((ny + Pencils<Real>::tileRows - 1) / Pencils<Real>::tileRows)
{
    pinRate_ = inPairs(terms.pinning.rate, nx, ny);
    pinPull_ = inPairs(terms.pinning.pull, nx, ny);
    if (terms.pinning) {
        const std::span<const float> rate = terms.pinning.rate->values();
        const std::span<const float> pull = terms.pinning.pull->values();
        for (std::size_t i = 0; i < rate.size(); ++i)
            if (rate[i] > 1e-9F)
                pinEnergy_ += 0.5 * pull[i] * pull[i] / rate[i];
        pinEnergy_ /= static_cast<double>(rate.size());
    }

    waveShift_ = inPairs(terms.waveShift, nx, ny);
    waveCurvature_ = 2 * largestMagnitude(waveShift_);
    liquid_ = terms.liquid;
    if (terms.waveShift)
        wave_.emplace(nx, ny);
    setSource(terms.source, nx, ny);
}

template <class Real>
void RowPass<Real>::setSource(const Restoring& source, int nx, int ny)
{
    std::vector<float> rate = inPairs(source.rate, nx, ny);
    std::vector<float> pull = inPairs(source.pull, nx, ny);
    if (!source)
        source_.reset();
    else if (!source_)
        source_.emplace(nx, ny);
    sourceRate_ = std::move(rate);
    sourcePull_ = std::move(pull);
    largestSourceRate_ = largestMagnitude(sourceRate_);
}

template <class Real>
void RowPass<Real>::prepareColumn(int m, int slot, const Column<Real>& column,
                                  const Complex* h) const
{
    if (!wave_)
        return;
    combine(column, h, false, wave_->line(slot), [](Real k2) { return -k2; });
    wave_->modesToColumn(m, slot);
}

template <class Real>
FieldSums RowPass<Real>::runPair(const Pencils<Real>& pencils, int tile, int pair, int slot) const
{
    const int count = 2 * pencils.nx();
    const std::size_t offset =
        static_cast<std::size_t>(tile * (Pencils<Real>::tileRows / 2) + pair) * count;
    Real* values = reinterpret_cast<Real*>(pencils.tileToPair(pair, slot));

    double fed = 0;
    if (source_) {
        fed = feed(values, count, &sourceRate_[offset], &sourcePull_[offset],
                   reinterpret_cast<Real*>(source_->line(slot)));
        source_->pairToTile(pair, slot);
    }
    const auto cubeInPlace = [&](int begin, int size) {
        if (pinRate_.empty())
            return cube<Real, false>(values + begin, size, nullptr, nullptr);
        return cube<Real, true>(values + begin, size, &pinRate_[offset + begin],
                                &pinPull_[offset + begin]);
    };
    FieldSums sums;
    if (wave_) {
        sums = withWaveShift(values, count, &waveShift_[offset], static_cast<Real>(liquid_),
                             reinterpret_cast<Real*>(wave_->tileToPair(pair, slot)), cubeInPlace);
        wave_->pairToTile(pair, slot);
    } else {
        sums = cubeInPlace(0, count);
    }
    pencils.pairToTile(pair, slot);
    sums.source = fed;
    return sums;
}

template <class Real>
FieldSums RowPass<Real>::run(const Pencils<Real>& pencils)
{
    pencils.forTiles([&](int tile, int slot) {
        pencils.gather(tile, slot);
        if (wave_)
            wave_->gather(tile, slot);
        FieldSums sums;
        for (int pair = 0; pair < pencils.pairsIn(tile); ++pair)
            accumulate(sums, runPair(pencils, tile, pair, slot));
        tileSums_[tile] = sums;
        pencils.scatter(tile, slot);
        if (wave_)
            wave_->scatter(tile, slot);
        if (source_)
            source_->scatter(tile, slot);
    });

    FieldSums total;
    for (const FieldSums& sums : tileSums_)
        accumulate(total, sums);
    const double cells = static_cast<double>(pencils.nx()) * pencils.ny();
    return {total.energy / cells + pinEnergy_, total.quartic / cells,
            total.largestCurvature + waveCurvature_, total.source / cells, pencils.mean()};
}

template <class Real>
void RowPass<Real>::finishColumn(int m, int slot, const Column<Real>& column, Complex* g) const
{
    if (wave_)
        combine(column, wave_->columnToModes(m, slot), true, g, [](Real k2) { return -k2; });
    if (source_) {
        // The step multiplies g by −M. Where M is 0, FieldSums::source carries the source.
        combine(column, source_->columnToModes(m, slot), true, g, [&](Real k2) {
            const Real mobility = column.dispersion.mobility(k2);
            return mobility > 0 ? -1 / mobility : 0;
        });
    }
}

template <class Real>
void RowPass<Real>::addStress(int m, int slot, const Column<Real>& column, const Real* h,
                              SpectrumSums& sums) const
{
    // Of its energy, only s u ∇²u changes with the box, and gives σᵢⱼ = −2 ⟨s u ∂ᵢ∂ⱼu⟩.
    const Complex* su = wave_->columnToModes(m, slot);
    for (int n = 0; n < column.count; ++n) {
        const double ky = column.ky[n] - column.kyShift;
        const double overlap = 2 * (su[n].real() * h[n] + su[n].imag() * h[n + column.imag]);
        sums.stressXX += overlap * column.kx * column.kx;
        sums.stressYY += overlap * ky * ky;
        sums.stressXY += overlap * column.kx * ky;
    }
}

template class RowPass<float>;
template class RowPass<double>;

} // namespace pfc
