#pragma once

#include "core/base/vectorised.h"
#include "core/free_energy/model_kind.h"

namespace pfc {

/// A Polynomial in the precision of a loop over modes.
template <class Real>
struct Coefficients {
    std::array<Real, Polynomial::terms> c{};

    Coefficients() = default;
    Coefficients(const Polynomial& exact)
    {
        std::ranges::transform(exact.c, c.begin(), [](double x) { return static_cast<Real>(x); });
    }

    template <int From = 0>
    PFC_INLINE Real operator()(Real k2) const
    {
        if constexpr (From == Polynomial::terms - 1)
            return c[From];
        else
            return c[From] + (1 - k2) * operator()<From + 1>(k2);
    }
};

/// One field's w(k) and mobility, for loops over modes.
template <class Real>
struct Dispersion {
    Kernel exact;
    const Real* table = nullptr; ///< its cubics, if it is no polynomial
    /// Beyond this k², a table may be too flat to keep long steps of third order stable.
    Real flatBeyond = 0;
    int degree = 0;
    Coefficients<Real> w;
    Coefficients<Real> slope; ///< dw/dk²
    Real conserved = 0;       ///< the mobility is conserved · k² + free
    Real free = 0;

    Dispersion() = default;
    Dispersion(const Model& model, int field)
        : exact(model.w(field)), degree(exact.polynomial().degree()), w(exact.polynomial()),
          slope(exact.polynomial().slope())
    {
        if (exact.table()) {
            table = exact.table()->template cubics<Real>();
            flatBeyond = static_cast<Real>(std::pow(1.3 * model.equivalent().lastQ, 2));
        }
        (model.conserved ? conserved : free) =
            static_cast<Real>(model.kind->fields[field].mobility(model));
    }
};

} // namespace pfc
