#pragma once

#include "core/base/vectorised.h"
#include "core/model/model_kind.h"

namespace pfc {

/// One field's w(k) and mobility, for loops over modes.
template <class Real>
class Dispersion {
public:
    Dispersion() = default;
    Dispersion(const Model& model, int field)
    {
        const Polynomial exact = model.w(field);
        const Polynomial derivative = exact.slope();
        for (int n = 0; n < Polynomial::terms; ++n) {
            w_[n] = static_cast<Real>(exact.c[n]);
            slope_[n] = static_cast<Real>(derivative.c[n]);
        }
        (model.conserved ? conserved_ : free_) =
            static_cast<Real>(model.kind->fields[field].mobility(model));
    }

    PFC_INLINE Real w(Real k2) const { return horner<0, Polynomial::terms>(w_, 1 - k2); }
    PFC_INLINE Real slope(Real k2) const
    {
        return horner<0, Polynomial::terms - 1>(slope_, 1 - k2);
    }
    PFC_INLINE Real mobility(Real k2) const { return conserved_ * k2 + free_; }

private:
    using Coefficients = Real[Polynomial::terms];

    template <int From, int Count>
    static PFC_INLINE Real horner(const Coefficients& c, Real x)
    {
        if constexpr (From == Count - 1)
            return c[From];
        else
            return c[From] + x * horner<From + 1, Count>(c, x);
    }

    Coefficients w_{};
    Coefficients slope_{};
    Real conserved_ = 0;
    Real free_ = 0;
};

} // namespace pfc
