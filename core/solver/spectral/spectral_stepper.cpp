#include "core/solver/spectral/spectral_stepper.h"

#include <utility>

namespace pfc {

namespace {

constexpr std::array spectrumNames{"h0", "h1", "h2", "g1", "g2"};
constexpr std::array bandNumbers{
    std::pair("solver.band.x", &ModeBand::x), std::pair("solver.band.y", &ModeBand::y),
    std::pair("solver.band.z", &ModeBand::z), std::pair("solver.band.tilt", &ModeBand::tilt)};

} // namespace

template <class Real>
SpectralStepper<Real>::SpectralStepper(const Medium& medium)
    : full_(medium.box.size()), kind_(medium.model.kind), periods_(paddedLength(full_.ny)),
      kicks_(2 * ThermalNoise::roomFor(full_.ny), slotCount())
{
    for (const FieldKind& field : kind_->fields) {
        histories_.push_back(
            {.key = histories_.empty() ? "solver." : "solver." + std::string(field.name) + ".",
             .sums = std::vector<SpectrumSums>(full_.nx / 2 + 1)});
        pencils_.emplace_back(full_);
    }
}

template <class Real>
void SpectralStepper<Real>::adopt(ModeLayout layout, std::vector<Spectra> spectra,
                                  const LocalTerms& terms, bool movesModes)
{
    RowPass<Real> rows(*kind_, terms, layout);
    for (Pencils<Real>& pencils : pencils_)
        pencils.reshape(layout.size(), layout.columns());
    rows_ = std::move(rows);
    // One at a time, so that the old and the new never all take memory at once.
    for (int field = 0; movesModes && field < fields(); ++field)
        for (std::size_t k = 0; k < spectra[field].size(); ++k)
            if (spectra[field][k].data())
                std::exchange(histories_[field].h[k], {})
                    .copyTo(layout_, spectra[field][k], layout);
    layout_ = std::move(layout);
    terms_ = terms;
    for (int field = 0; field < fields(); ++field) {
        histories_[field].h = std::move(spectra[field]);
        histories_[field].sharp = nullptr;
    }
    const int ny = layout_.size().ny;
    for (int n = 0; n < std::ssize(periods_); ++n)
        periods_[n] = static_cast<Real>(n < ny ? signedMode(n, ny) : ny);
}

template <class Real>
const Pencils<Real>& SpectralStepper<Real>::output(int columns) const
{
    if (!output_)
        output_.emplace(full_);
    output_->reshape(full_, columns);
    return *output_;
}

template <class Real>
void SpectralStepper<Real>::load(const FieldList<double>& fields, const LocalTerms& terms)
{
    ModeLayout layout({full_}, full_);
    std::vector<Spectra> spectra(fields.size());
    for (Spectra& h : spectra)
        h[0] = StoredSpectrum<Real>(layout);
    adopt(std::move(layout), std::move(spectra), terms);
    for (int field = 0; field < this->fields(); ++field) {
        const Pencils<Real>& pencils = pencils_[field];
        pencils.readRows(fields[field].row(0));
        pencils.forColumns([&](int m, int slot) {
            const Complex* modes = pencils.columnToModes(m, slot);
            forLines(m, [&](const Waves<Real>& waves, int offset) {
                newest(field).add(waves.line, 1, modes + offset, full_.ny);
            });
        });
    }
}

template <class Real>
void SpectralStepper<Real>::setMean(double psi0)
{
    *newest(0).data() = static_cast<Real>(psi0);
}

template <class Real>
void SpectralStepper<Real>::setSource(const LocalTerm& source)
{
    rows_.setSource(source, layout_);
    terms_.source = source;
}

template <class Real>
void SpectralStepper<Real>::regrid(const WorkingGrid& grid)
{
    ModeLayout layout(grid, full_);
    std::vector<Spectra> spectra(histories_.size());
    for (int field = 0; field < fields(); ++field)
        std::ranges::transform(
            histories_[field].h, spectra[field].begin(), [&](const StoredSpectrum<Real>& h) {
                return h.data() ? StoredSpectrum<Real>::unfilled(layout) : StoredSpectrum<Real>();
            });
    adopt(std::move(layout), std::move(spectra), terms_, true);
}

template <class Real>
void SpectralStepper<Real>::add(const Patch& change, const LocalTerms& terms, bool toPast)
{
    const bool sharp = !toPast && layout_.grid() != WorkingGrid{full_};
    const Pencils<Real>& pencils = output(sharp ? full_.nx / 2 + 1 : layout_.columns());
    std::vector<std::shared_ptr<GridArray<Real>>> rests;
    while (sharp && std::ssize(rests) < fields())
        rests.push_back(std::make_shared<GridArray<Real>>(
            GridArray<Real>::unfilled({2 * full_.ny, pencils.columns() * full_.nz})));
    std::optional<RowPass<Real>> rows;
    if (terms != terms_)
        rows.emplace(*kind_, terms, layout_);

    if (toPast)
        addForcesToPast(-1);
    if (rows)
        rows_ = std::move(*rows);
    terms_ = terms;
    for (int field = 0; field < fields(); ++field) {
        FieldHistory& history = histories_[field];
        pencils.readRows(change.fields[field].row(0), change.rows);
        pencils.forColumns([&](int m, int slot) {
            Complex* modes = pencils.columnToModes(m, slot);
            for (int layer = 0; layer < full_.nz; ++layer, modes += pencils.lineStride()) {
                const ModeLine& line = layout_.line(m, signedMode(layer, full_.nz));
                for (int age = 0; age < (toPast ? 3 : 1); ++age)
                    history.h[age].add(line, 1, modes, full_.ny);
                if (!sharp)
                    continue;
                line.forRuns([&](int n, int count) {
                    std::fill_n(modes + wrap(n, full_.ny), count, Complex());
                });
                const int row = m * full_.nz + layer;
                const Real* rest = reinterpret_cast<Real*>(modes);
                if (history.sharp)
                    std::transform(rest, rest + 2 * full_.ny, history.sharp->row(row),
                                   rests[field]->row(row), std::plus());
                else
                    std::copy_n(rest, 2 * full_.ny, rests[field]->row(row));
            }
        });
        if (sharp)
            history.sharp = rests[field];
    }
}

template <class Real>
void SpectralStepper<Real>::addForcesToPast(Real factor)
{
    for (int field = 0; field < fields(); ++field)
        pencils_[field].forColumns([&](int m, int slot) {
            const Complex* g = forces(field, m, slot);
            forLines(m, [&](const Waves<Real>& waves, int offset) {
                for (const int age : {g1, g2})
                    histories_[field].h[age].add(waves.line, factor, g + offset, waves.line.ny);
            });
        });
}

template <class Real>
void SpectralStepper<Real>::setMedium(const Medium& medium)
{
    box_ = medium.box;
    for (int field = 0; field < fields(); ++field)
        histories_[field].dispersion = {medium.model, field};
    rows_.setMedium(medium);
    for (int field = 1; field < fields(); ++field)
        if (const ParameterKind* mean = kind_->meanOf(field))
            *newest(field).data() = static_cast<Real>(medium.model[*mean]);
}

template <class Real>
std::complex<Real>* SpectralStepper<Real>::forces(int field, int m, int slot) const
{
    Complex* g = pencils_[field].columnToModes(m, slot);
    const auto addPart = [&](const Filter<Real>& filter) {
        if (filter.field() != field || !filter.filled)
            return;
        const Complex* part = filter.pencils().columnToModes(m, slot);
        forLines(m, [&](const Waves<Real>& waves, int offset) {
            filter.apply(waves, part + offset, true, g + offset);
        });
    };
    std::ranges::for_each(rows_.filters(), addPart);
    if (rows_.source())
        addPart(*rows_.source());
    return g;
}

template <class Real>
SpectrumSums SpectralStepper<Real>::measure(int field, const StoredSpectrum<Real>& h, int m,
                                            int slot) const
{
    // The mean stays out of the sums, where it would swamp a weak pattern.
    const Real mean = m == 0 ? std::exchange(*h.data(), 0) : 0;
    Complex* modes = pencils_[field].line(slot);
    SpectrumSums sums;
    forLines(m, [&](const Waves<Real>& waves, int offset) {
        sums.add(
            passLine<Real>(histories_[field].dispersion, waves, h.data(), nullptr, modes + offset),
            1);
    });
    if (m == 0)
        *modes = *h.data() = mean;
    return sums;
}

template <class Real>
void SpectralStepper<Real>::emit(int field, int m, int slot) const
{
    for (const Filter<Real>& filter : rows_.filters()) {
        if (filter.field() != field || !filter.wanted)
            continue;
        forLines(m, [&](const Waves<Real>& waves, int offset) {
            filter.apply(waves, pencils_[field].line(slot) + offset, false,
                         filter.pencils().line(slot) + offset);
        });
        filter.pencils().modesToColumn(m, slot);
    }
    pencils_[field].modesToColumn(m, slot);
}

template <class Real>
Measurements SpectralStepper<Real>::finish(double psi0)
{
    const AllSums sums = rows_.run(pencils_);
    for (const Filter<Real>& filter : rows_.filters())
        if (filter.wanted)
            filter.pencils().forColumns([&](int m, int slot) {
                const Complex* g = filter.pencils().columnToModes(m, slot);
                FieldHistory& history = histories_[filter.field()];
                forLines(m, [&](const Waves<Real>& waves, int offset) {
                    filter.addStress(waves, g + offset, history.h[0].data(), history.sums[m]);
                });
            });
    Measurements measured;
    for (int field = 0; field < fields(); ++field) {
        measured[field] = {{}, sums[field], field == 0 ? psi0 : *newest(field).data()};
        for (int m = 0; m < layout_.columns(); ++m)
            measured[field].spectrum.add(histories_[field].sums[m],
                                         isSelfConjugate(m, layout_.size().nx) ? 1 : 2);
    }
    return measured;
}

template <class Real>
Measurements SpectralStepper<Real>::prime(const Medium& medium)
{
    setMedium(medium);
    for (int field = 0; field < fields(); ++field)
        pencils_[field].forColumns([&](int m, int slot) {
            histories_[field].sums[m] = measure(field, newest(field), m, slot);
            emit(field, m, slot);
        });
    return finish(medium.model.psi0);
}

template <class Real>
Measurements SpectralStepper<Real>::advance(const Medium& medium, StepWeights weights,
                                            const std::array<double, mostFields>& shifts,
                                            double psi0, const ThermalNoise* noise)
{
    for (FieldHistory& history : histories_)
        for (StoredSpectrum<Real>& h : history.h)
            if (!h.data())
                h = StoredSpectrum<Real>(layout_);
    setMedium(medium);
    for (int field = 0; field < fields(); ++field) {
        FieldHistory& history = histories_[field];
        Spectra& h = history.h;
        weights.shift = shifts[field];
        std::optional<ThermalNoise> own;
        if (noise && field > 0) {
            own = *noise;
            own->seed += 0x632be59bd9b4e019 * field;
            own->shift = shifts[field];
            own->dispersion = {medium.model, field};
        }
        const ThermalNoise* kicker = own ? &*own : noise;
        pencils_[field].forColumns([&](int m, int slot) {
            Complex* modes = forces(field, m, slot);
            SpectrumSums sums;
            int layer = 0;
            forLines(m, [&](const Waves<Real>& waves, int offset) {
                const bool kicked =
                    kicker &&
                    kicker->kick(m, signedMode(layer++, layout_.size().nz), kicks_.row(slot));
                const LineStep<Real> step{weights,
                                          h[0].data(),
                                          h[1].data(),
                                          h[2].data(),
                                          h[g1].data(),
                                          h[g2].data(),
                                          kicked ? kicks_.row(slot) : nullptr};
                sums.add(passLine<Real>(history.dispersion, waves, nullptr, &step, modes + offset),
                         1);
            });
            if (isSelfConjugate(m, layout_.size().nx)) {
                h[2].makeHermitian(layout_, m);
                if (m == 0 && field == 0) {
                    psi0 += *h[2].data() - *h[0].data();
                    *h[2].data() = static_cast<Real>(psi0);
                }
                sums = {.change = sums.change, .lastTerm = sums.lastTerm};
                sums.add(measure(field, h[2], m, slot), 1);
            }
            history.sums[m] = sums;
            emit(field, m, slot);
        });
        std::rotate(h.begin(), h.begin() + 2, h.begin() + 3);
        std::swap(h[g1], h[g2]);
        history.sharp = nullptr;
    }
    return finish(psi0);
}

template <class Real>
void SpectralStepper<Real>::takeBack()
{
    for (FieldHistory& history : histories_) {
        Spectra& h = history.h;
        std::rotate(h.begin(), h.begin() + 1, h.begin() + 3);
        std::swap(h[g1], h[g2]);
        // They may hold NaN, which a weight of zero would not hide.
        h[2].clear(layout_);
        h[g2].clear(layout_);
    }
}

template <class Real>
void SpectralStepper<Real>::dropPredictor()
{
    for (FieldHistory& history : histories_) {
        std::swap(history.h[1], history.h[2]);
        std::swap(history.h[g1], history.h[g2]);
    }
}

template <class Real>
void SpectralStepper<Real>::forgetPast()
{
    for (FieldHistory& history : histories_) {
        for (StoredSpectrum<Real>& h : std::span(history.h).subspan(1))
            h = {};
        history.sharp = nullptr;
    }
}

template <class Real>
double SpectralStepper<Real>::energyOf(const Measurements& measured) const
{
    double quadratic = 0;
    for (int field = 0; field < fields(); ++field)
        quadratic += measured[field].spectrum.quadratic;
    for (int field = 0; field < fields(); ++field)
        quadratic += w(field)(0) * measured[field].mean * measured[field].mean;
    return quadratic / 2 + measured[0].field.energy;
}

template <class Real>
template <class Value>
GridArray<Value> SpectralStepper<Real>::blend(int field, const std::array<double, 3>& weights,
                                              std::span<const int> rows) const
{
    const FieldHistory& history = histories_[field];
    const Pencils<Real>& pencils = output(history.sharp ? full_.nx / 2 + 1 : layout_.columns());
    pencils.forColumns([&](int m, int slot) {
        Complex* modes = pencils.line(slot);
        for (int layer = 0; layer < full_.nz; ++layer, modes += pencils.lineStride()) {
            Real* parts = reinterpret_cast<Real*>(modes);
            if (history.sharp)
                std::copy_n(history.sharp->row(m * full_.nz + layer), 2 * full_.ny, parts);
            else
                std::fill_n(parts, 2 * full_.ny, Real{});
            for (int age = 0; age < 3; ++age)
                if (weights[age] != 0)
                    history.h[age].addTo(layout_.line(m, signedMode(layer, full_.nz)),
                                         static_cast<Real>(weights[age]), modes, full_.ny);
        }
        pencils.modesToColumn(m, slot);
    });
    auto values = GridArray<Value>::unfilled(
        rows.empty() ? full_ : GridSize{full_.nx, static_cast<int>(rows.size())});
    pencils.writeRows(values.row(0), rows);
    return values;
}

template <class Real>
void SpectralStepper<Real>::save(StateBag& bag) const
{
    bag.numbers["solver.nx"] = layout_.size().nx;
    bag.numbers["solver.ny"] = layout_.size().ny;
    bag.numbers["solver.nz"] = layout_.size().nz;
    for (const auto& [name, number] : bandNumbers)
        bag.numbers[name] = layout_.grid().band.*number;
    for (const FieldHistory& history : histories_) {
        for (std::size_t k = 0; k < spectrumNames.size(); ++k)
            bag.arrays[history.key + spectrumNames[k]] =
                std::make_shared<const GridArray<Real>>(history.h[k].packed(layout_));
        if (history.sharp)
            bag.arrays[history.key + "sharp"] = history.sharp;
    }
}

template <class Real>
void SpectralStepper<Real>::restore(const StateBag& bag, const LocalTerms& terms)
{
    WorkingGrid grid{{bag.integer("solver.nx", 1, full_.nx), bag.integer("solver.ny", 1, full_.ny),
                      bag.integer("solver.nz", 1, full_.nz)}};
    for (const auto& [name, number] : bandNumbers)
        grid.band.*number = bag.number(name, number == &ModeBand::tilt ? -1e9 : 1e-9, 1e9);
    ModeLayout layout(grid, full_);
    std::vector<Spectra> spectra(histories_.size());
    for (int field = 0; field < fields(); ++field)
        for (std::size_t k = 0; k < spectrumNames.size(); ++k)
            spectra[field][k] = {layout, *bag.array<Real>(histories_[field].key + spectrumNames[k],
                                                          {2 * grid.size.ny,
                                                           (grid.size.nx / 2 + 1) * grid.size.nz})};
    adopt(std::move(layout), std::move(spectra), terms);
    for (FieldHistory& history : histories_)
        if (const std::string name = history.key + "sharp"; bag.arrays.contains(name))
            history.sharp = bag.array<Real>(name, {2 * full_.ny, (full_.nx / 2 + 1) * full_.nz});
}

template class SpectralStepper<float>;
template class SpectralStepper<double>;
using Weights = std::array<double, 3>;
template Field SpectralStepper<float>::blend(int, const Weights&, std::span<const int>) const;
template Field SpectralStepper<double>::blend(int, const Weights&, std::span<const int>) const;
template ExactField SpectralStepper<float>::blend(int, const Weights&, std::span<const int>) const;
template ExactField SpectralStepper<double>::blend(int, const Weights&, std::span<const int>) const;

} // namespace pfc
