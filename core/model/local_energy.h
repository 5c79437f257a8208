#pragma once

#include "core/model/model.h"

namespace pfc {

inline constexpr int mostFields = 4;

/// A run of cells, with the values of each field. ψ may be pinned, as in Restoring.
template <class Real>
struct Cells {
    std::array<const Real*, mostFields> fields{};
    int count = 0;
    const float* rate = nullptr;
    const float* pull = nullptr;
};

/// Sums over cells. The curvature is ∂²f/∂u², which the solver's shift has to match.
struct LocalSums {
    double energy = 0;
    double curvature = 0;
    double curvatureSquared = 0;
    double largestCurvature = 0; ///< with the pinning's

    void add(const LocalSums& more)
    {
        energy += more.energy;
        curvature += more.curvature;
        curvatureSquared += more.curvatureSquared;
        largestCurvature = std::max(largestCurvature, more.largestCurvature);
    }
};

/// The loops that derive.h makes from a model's f.
struct LocalEnergy {
    template <class Real>
    using Force = LocalSums (*)(const Model&, int field, const Cells<Real>&, Real* out);

    Force<float> single = nullptr;
    Force<double> exact = nullptr;
    /// Adds f to each cell of `out`.
    void (*addTo)(const Model&, const Cells<float>&, float* out) = nullptr;

    /// out = ∂f/∂u for one field, and the pinning's force. With one field, it may be that field.
    template <class Real>
    LocalSums apply(const Model& model, int field, const Cells<Real>& cells, Real* out) const
    {
        if constexpr (std::is_same_v<Real, float>)
            return single(model, field, cells, out);
        else
            return exact(model, field, cells, out);
    }
};

/// f = ψ⁴/4
LocalEnergy quarticWell();

} // namespace pfc
