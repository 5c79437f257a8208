#pragma once

#include "core/solver/spectral/row_pass.h"
#include "core/solver/spectral/stored_spectrum.h"
#include "core/solver/thermal_noise.h"

#include <array>

namespace pfc {

/// What the two passes measured of one field, as it is newest.
struct Measured {
    SpectrumSums spectrum; ///< without the mean
    FieldSums field;
    double mean = 0;
};
using Measurements = std::array<Measured, mostFields>;

/// The last three spectra of each field, and the fused step that makes the next: a column pass that
/// updates the modes, then a row pass that applies the local terms. It takes the steps it is told.
template <class Real>
class SpectralStepper {
public:
    explicit SpectralStepper(const Medium& medium);

    // After each of these, call prime() before the next step.
    /// Replaces the fields, on the full grid.
    void load(const FieldList<double>& fields, const LocalTerms& terms);
    void setMean(double psi0);
    void setSource(const LocalTerm& source);
    /// Changes the working grid, and keeps the history.
    void regrid(const WorkingGrid& grid);
    /// Adds to the fields. With `toPast` they look as if they had always had the change, so that
    /// away from it the next step is as it would have been. Call finishEdit() after prime().
    void add(const Patch& change, const LocalTerms& terms, bool toPast);
    void finishEdit() { addForcesToPast(1); }

    int fields() const { return static_cast<int>(histories_.size()); }
    const ModeLayout& layout() const { return layout_; }
    const StoredSpectrum<Real>& newest(int field) const { return histories_[field].h[0]; }
    const RowPass<Real>& rows() const { return rows_; }
    /// In the medium of the last prime() or advance().
    const Kernel& w(int field) const { return histories_[field].dispersion.exact; }

    /// Measures the newest fields and works out their local terms, which a step leaves done.
    Measurements prime(const Medium& medium);
    /// Makes new fields the newest. The mean of ψ is `psi0`, plus any change that the equation
    /// makes.
    Measurements advance(const Medium& medium, StepWeights weights,
                         const std::array<double, mostFields>& shifts, double psi0,
                         const ThermalNoise* noise);
    /// Makes the fields before the newest the newest again. The oldest are lost.
    void takeBack();
    /// Forgets the fields before the newest: the predictor of a Runge–Kutta step.
    void dropPredictor();
    /// Forgets all but the newest fields, and frees their memory.
    void forgetPast();

    /// The mean of f.
    double energyOf(const Measurements& measured) const;
    /// The modes of column m of a field's g, after prime() or advance().
    std::complex<Real>* forces(int field, int m, int slot) const;
    /// Calls body(waves, offset) for each line of column m, with its offset among the column's
    /// modes.
    template <class Body>
    void forLines(int m, const Body& body) const;

    /// Σ weight · h over a field's last three, newest first, on the full grid: all its rows, or
    /// those that are listed.
    template <class Value>
    GridArray<Value> blend(int field, const std::array<double, 3>& weights,
                           std::span<const int> rows = {}) const;

    void freeScratch() const { output_.reset(); }

    void save(StateBag& bag) const;
    void restore(const StateBag& bag, const LocalTerms& terms);

private:
    using Complex = std::complex<Real>;
    using Spectra = std::array<StoredSpectrum<Real>, 5>;

    struct FieldHistory {
        std::string key; ///< of its arrays in a StateBag
        /// The last three spectra, newest first, and the g of the second and the third. Those of
        /// the past have no memory until the first step.
        Spectra h;
        /// What edits have added outside the band, on the full grid, with a row to a line. It dies
        /// at once, so it is only shown until the next step.
        std::shared_ptr<const GridArray<Real>> sharp;
        std::vector<SpectrumSums> sums; ///< of each column
        Dispersion<Real> dispersion;
    };
    static constexpr int g1 = 3;
    static constexpr int g2 = 4;

    void setMedium(const Medium& medium);
    void addForcesToPast(Real factor);
    /// Measures column m of `h`, and makes it the modes of the field's pencils.
    SpectrumSums measure(int field, const StoredSpectrum<Real>& h, int m, int slot) const;
    /// Transforms those modes, and their filtered forms, for the row pass.
    void emit(int field, int m, int slot) const;
    Measurements finish(double psi0);
    /// Whatever may run out of memory comes before any change.
    /// The spectra that have memory then get the modes of the present ones, if `movesModes`.
    void adopt(ModeLayout layout, std::vector<Spectra> spectra, const LocalTerms& terms,
               bool movesModes = false);
    /// For the way to and from the full grid, with so many columns.
    const Pencils<Real>& output(int columns) const;

    GridSize full_;
    Named<ModelKind> kind_;
    Box box_;
    ModeLayout layout_;
    LocalTerms terms_;
    std::vector<FieldHistory> histories_;
    std::vector<Pencils<Real>> pencils_;
    mutable std::optional<Pencils<Real>> output_;
    RowPass<Real> rows_;
    std::vector<Real> periods_;
    Field kicks_; ///< a row for each slot
};

template <class Real>
template <class Body>
void SpectralStepper<Real>::forLines(int m, const Body& body) const
{
    const Point base = box_.waveVector(m, 0);
    const auto kyStep = static_cast<Real>(box_.waveVector(0, 1).y);
    const int nz = layout_.size().nz;
    for (int layer = 0; layer < nz; ++layer) {
        const int p = signedMode(layer, nz);
        body(Waves<Real>{layout_.line(m, p), periods_.data(), static_cast<Real>(base.x),
                         static_cast<Real>(box_.waveNumberZ(p)), static_cast<Real>(base.y), kyStep},
             layer * pencils_[0].lineStride());
    }
}

} // namespace pfc
