#include "core/solver/spectral/row_pass.h"

#include "core/grid/fourier.h"

namespace pfc {
namespace {

/// The field on the working grid, laid out in pairs of rows. Empty for a null field.
std::vector<float> inPairs(const SharedField& field, GridSize size)
{
    if (!field)
        return {};
    const Field coarser = field->grid() == size ? Field() : resampled(*field, size);
    const Field& values = coarser.empty() ? *field : coarser;
    const int nx = size.nx;
    const int ny = size.rows();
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

/// sum += more, where an empty vector counts as zero.
void accumulate(std::vector<float>& sum, std::vector<float> more)
{
    if (sum.empty())
        sum = std::move(more);
    else if (!more.empty())
        std::ranges::transform(sum, more, sum.begin(), std::plus());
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
PFC_INLINE double feed(const Real* psi, int count, const float* rate, const float* pull, Real* out)
{
    Real sum = 0;
#pragma omp simd reduction(+ : sum)
    for (int i = 0; i < count; ++i) {
        out[i] = pull[i] - rate[i] * psi[i];
        sum += out[i];
    }
    return sum;
}

/// Applies q(x). `wave` goes from ∇²ψ to ∂f/∂(∇²ψ), and `extra` gets ∂f/∂ψ. Returns the sum of f.
template <class Real>
PFC_INLINE double shiftWaves(const Real* psi, int count, const float* shift, Real liquid,
                             Real* wave, Real* extra)
{
    Real energy = 0;
#pragma omp simd reduction(+ : energy)
    for (int i = 0; i < count; ++i) {
        const Real s = shift[i];
        const Real u = psi[i] - liquid;
        extra[i] = LocalTerm::shiftForce(s, u, wave[i]);
        energy += LocalTerm::shiftEnergy(s, u, wave[i]);
        wave[i] = s * u;
    }
    return energy;
}

} // namespace

template <class Real>
RowPass<Real>::RowPass(const ModelKind& kind, const LocalTerms& terms, const ModeLayout& layout)
    : arguments_(static_cast<int>(kind.fields.size() + kind.filters.size())),
      tileSums_((layout.size().rows() + Pencils<Real>::tileRows - 1) / Pencils<Real>::tileRows),
      forces_(2 * layout.size().nx,
              arguments_ > 1 || terms.waveNumber ? arguments_ * slotCount() : 0)
{
    size_ = layout.size();
    for (const FilterKind& filter : kind.filters)
        filters_.emplace_back(filter.field, layout);
    terms.forEach([&](const LocalTerm& term) { addTerm(term, layout); });
    setSource(terms.source, layout);
}

template <class Real>
void RowPass<Real>::addTerm(const LocalTerm& term, const ModeLayout& layout)
{
    if (term.shift) {
        waveShift_ = inPairs(term.shift, size_);
        waveCurvature_ = 2 * largestMagnitude(waveShift_);
        liquid_ = term.liquid;
        filters_.emplace_back(0, layout).set(-1 * Polynomial::k2());
        return;
    }
    const Field& stiffness = *term.stiffness;
    if (term.changesR()) {
        coldest_ -= std::min(std::ranges::min(stiffness.values()), 0.0F);
    } else {
        double sum = 0;
        for (std::size_t i = 0; i < stiffness.size(); ++i)
            sum += term.energy<double>(i, 0, 0);
        constantEnergy_ += sum / static_cast<double>(stiffness.size());
    }
    if (term.moves()) {
        const GridSize full = stiffness.grid();
        LocalTerm& moving = moving_.emplace_back(term);
        if (full != size_)
            moving.stiffness = std::make_shared<const Field>(resampled(stiffness, size_));
        moving.velocity = {term.velocity.x * size_.nx / full.nx,
                           term.velocity.y * size_.ny / full.ny,
                           term.velocity.z * size_.nz / full.nz};
        heatLines_ = Field(5 * size_.nx + 3, slotCount());
    } else {
        accumulate(stiffness_, inPairs(term.stiffness, size_));
        accumulate(pull_, inPairs(term.pull, size_));
    }
    stiffness_.resize(static_cast<std::size_t>(size_.nx) * (size_.rows() + size_.rows() % 2));
    pull_.resize(stiffness_.size());
}

template <class Real>
void RowPass<Real>::setMedium(const Medium& medium)
{
    const Model& model = medium.model;
    clock_ = medium.clock;
    const ModelKind& kind = *model.kind;
    f_ = model.f();
    for (std::size_t k = 0; k < kind.filters.size(); ++k) {
        filters_[k].set(kind.filters[k].v(model, Polynomial::k2()));
        filters_[k].wanted = f_.dependsOn(static_cast<int>(kind.fields.size() + k));
    }
    // The step multiplies g by −M. Where M is 0, FieldSums::source carries the source.
    if (source_)
        source_->set(-1 /
                     (kind.fields[0].mobility(model) * (model.conserved ? Polynomial::k2() : 1)));
}

template <class Real>
void RowPass<Real>::setSource(const LocalTerm& source, const ModeLayout& layout)
{
    std::vector<float> rate = inPairs(source.stiffness, layout.size());
    std::vector<float> pull = inPairs(source.pull, layout.size());
    if (!source)
        source_.reset();
    else if (!source_)
        source_.emplace(0, layout);
    sourceRate_ = std::move(rate);
    sourcePull_ = std::move(pull);
    largestSourceRate_ = largestMagnitude(sourceRate_);
}

template <class Real>
const float* RowPass<Real>::withMovingHeat(int firstRow, int slot)
{
    const int nx = size_.nx;
    float* pair = heatLines_.row(slot);
    float* rows = pair + 2 * nx;
    std::fill_n(rows, 2 * nx, 0.0F);
    for (int part = 0; part < std::min(2, size_.rows() - firstRow); ++part)
        for (const LocalTerm& heat : moving_)
            heat.addRow(clock_, firstRow + part, rows + 2 * nx, rows + part * nx);
    const float* resting = &stiffness_[static_cast<std::size_t>(firstRow) * nx];
    for (int i = 0; i < nx; ++i) {
        pair[2 * i] = resting[2 * i] + rows[i];
        pair[2 * i + 1] = resting[2 * i + 1] + rows[nx + i];
    }
    return pair;
}

template <class Real>
void RowPass<Real>::runPair(std::span<const Pencils<Real>> fields, int tile, int pair, int slot,
                            AllSums& sums)
{
    const int count = 2 * fields[0].size().nx;
    const int fieldCount = static_cast<int>(fields.size());
    const auto isWanted = [&](int argument) {
        return argument < fieldCount || filters_[argument - fieldCount].wanted;
    };
    int last = arguments_ - 1;
    while (!isWanted(last))
        --last;
    const std::size_t offset =
        static_cast<std::size_t>(tile * (Pencils<Real>::tileRows / 2) + pair) * count;
    const auto pencilsOf = [&](int argument) -> const Pencils<Real>& {
        return argument < fieldCount ? fields[argument] : filters_[argument - fieldCount].pencils();
    };
    const auto lineOf = [&](const Pencils<Real>& pencils) {
        return reinterpret_cast<Real*>(pencils.line(slot));
    };
    const auto spare = [&](int argument) { return forces_.row(slot * arguments_ + argument); };
    Cells<Real> cells{.count = count};
    for (int k = 0; k <= last; ++k)
        if (isWanted(k))
            cells.arguments[k] = reinterpret_cast<Real*>(pencilsOf(k).tileToPair(pair, slot));
    Real* psi = lineOf(fields[0]);
    if (!stiffness_.empty()) {
        cells.stiffness = moving_.empty()
                              ? &stiffness_[offset]
                              : withMovingHeat(tile * Pencils<Real>::tileRows + 2 * pair, slot);
        cells.pull = &pull_[offset];
    }
    if (source_) {
        sums[0].source += vectorised<feed<Real>>(psi, count, &sourceRate_[offset],
                                                 &sourcePull_[offset], lineOf(source_->pencils()));
        source_->pencils().pairToTile(pair, slot);
    }
    if (!waveShift_.empty()) {
        const Pencils<Real>& wave = filters_.back().pencils();
        wave.tileToPair(pair, slot);
        sums[0].energy += vectorised<shiftWaves<Real>>(
            psi, count, &waveShift_[offset], static_cast<Real>(liquid_), lineOf(wave), spare(last));
        wave.pairToTile(pair, slot);
    }

    // Only the last argument may be overwritten at once.
    for (int k = 0; k <= last; ++k) {
        const LocalSums local = f_.apply(k, cells, k < last ? spare(k) : lineOf(pencilsOf(k)));
        if (k < fieldCount)
            sums[k].add(local);
    }
    for (int k = 0; k < last; ++k)
        std::copy_n(spare(k), count, lineOf(pencilsOf(k)));
    if (!waveShift_.empty())
        std::transform(psi, psi + count, spare(last), psi, std::plus());
    for (int k = 0; k <= last; ++k)
        if (isWanted(k))
            pencilsOf(k).pairToTile(pair, slot);
}

template <class Real>
AllSums RowPass<Real>::run(std::span<const Pencils<Real>> fields)
{
    const Pencils<Real>& first = fields[0];
    first.forTiles([&](int tile, int slot) {
        for (const Pencils<Real>& pencils : fields)
            pencils.gather(tile, slot);
        for (const Filter<Real>& filter : filters_)
            if (filter.wanted)
                filter.pencils().gather(tile, slot);
        AllSums sums;
        for (int pair = 0; pair < first.pairsIn(tile); ++pair)
            runPair(fields, tile, pair, slot, sums);
        tileSums_[tile] = sums;
        for (const Pencils<Real>& pencils : fields)
            pencils.scatter(tile, slot);
        for (const Filter<Real>& filter : filters_)
            if (filter.wanted)
                filter.pencils().scatter(tile, slot);
        if (source_)
            source_->pencils().scatter(tile, slot);
    });

    for (Filter<Real>& filter : filters_)
        filter.filled = filter.wanted;

    AllSums means;
    const GridSize size = first.size();
    for (int field = 0; field < std::ssize(fields); ++field) {
        FieldSums& mean = means[field];
        for (const AllSums& sums : tileSums_) {
            mean.add(sums[field]);
            mean.source += sums[field].source;
        }
        // A row of zeros pads an odd grid, and is no part of it.
        if (size.rows() % 2 != 0) {
            Real zero = 0;
            Real unused = 0;
            Cells<Real> padding{.count = 1};
            padding.arguments.fill(&zero);
            const LocalSums sums = f_.apply(field, padding, &unused);
            mean.energy -= sums.energy * size.nx;
            mean.curvature -= sums.curvature * size.nx;
            mean.curvatureSquared -= sums.curvatureSquared * size.nx;
        }
        for (double* sum : {&mean.energy, &mean.curvature, &mean.curvatureSquared, &mean.source})
            *sum /= static_cast<double>(size.cells());
        mean.potential = fields[field].mean();
    }
    means[0].energy += constantEnergy_;
    means[0].largestCurvature += waveCurvature_;
    return means;
}

template class RowPass<float>;
template class RowPass<double>;

} // namespace pfc
