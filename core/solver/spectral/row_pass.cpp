#include "core/solver/spectral/row_pass.h"

#include "core/grid/fourier.h"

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

/// With u = ψ − liquid, the wave number adds s (2 + s) u + s ∇²u + ∇²(s u) to μ. `wave` goes from
/// ∇²ψ to s u, and `extra` gets the rest. Returns the sum of what it adds to f.
template <class Real>
PFC_VECTORISED double shiftWaves(const Real* psi, int count, const float* shift, Real liquid,
                                 Real* wave, Real* extra)
{
    Real energy = 0;
#pragma omp simd reduction(+ : energy)
    for (int i = 0; i < count; ++i) {
        const Real s = shift[i];
        const Real u = psi[i] - liquid;
        extra[i] = s * ((2 + s) * u + wave[i]);
        energy += s * u * ((1 + s / 2) * u + wave[i]);
        wave[i] = s * u;
    }
    return energy;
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

} // namespace

template <class Real>
RowPass<Real>::RowPass(const LocalTerms& terms, int fields, int nx, int ny)
    : tileSums_((ny + Pencils<Real>::tileRows - 1) / Pencils<Real>::tileRows),
      forces_(2 * nx, fields > 1 || terms.waveShift ? fields * slotCount() : 0)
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
void RowPass<Real>::runPair(const Model& model, std::span<const Pencils<Real>> fields, int tile,
                            int pair, int slot, AllSums& sums)
{
    const int count = 2 * fields[0].nx();
    const int last = static_cast<int>(fields.size()) - 1;
    const std::size_t offset =
        static_cast<std::size_t>(tile * (Pencils<Real>::tileRows / 2) + pair) * count;
    const auto lineOf = [&](int field) {
        return reinterpret_cast<Real*>(fields[field].line(slot));
    };
    const auto spare = [&](int field) { return forces_.row(slot * (last + 1) + field); };
    Cells<Real> cells{.count = count};
    for (int field = 0; field <= last; ++field)
        cells.fields[field] = reinterpret_cast<Real*>(fields[field].tileToPair(pair, slot));
    if (!pinRate_.empty()) {
        cells.rate = &pinRate_[offset];
        cells.pull = &pinPull_[offset];
    }
    if (source_) {
        sums[0].source += feed(lineOf(0), count, &sourceRate_[offset], &sourcePull_[offset],
                               reinterpret_cast<Real*>(source_->line(slot)));
        source_->pairToTile(pair, slot);
    }
    if (wave_) {
        sums[0].energy +=
            shiftWaves(lineOf(0), count, &waveShift_[offset], static_cast<Real>(liquid_),
                       reinterpret_cast<Real*>(wave_->tileToPair(pair, slot)), spare(last));
        wave_->pairToTile(pair, slot);
    }

    // Only the last field may be overwritten at once.
    const LocalEnergy& local = model.kind->local;
    for (int field = 0; field <= last; ++field)
        sums[field].add(
            local.apply(model, field, cells, field < last ? spare(field) : lineOf(field)));
    for (int field = 0; field < last; ++field)
        std::copy_n(spare(field), count, lineOf(field));
    if (wave_)
        std::transform(lineOf(0), lineOf(0) + count, spare(last), lineOf(0), std::plus());
    for (const Pencils<Real>& pencils : fields)
        pencils.pairToTile(pair, slot);
}

template <class Real>
AllSums RowPass<Real>::run(const Model& model, std::span<const Pencils<Real>> fields)
{
    const Pencils<Real>& first = fields[0];
    first.forTiles([&](int tile, int slot) {
        for (const Pencils<Real>& pencils : fields)
            pencils.gather(tile, slot);
        if (wave_)
            wave_->gather(tile, slot);
        AllSums sums;
        for (int pair = 0; pair < first.pairsIn(tile); ++pair)
            runPair(model, fields, tile, pair, slot, sums);
        tileSums_[tile] = sums;
        for (const Pencils<Real>& pencils : fields)
            pencils.scatter(tile, slot);
        if (wave_)
            wave_->scatter(tile, slot);
        if (source_)
            source_->scatter(tile, slot);
    });

    AllSums means;
    for (std::size_t field = 0; field < fields.size(); ++field) {
        FieldSums& mean = means[field];
        for (const AllSums& sums : tileSums_) {
            mean.add(sums[field]);
            mean.source += sums[field].source;
        }
        for (double* sum : {&mean.energy, &mean.curvature, &mean.curvatureSquared, &mean.source})
            *sum /= static_cast<double>(first.nx()) * first.ny();
        mean.potential = fields[field].mean();
    }
    // A row of zeros pads an odd grid, and is no part of it.
    if (first.ny() % 2 != 0) {
        Real zero = 0;
        Real unused = 0;
        const Cells<Real> padding{{&zero, &zero, &zero, &zero}, 1};
        for (int field = 0; field < std::ssize(fields); ++field) {
            const LocalSums sums = model.kind->local.apply(model, field, padding, &unused);
            means[field].energy -= sums.energy / first.ny();
            means[field].curvature -= sums.curvature / first.ny();
            means[field].curvatureSquared -= sums.curvatureSquared / first.ny();
        }
    }
    means[0].energy += pinEnergy_;
    means[0].largestCurvature += waveCurvature_;
    return means;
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
