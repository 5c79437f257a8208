#include "core/solver/spectral/spectral_stepper.h"

#include "core/grid/band.h"

#include <utility>

namespace pfc {

template <class Real>
SpectralStepper<Real>::SpectralStepper(const Medium& medium)
    : fullNx_(medium.box.nx), fullNy_(medium.box.ny), ky_(fullNy_)
{
    const auto spectrum = [this] { return StoredSpectrum<Real>(fullNx_, fullNy_); };
    for (const FieldKind& field : medium.model.kind->fields) {
        tracks_.push_back({tracks_.empty() ? "solver." : "solver." + std::string(field.name) + ".",
                           {spectrum(), spectrum(), spectrum()},
                           {spectrum(), spectrum()},
                           std::vector<StepSums>(fullNx_ / 2 + 1),
                           std::vector<SpectrumSums>(fullNx_ / 2 + 1)});
        pencils_.emplace_back(fullNx_, fullNy_);
    }
}

template <class Real>
void SpectralStepper<Real>::reshape(int nx, int ny, const LocalTerms& terms)
{
    RowPass<Real> rows(terms, fields(), nx, ny);
    for (Pencils<Real>& pencils : pencils_)
        pencils.reshape(nx, ny);
    rows_ = std::move(rows);
}

template <class Real>
void SpectralStepper<Real>::load(std::span<const ExactField> fields, const LocalTerms& terms)
{
    reshape(fullNx_, fullNy_, terms);
    for (std::size_t field = 0; field < tracks_.size(); ++field) {
        const Pencils<Real>& pencils = pencils_[field];
        const StoredSpectrum<Real>& newest = tracks_[field].h[0];
        pencils.readRows(fields[field].row(0));
        pencils.forColumns([&](int m, int slot) {
            const std::complex<Real>* modes = pencils.columnToModes(m, slot);
            Real* h = newest.column(m);
            for (int n = 0; n < fullNy_; ++n) {
                h[n] = modes[n].real();
                h[n + newest.imag()] = modes[n].imag();
            }
        });
        for (const auto& [name, spectrum] : tracks_[field].spectra())
            if (spectrum != &newest)
                spectrum->clear(fullNx_, fullNy_);
    }
}

template <class Real>
void SpectralStepper<Real>::setMean(double psi0)
{
    newest(0).column(0)[0] = static_cast<Real>(psi0);
}

template <class Real>
void SpectralStepper<Real>::regrid(int nx, int ny, const LocalTerms& terms)
{
    const int fromNx = this->nx();
    const int fromNy = this->ny();
    reshape(nx, ny, terms);
    for (const Track& track : tracks_)
        for (const auto& [name, spectrum] : track.spectra())
            spectrum->regrid(fromNx, fromNy, nx, ny);
}

template <class Real>
void SpectralStepper<Real>::setMedium(const Medium& medium)
{
    const double step = medium.box.waveVector(0, 1).y;
    for (int n = 0; n < ny(); ++n)
        ky_[n] = static_cast<Real>(step * signedMode(n, ny()));
    for (int field = 0; field < fields(); ++field)
        tracks_[field].dispersion = {medium.model, field};
}

template <class Real>
Column<Real> SpectralStepper<Real>::column(const Box& box, int field, int m) const
{
    const Point base = box.waveVector(m, 0);
    return {tracks_[field].dispersion, ny(),       newest(field).imag(),
            static_cast<Real>(base.x), ky_.data(), static_cast<Real>(-base.y)};
}

template <class Real>
void SpectralStepper<Real>::emit(int field, const Column<Real>& column,
                                 const StoredSpectrum<Real>& h, int m, int slot)
{
    // The mean stays out of the sums, where it would swamp a weak pattern.
    Real* modes = h.column(m);
    const Real mean = m == 0 ? std::exchange(modes[0], 0) : 0;
    std::complex<Real>* line = pencils_[field].line(slot);
    tracks_[field].spectrumSums[m] = emitColumn(column, modes, line);
    if (m == 0)
        line[0] = modes[0] = mean;
    if (field == 0)
        rows_.prepareColumn(m, slot, column, line);
    pencils_[field].modesToColumn(m, slot);
}

template <class Real>
Measurements SpectralStepper<Real>::finish(const Medium& medium, double psi0)
{
    const AllSums sums = rows_.run(medium.model, pencils_);
    if (rows_.hasWaveShift())
        pencils_[0].forColumns([&](int m, int slot) {
            rows_.addStress(m, slot, column(medium.box, 0, m), newest(0).column(m),
                            tracks_[0].spectrumSums[m]);
        });
    Measurements measured;
    for (int field = 0; field < fields(); ++field) {
        measured[field] = {{}, sums[field], field == 0 ? psi0 : newest(field).column(0)[0]};
        for (int m = 0; m < pencils_[0].columns(); ++m)
            measured[field].spectrum.add(tracks_[field].spectrumSums[m], multiplicity(m));
    }
    return measured;
}

template <class Real>
Measurements SpectralStepper<Real>::prime(const Medium& medium)
{
    setMedium(medium);
    for (int field = 0; field < fields(); ++field)
        pencils_[field].forColumns([&](int m, int slot) {
            emit(field, column(medium.box, field, m), newest(field), m, slot);
        });
    return finish(medium, medium.model.psi0);
}

template <class Real>
typename SpectralStepper<Real>::Result
SpectralStepper<Real>::advance(const Medium& medium, StepWeights weights,
                               const std::array<double, mostFields>& shifts, double psi0,
                               const ThermalNoise* noise)
{
    setMedium(medium);
    StepSums step;
    for (int field = 0; field < fields(); ++field) {
        Track& track = tracks_[field];
        auto& h = track.h;
        weights.shift = shifts[field];
        weights.stiffK2 = stiffBeyond(medium.model, field, weights.dt, weights.shift,
                                      std::numeric_limits<Real>::digits);
        pencils_[field].forColumns([&](int m, int slot) {
            const Column<Real> modes = column(medium.box, field, m);
            std::complex<Real>* g = pencils_[field].columnToModes(m, slot);
            if (field == 0)
                rows_.finishColumn(m, slot, modes, g);
            Real* next = h[2].column(m);
            track.stepSums[m] = advanceColumn<Real>(
                modes, weights, g,
                {h[0].column(m), h[1].column(m), next, track.g[0].column(m), track.g[1].column(m)});
            if (noise && field == 0)
                noise->addTo(m, next, next + modes.imag);
            if (isSelfConjugate(m, nx()))
                h[2].makeHermitian(m, ny());
            if (m == 0 && field == 0) {
                psi0 += next[0] - h[0].column(0)[0];
                next[0] = static_cast<Real>(psi0);
            }
            emit(field, modes, h[2], m, slot);
        });
        std::rotate(h.begin(), h.begin() + 2, h.end());
        std::swap(track.g[0], track.g[1]);
        for (int m = 0; m < pencils_[0].columns(); ++m) {
            step.change += multiplicity(m) * track.stepSums[m].change;
            step.lastTerm += multiplicity(m) * track.stepSums[m].lastTerm;
        }
    }
    return {step, finish(medium, psi0)};
}

template <class Real>
void SpectralStepper<Real>::takeBack()
{
    for (Track& track : tracks_) {
        std::rotate(track.h.begin(), track.h.begin() + 1, track.h.end());
        std::swap(track.g[0], track.g[1]);
        // They may hold NaN, which a weight of zero would not hide.
        track.h[2].clear(nx(), ny());
        track.g[1].clear(nx(), ny());
    }
}

template <class Real>
void SpectralStepper<Real>::dropPredictor()
{
    for (Track& track : tracks_) {
        std::swap(track.h[1], track.h[2]);
        std::swap(track.g[0], track.g[1]);
    }
}

template <class Real>
template <class Value>
Array2<Value> SpectralStepper<Real>::blend(int field, const std::array<double, 3>& weights) const
{
    if (!output_)
        output_.emplace(fullNx_, fullNy_);
    const auto& h = tracks_[field].h;
    const int shared = SharedModes(nx(), fullNx_).positive;
    const int imag = h[0].imag();
    const std::array w = {static_cast<Real>(weights[0]), static_cast<Real>(weights[1]),
                          static_cast<Real>(weights[2])};
    output_->forColumns([&](int m, int slot) {
        if (m >= shared) {
            output_->clearColumn(m);
            return;
        }
        const Real* h0 = h[0].column(m);
        const Real* h1 = h[1].column(m);
        const Real* h2 = h[2].column(m);
        const auto fill = [&](const auto& part) {
            resampleColumn(ny(), fullNy_, output_->line(slot),
                           [&](int n) { return std::complex<Real>(part(n), part(n + imag)); });
        };
        if (w[0] == 1)
            fill([&](int at) { return h0[at]; });
        else
            fill([&](int at) { return w[0] * h0[at] + w[1] * h1[at] + w[2] * h2[at]; });
        output_->modesToColumn(m, slot);
    });
    auto values = Array2<Value>::unfilled(fullNx_, fullNy_);
    output_->writeRows(values.row(0));
    return values;
}

template <class Real>
void SpectralStepper<Real>::save(StateBag& bag) const
{
    bag.numbers["solver.nx"] = nx();
    bag.numbers["solver.ny"] = ny();
    for (const Track& track : tracks_)
        for (const auto& [name, spectrum] : track.spectra())
            bag.arrays[track.key + name] =
                std::make_shared<const Array2<Real>>(spectrum->packed(nx(), ny()));
}

template <class Real>
void SpectralStepper<Real>::restore(const StateBag& bag, const LocalTerms& terms)
{
    reshape(bag.integer("solver.nx", 1, fullNx_), bag.integer("solver.ny", 1, fullNy_), terms);
    for (const Track& track : tracks_)
        for (const auto& [name, spectrum] : track.spectra())
            spectrum->unpack(*bag.array<Real>(track.key + name, 2 * ny(), pencils_[0].columns()));
}

template class SpectralStepper<float>;
template class SpectralStepper<double>;
template Field SpectralStepper<float>::blend(int, const std::array<double, 3>&) const;
template Field SpectralStepper<double>::blend(int, const std::array<double, 3>&) const;
template ExactField SpectralStepper<float>::blend(int, const std::array<double, 3>&) const;
template ExactField SpectralStepper<double>::blend(int, const std::array<double, 3>&) const;

} // namespace pfc
