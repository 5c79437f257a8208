#pragma once

#include "core/base/vectorised.h"

#include <bit>
#include <cstdint>
#include <limits>
#include <numbers>
#include <type_traits>

// The weights of exponential integrators, free of branches and calls so that their loops vectorise.
// Working them out for every mode in every step is cheaper than reading tables from memory, and
// lets dt, r, the shift and the box change at any step.
namespace pfc {

/// φ₁ = (e^z − 1)/z,  φ₂ = (φ₁ − 1)/z,  φ₃ = (φ₂ − ½)/z.
template <class Real>
struct Phi {
    Real first;
    Real second;
    Real third;
};

/// Σ zⁿ / (n + From)!, to rounding for |z| ≤ ln 2 / 2.
template <class Real, int From = 3>
PFC_INLINE Real phiSeries(Real z)
{
    constexpr Real coefficient = [] {
        double factorial = 1;
        for (int n = 2; n <= From; ++n)
            factorial *= n;
        return static_cast<Real>(1 / factorial);
    }();
    if constexpr (From == (std::is_same_v<Real, float> ? 7 : 14))
        return coefficient;
    else
        return coefficient + z * phiSeries<Real, From + 1>(z);
}

template <class Real>
PFC_INLINE Phi<Real> phi(Real z)
{
    using Bits = std::conditional_t<std::is_same_v<Real, float>, std::uint32_t, std::uint64_t>;
    constexpr int mantissaBits = std::numeric_limits<Real>::digits - 1;
    // Adding this rounds to an integer, and leaves its biased value in the low bits.
    constexpr Real rounder =
        Real(1.5) * (Bits{1} << mantissaBits) + Real(std::numeric_limits<Real>::max_exponent - 1);

    // z = n ln 2 + x. With n = 0 the series at x is the answer; otherwise it gives e^z = 2ⁿ eˣ.
    const Real raised = z < -60 ? Real(-60) : z;
    const Real bounded = raised > 60 ? Real(60) : raised;
    const Real shifted = bounded * std::numbers::log2e_v<Real> + rounder;
    const Real n = shifted - rounder;
    const Real x = bounded - n * std::numbers::ln2_v<Real>;
    const Real near3 = phiSeries(x);
    const Real near2 = Real(0.5) + x * near3;
    const Real near1 = 1 + x * near2;

    const Real power =
        std::bit_cast<Real>(static_cast<Bits>(std::bit_cast<Bits>(shifted) << mantissaBits));
    const bool near = n == 0;
    const Real inverse = 1 / (near ? Real(1) : z);
    const Real far1 = (power * (1 + x * near1) - 1) * inverse;
    const Real far2 = (far1 - 1) * inverse;
    const Real far3 = (far2 - Real(0.5)) * inverse;
    return {near ? near1 : far1, near ? near2 : far2, near ? near3 : far3};
}

/// The same where z is so negative that e^z is 0.
template <class Real>
PFC_INLINE Phi<Real> stiffPhi(Real z)
{
    const Real inverse = 1 / z;
    const Real second = (-inverse - 1) * inverse;
    return {-inverse, second, (second - Real(0.5)) * inverse};
}

} // namespace pfc
