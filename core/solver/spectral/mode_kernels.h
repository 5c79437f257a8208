#pragma once

#include "core/base/vectorised.h"
#include "core/solver/dispersion.h"

#include <complex>

// The loops over one column of Fourier modes. A stored column is `count` real parts, followed at
// `imag` by its imaginary parts.
namespace pfc {

/// The wave vectors of a column: kx, and ky[n] − kyShift.
template <class Real>
struct Column {
    Dispersion<Real> dispersion;
    int count;
    int imag;
    Real kx;
    const Real* ky;
    Real kyShift;
};

/// One step of   h' = h − M dt [ a φ₁ (w h + g) + b φ₂ δ + (c₃ φ₃ + c₂ φ₂) δ² ],
/// where g = FFT(∂f/∂u + local terms), M is the mobility and the φ are taken at −M dt (w + shift).
/// With N = g − shift · h,  δ = N₀ − N₁  and  δ² = δ − ratio (N₁ − N₂).
struct StepWeights {
    double dt = 0;
    double shift = 0;
    double a = 0;
    double b = 0;
    double c2 = 0;
    double c3 = 0;
    double ratio = 0;
    double stiffK2 = 1e9; ///< from stiffBeyond()

    static StepWeights euler(double dt) { return {.dt = dt, .a = 1}; }
    /// Follows an Euler step, and makes it a Runge–Kutta step of second order.
    static StepWeights corrector(double dt) { return {.dt = dt, .b = 1}; }
    /// Adams–Bashforth after steps of `last` and `before`; of second order if `before` is 0.
    static StepWeights adams(double dt, double last, double before);
};

/// The k² beyond which e^z vanishes in a number of so many binary digits.
double stiffBeyond(const Model& model, int field, double dt, double shift, int digits);

/// The past of a column. The oldest entries are overwritten with the newest.
template <class Real>
struct ColumnHistory {
    const Real* h0;
    const Real* h1;
    Real* h2; ///< receives h'
    const Real* g1;
    Real* g2; ///< receives g
};

/// Sums of squares over modes.
struct StepSums {
    double change = 0;   ///< of h' − h
    double lastTerm = 0; ///< of the term of highest order, which estimates the error
};

template <class Real>
StepSums advanceColumn(const Column<Real>& column, const StepWeights& weights,
                       const std::complex<Real>* g, const ColumnHistory<Real>& history);

/// Sums over modes of P = |h|².
struct SpectrumSums {
    double power = 0;     ///< P
    double quadratic = 0; ///< w P
    double stressXX = 0;  ///< −w' kx² P
    double stressYY = 0;
    double stressXY = 0;
    double kx4 = 0; ///< kx⁴ P
    double ky4 = 0;

    void add(const SpectrumSums& other, double weight);
};

/// Measures a stored column, and copies it to `out` for FFTW.
template <class Real>
SpectrumSums emitColumn(const Column<Real>& column, const Real* h, std::complex<Real>* out);

} // namespace pfc
