#pragma once

#include "core/solver/dispersion.h"
#include "core/solver/spectral/mode_layout.h"

#include <complex>

namespace pfc {

/// One line of modes with its wave vectors: kx, ky0 + kyStep · periods[entry], and kz.
template <class Real>
struct Waves {
    const ModeLine& line;
    const Real* periods; ///< padded to whole blocks with a number that no band reaches
    Real kx;
    Real kz;
    Real ky0;
    Real kyStep;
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
    bool draft = false; ///< the last term is measured, and left out

    static StepWeights euler(double dt) { return {.dt = dt, .a = 1}; }
    /// Follows an Euler step, and makes it a Runge–Kutta step of second order.
    static StepWeights corrector(double dt) { return {.dt = dt, .b = 1}; }
    /// Adams–Bashforth after steps of `last` and `before`; of second order if `before` is 0.
    static StepWeights adams(double dt, double last, double before)
    {
        if (before == 0)
            return {.dt = dt, .a = 1, .b = dt / last};
        // The integral of e^(L(dt − s)) over Newton's parabola through the last three N.
        return {.dt = dt,
                .a = 1,
                .b = dt / last,
                .c2 = dt / (last + before),
                .c3 = 2 * dt * dt / (last * (last + before)),
                .ratio = last / before};
    }
};

/// What a step works on. The oldest spectra are overwritten with the newest.
template <class Real>
struct LineStep {
    const StepWeights& weights;
    const Real* h0;
    const Real* h1;
    Real* h2; ///< receives h'
    const Real* g1;
    Real* g2;           ///< receives g
    const float* kicks; ///< as ThermalNoise writes them for this line, or null
};

/// Sums over modes, with P = |h|².
struct SpectrumSums {
    double change = 0;    ///< |h' − h|²
    double lastTerm = 0;  ///< the square of the step's term of highest order
    double power = 0;     ///< P
    double quadratic = 0; ///< w P
    double stressXX = 0;  ///< −w' kx² P
    double stressYY = 0;
    double stressXY = 0;
    double stressZZ = 0;
    double kx4 = 0; ///< kx⁴ P
    double ky4 = 0;

    void add(const SpectrumSums& other, double weight)
    {
        using S = SpectrumSums;
        for (double S::* sum : {&S::change, &S::lastTerm, &S::power, &S::quadratic, &S::stressXX,
                                &S::stressYY, &S::stressXY, &S::stressZZ, &S::kx4, &S::ky4})
            this->*sum += weight * other.*sum;
    }
};

/// Measures a line of the spectrum h, and copies it to `modes` for FFTW. With a `step`, `modes`
/// holds g, and the line is that which the step makes.
template <class Real>
SpectrumSums passLine(const Dispersion<Real>& dispersion, const Waves<Real>& waves, const Real* h,
                      const LineStep<Real>* step, std::complex<Real>* modes);

} // namespace pfc
