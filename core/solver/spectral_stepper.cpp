#include "core/solver/spectral_stepper.h"

#include "core/solver/band.h"

#include <utility>

namespace pfc {

template <class Real>
SpectralStepper<Real>::SpectralStepper(int nx, int ny)
    : fullNx_(nx), fullNy_(ny), pencils_(nx, ny), h_{{{nx, ny}, {nx, ny}, {nx, ny}}},
      g_{{{nx, ny}, {nx, ny}}}, ky_(ny), stepSums_(nx / 2 + 1), spectrumSums_(nx / 2 + 1)
{
}

template <class Real>
void SpectralStepper<Real>::reshape(int nx, int ny, const LocalTerms& terms)
{
    RowPass<Real> rows(terms, nx, ny);
    pencils_.reshape(nx, ny);
    rows_ = std::move(rows);
}

template <class Real>
void SpectralStepper<Real>::load(const ExactField& psi, const LocalTerms& terms)
{
    reshape(fullNx_, fullNy_, terms);
    pencils_.readRows(psi.row(0));
    pencils_.forColumns([&](int m, int slot) {
        const std::complex<Real>* modes = pencils_.columnToModes(m, slot);
        Real* h = h_[0].column(m);
        for (int n = 0; n < fullNy_; ++n) {
            h[n] = modes[n].real();
            h[n + h_[0].imag()] = modes[n].imag();
        }
    });
    for (const StoredSpectrum<Real>* unused : {&h_[1], &h_[2], &g_[0], &g_[1]})
        unused->clear(fullNx_, fullNy_);
}

template <class Real>
void SpectralStepper<Real>::setMean(double mean)
{
    h_[0].column(0)[0] = static_cast<Real>(mean);
}

template <class Real>
void SpectralStepper<Real>::regrid(int nx, int ny, const LocalTerms& terms)
{
    const int fromNx = pencils_.nx();
    const int fromNy = pencils_.ny();
    reshape(nx, ny, terms);
    for (const StoredSpectrum<Real>* spectrum : {&h_[0], &h_[1], &h_[2], &g_[0], &g_[1]})
        spectrum->regrid(fromNx, fromNy, nx, ny);
}

template <class Real>
void SpectralStepper<Real>::setWaveNumbers(const Box& box)
{
    const double step = box.waveVector(0, 1).y;
    for (int n = 0; n < ny(); ++n)
        ky_[n] = static_cast<Real>(step * signedMode(n, ny()));
}

template <class Real>
Column<Real> SpectralStepper<Real>::column(const Medium& medium, int m) const
{
    const Point base = medium.box.waveVector(m, 0);
    return {Dispersion<Real>(medium.model), ny(),       h_[0].imag(),
            static_cast<Real>(base.x),      ky_.data(), static_cast<Real>(-base.y)};
}

template <class Real>
void SpectralStepper<Real>::emit(const Column<Real>& column, const StoredSpectrum<Real>& h, int m,
                                 int slot)
{
    // The mean stays out of the sums, where it would swamp a weak pattern.
    Real* modes = h.column(m);
    const Real mean = m == 0 ? std::exchange(modes[0], 0) : 0;
    std::complex<Real>* line = pencils_.line(slot);
    spectrumSums_[m] = emitColumn(column, modes, line);
    if (m == 0)
        line[0] = modes[0] = mean;
    rows_.prepareColumn(m, slot, column, line);
    pencils_.modesToColumn(m, slot);
}

template <class Real>
Measured SpectralStepper<Real>::finish(const Medium& medium, double mean)
{
    Measured measured{{}, rows_.run(pencils_), mean};
    if (rows_.hasWaveShift())
        pencils_.forColumns([&](int m, int slot) {
            rows_.addStress(m, slot, column(medium, m), h_[0].column(m), spectrumSums_[m]);
        });
    for (int m = 0; m < pencils_.columns(); ++m)
        measured.spectrum.add(spectrumSums_[m], multiplicity(m));
    return measured;
}

template <class Real>
Measured SpectralStepper<Real>::prime(const Medium& medium)
{
    setWaveNumbers(medium.box);
    pencils_.forColumns([&](int m, int slot) { emit(column(medium, m), h_[0], m, slot); });
    return finish(medium, medium.model.psi0);
}

template <class Real>
typename SpectralStepper<Real>::Result
SpectralStepper<Real>::advance(const Medium& medium, StepWeights weights, double mean,
                               const ThermalNoise* noise)
{
    weights.stiffK2 =
        stiffBeyond(medium.model, weights.dt, weights.shift, std::numeric_limits<Real>::digits);
    setWaveNumbers(medium.box);
    pencils_.forColumns([&](int m, int slot) {
        const Column<Real> modes = column(medium, m);
        std::complex<Real>* g = pencils_.columnToModes(m, slot);
        rows_.finishColumn(m, slot, modes, g);
        Real* next = h_[2].column(m);
        stepSums_[m] = advanceColumn<Real>(
            modes, weights, g,
            {h_[0].column(m), h_[1].column(m), next, g_[0].column(m), g_[1].column(m)});
        if (noise)
            noise->addTo(m, next, next + modes.imag);
        if (isSelfConjugate(m, nx()))
            h_[2].makeHermitian(m, ny());
        if (m == 0) {
            mean += next[0] - h_[0].column(0)[0];
            next[0] = static_cast<Real>(mean);
        }
        emit(modes, h_[2], m, slot);
    });
    std::rotate(h_.begin(), h_.begin() + 2, h_.end());
    std::swap(g_[0], g_[1]);

    Result result{{}, finish(medium, mean)};
    for (int m = 0; m < pencils_.columns(); ++m) {
        result.step.change += multiplicity(m) * stepSums_[m].change;
        result.step.lastTerm += multiplicity(m) * stepSums_[m].lastTerm;
    }
    return result;
}

template <class Real>
void SpectralStepper<Real>::takeBack()
{
    std::rotate(h_.begin(), h_.begin() + 1, h_.end());
    std::swap(g_[0], g_[1]);
    // They may hold NaN, which a weight of zero would not hide.
    h_[2].clear(nx(), ny());
    g_[1].clear(nx(), ny());
}

template <class Real>
void SpectralStepper<Real>::dropPredictor()
{
    std::swap(h_[1], h_[2]);
    std::swap(g_[0], g_[1]);
}

template <class Real>
template <class Value>
Array2<Value> SpectralStepper<Real>::blend(const std::array<double, 3>& weights) const
{
    if (!output_)
        output_.emplace(fullNx_, fullNy_);
    const int shared = SharedModes(nx(), fullNx_).positive;
    const int imag = h_[0].imag();
    const std::array w = {static_cast<Real>(weights[0]), static_cast<Real>(weights[1]),
                          static_cast<Real>(weights[2])};
    output_->forColumns([&](int m, int slot) {
        if (m >= shared) {
            output_->clearColumn(m);
            return;
        }
        const Real* h0 = h_[0].column(m);
        const Real* h1 = h_[1].column(m);
        const Real* h2 = h_[2].column(m);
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
    auto field = Array2<Value>::unfilled(fullNx_, fullNy_);
    output_->writeRows(field.row(0));
    return field;
}

template <class Real>
void SpectralStepper<Real>::save(StateBag& bag) const
{
    bag.numbers["solver.nx"] = nx();
    bag.numbers["solver.ny"] = ny();
    const auto put = [&](const std::string& name, const StoredSpectrum<Real>& spectrum) {
        bag.arrays[name] = std::make_shared<const Array2<Real>>(spectrum.packed(nx(), ny()));
    };
    for (std::size_t i = 0; i < h_.size(); ++i)
        put("solver.h" + std::to_string(i), h_[i]);
    for (std::size_t i = 0; i < g_.size(); ++i)
        put("solver.g" + std::to_string(i + 1), g_[i]);
}

template <class Real>
void SpectralStepper<Real>::restore(const StateBag& bag, const LocalTerms& terms)
{
    reshape(bag.integer("solver.nx", 1, fullNx_), bag.integer("solver.ny", 1, fullNy_), terms);
    const auto get = [&](const std::string& name, const StoredSpectrum<Real>& spectrum) {
        spectrum.unpack(*bag.array<Real>(name, 2 * ny(), pencils_.columns()));
    };
    for (std::size_t i = 0; i < h_.size(); ++i)
        get("solver.h" + std::to_string(i), h_[i]);
    for (std::size_t i = 0; i < g_.size(); ++i)
        get("solver.g" + std::to_string(i + 1), g_[i]);
}

template class SpectralStepper<float>;
template class SpectralStepper<double>;
template Field SpectralStepper<float>::blend(const std::array<double, 3>&) const;
template Field SpectralStepper<double>::blend(const std::array<double, 3>&) const;
template ExactField SpectralStepper<float>::blend(const std::array<double, 3>&) const;
template ExactField SpectralStepper<double>::blend(const std::array<double, 3>&) const;

} // namespace pfc
