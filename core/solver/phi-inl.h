// The weights of exponential integrators, for vectors. Working them out for every mode in every
// step is cheaper than reading tables from memory, and lets dt, r, the shift and the box change at
// any step. Highway includes this once for each instruction set.
#if defined(PFC_PHI_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef PFC_PHI_INL_H
#undef PFC_PHI_INL_H
#else
#define PFC_PHI_INL_H
#endif

#include "core/solver/dispersion.h"

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

#include <limits>
#include <numbers>

HWY_BEFORE_NAMESPACE();
namespace pfc::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// The first `Terms` terms of a polynomial at x = 1 − k².
template <int Terms, class D>
HWY_INLINE hn::Vec<D> evaluate(D d, const Coefficients<hn::TFromD<D>>& polynomial, hn::Vec<D> x)
{
    hn::Vec<D> sum = hn::Set(d, polynomial.c[Terms - 1]);
    for (int n = Terms - 2; n >= 0; --n)
        sum = hn::MulAdd(sum, x, hn::Set(d, polynomial.c[n]));
    return sum;
}

template <class D>
struct Tabulated {
    hn::Vec<D> w;
    hn::Vec<D> slope; ///< dw/dk²
};

/// As Kernel::at(), from the cubics of a KernelTable.
template <class D>
HWY_INLINE Tabulated<D> lookUp(D d, const hn::TFromD<D>* cubics, hn::Vec<D> k2)
{
    using Real = hn::TFromD<D>;
    const auto all = [d](double value) { return hn::Set(d, static_cast<Real>(value)); };
    const auto k = hn::Sqrt(k2);
    const auto inverse = all(1) / (k + all(KernelTable::middle));
    const auto place =
        hn::Min(all(KernelTable::piecesPerU) * k * inverse, all(KernelTable::pieces));
    const auto piece = hn::Floor(place);
    const auto t = place - piece;
    const auto index = hn::ConvertTo(hn::RebindToSigned<D>(), piece * all(4));
    const auto c1 = hn::GatherIndex(d, cubics + 1, index);
    const auto c3 = hn::GatherIndex(d, cubics + 3, index);
    const auto inner = hn::MulAdd(c3, t, hn::GatherIndex(d, cubics + 2, index));
    const auto outer = hn::MulAdd(inner, t, c1);
    const auto byT = hn::MulAdd(hn::MulAdd(c3, t, inner), t, outer);
    return {hn::MulAdd(outer, t, hn::GatherIndex(d, cubics, index)),
            byT * all(KernelTable::piecesPerU * KernelTable::middle / 2) * inverse * inverse /
                hn::Max(k, all(1e-6))};
}

/// φ₁ = (e^z − 1)/z,  φ₂ = (φ₁ − 1)/z,  φ₃ = (φ₂ − ½)/z.
template <class D>
struct Phi {
    hn::Vec<D> first;
    hn::Vec<D> second;
    hn::Vec<D> third;
};

template <class D>
HWY_INLINE Phi<D> phi(D d, hn::Vec<D> z)
{
    using Real = hn::TFromD<D>;
    const auto one = hn::Set(d, 1);
    const auto half = hn::Set(d, 0.5F);
    const auto inverse = one / z;
    // Most modes are so stiff that e^z vanishes.
    constexpr Real stiff = -std::numeric_limits<Real>::digits * std::numbers::ln2_v<Real>;
    if (hn::AllTrue(d, z < hn::Set(d, stiff))) {
        const auto first = hn::Neg(inverse);
        const auto second = (first - one) * inverse;
        return {first, second, (second - half) * inverse};
    }
    const auto far1 = (hn::Exp(d, hn::Clamp(z, hn::Set(d, -60), hn::Set(d, 60))) - one) * inverse;
    const auto far2 = (far1 - one) * inverse;
    const auto far3 = (far2 - half) * inverse;

    // Near 0 those lose their digits, and φ₃ = Σ zⁿ / (n + 3)!.
    constexpr int terms = sizeof(Real) == 4 ? 5 : 12;
    constexpr auto series = [] {
        std::array<Real, terms> inverseFactorials{};
        double factorial = 2;
        for (int n = 0; n < terms; ++n)
            inverseFactorials[n] = static_cast<Real>(1 / (factorial *= n + 3));
        return inverseFactorials;
    }();
    auto near3 = hn::Set(d, series[terms - 1]);
    for (int n = terms - 2; n >= 0; --n)
        near3 = hn::MulAdd(near3, z, hn::Set(d, series[n]));
    const auto near2 = hn::MulAdd(near3, z, half);
    const auto near = hn::Abs(z) < hn::Set(d, 0.35F);
    return {hn::IfThenElse(near, hn::MulAdd(near2, z, one), far1),
            hn::IfThenElse(near, near2, far2), hn::IfThenElse(near, near3, far3)};
}

} // namespace pfc::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
