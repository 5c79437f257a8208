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

    /// Replaces the fields, on the full grid. Call prime() before the next step.
    void load(std::span<const ExactField> fields, const LocalTerms& terms);
    void setMean(double psi0);
    /// Changes the working grid, and keeps the history. Call prime() before the next step.
    void regrid(int nx, int ny, const LocalTerms& terms);

    int fields() const { return static_cast<int>(tracks_.size()); }
    int nx() const { return pencils_[0].nx(); }
    int ny() const { return pencils_[0].ny(); }
    const StoredSpectrum<Real>& newest(int field) const { return tracks_[field].h[0]; }
    RowPass<Real>& rows() { return rows_; }
    const RowPass<Real>& rows() const { return rows_; }

    /// Measures the newest fields and works out their local terms, which a step leaves done.
    Measurements prime(const Medium& medium);

    struct Result {
        StepSums step;
        Measurements measured;
    };
    /// Makes new fields the newest. The mean of ψ is `psi0`, plus any change that the equation
    /// makes.
    Result advance(const Medium& medium, StepWeights weights,
                   const std::array<double, mostFields>& shifts, double psi0,
                   const ThermalNoise* noise);
    /// Makes the fields before the newest the newest again. The oldest are lost.
    void takeBack();
    /// Forgets the fields before the newest: the predictor of a Runge–Kutta step.
    void dropPredictor();

    /// Σ weight · h over a field's last three, newest first, on the full grid.
    template <class Value>
    Array2<Value> blend(int field, const std::array<double, 3>& weights) const;

    void save(StateBag& bag) const;
    void restore(const StateBag& bag, const LocalTerms& terms);

private:
    struct Track {
        std::string key;                       ///< of its arrays in a StateBag
        std::array<StoredSpectrum<Real>, 3> h; ///< newest first
        std::array<StoredSpectrum<Real>, 2> g; ///< those of h[1] and h[2]
        std::vector<StepSums> stepSums;
        std::vector<SpectrumSums> spectrumSums;
        Dispersion<Real> dispersion;

        std::array<std::pair<const char*, const StoredSpectrum<Real>*>, 5> spectra() const
        {
            return {{{"h0", &h[0]}, {"h1", &h[1]}, {"h2", &h[2]}, {"g1", &g[0]}, {"g2", &g[1]}}};
        }
    };

    void setMedium(const Medium& medium);
    Column<Real> column(const Box& box, int field, int m) const;
    /// Measures column m of `h` and transforms it for the row pass.
    void emit(int field, const Column<Real>& column, const StoredSpectrum<Real>& h, int m,
              int slot);
    Measurements finish(const Medium& medium, double psi0);
    /// Whatever may run out of memory, so that it comes before any change.
    void reshape(int nx, int ny, const LocalTerms& terms);
    double multiplicity(int m) const { return isSelfConjugate(m, nx()) ? 1 : 2; }

    int fullNx_;
    int fullNy_;
    std::vector<Track> tracks_;
    std::vector<Pencils<Real>> pencils_;
    mutable std::optional<Pencils<Real>> output_;
    RowPass<Real> rows_;
    std::vector<Real> ky_;
};

} // namespace pfc
