#pragma once

#include "core/solver/row_pass.h"
#include "core/solver/stored_spectrum.h"
#include "core/solver/thermal_noise.h"

#include <array>

namespace pfc {

/// What the two passes measured of the newest field.
struct Measured {
    SpectrumSums spectrum; ///< without the mean
    FieldSums field;
    double mean = 0;
};

/// The field's last three spectra, and the fused step that makes the next: a column pass that
/// updates the modes, then a row pass that applies the local terms. It takes the steps it is told.
template <class Real>
class SpectralStepper {
public:
    SpectralStepper(int nx, int ny);

    /// Replaces the field, on the full grid. Call prime() before the next step.
    void load(const ExactField& psi, const LocalTerms& terms);
    void setMean(double mean);
    /// Changes the working grid, and keeps the history. Call prime() before the next step.
    void regrid(int nx, int ny, const LocalTerms& terms);
    int nx() const { return pencils_.nx(); }
    int ny() const { return pencils_.ny(); }
    const StoredSpectrum<Real>& newest() const { return h_[0]; }
    RowPass<Real>& rows() { return rows_; }
    const RowPass<Real>& rows() const { return rows_; }

    /// Measures the newest field and works out its local terms, which a step leaves done.
    Measured prime(const Medium& medium);

    struct Result {
        StepSums step;
        Measured measured;
    };
    /// Makes a new field the newest. Its mean is `mean`, plus any change that the equation makes.
    Result advance(const Medium& medium, StepWeights weights, double mean,
                   const ThermalNoise* noise);
    /// Makes the field before the newest the newest again. The oldest is lost.
    void takeBack();
    /// Forgets the field before the newest: the predictor of a Runge–Kutta step.
    void dropPredictor();

    /// Σ weight · h over the last three fields, newest first, on the full grid.
    template <class Value>
    Array2<Value> blend(const std::array<double, 3>& weights) const;

    void save(StateBag& bag) const;
    void restore(const StateBag& bag, const LocalTerms& terms);

private:
    void setWaveNumbers(const Box& box);
    Column<Real> column(const Medium& medium, int m) const;
    /// Measures column m of `h` and transforms it for the row pass.
    void emit(const Column<Real>& column, const StoredSpectrum<Real>& h, int m, int slot);
    Measured finish(const Medium& medium, double mean);
    /// Whatever may run out of memory, so that it comes before any change.
    void reshape(int nx, int ny, const LocalTerms& terms);
    double multiplicity(int m) const { return isSelfConjugate(m, nx()) ? 1 : 2; }

    int fullNx_;
    int fullNy_;
    Pencils<Real> pencils_;
    mutable std::optional<Pencils<Real>> output_;
    RowPass<Real> rows_;
    std::array<StoredSpectrum<Real>, 3> h_; ///< newest first
    std::array<StoredSpectrum<Real>, 2> g_; ///< those of h_[1] and h_[2]
    std::vector<Real> ky_;
    std::vector<StepSums> stepSums_;
    std::vector<SpectrumSums> spectrumSums_;
};

} // namespace pfc
