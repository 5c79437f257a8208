#pragma once

#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/base/registry.h"
#include "core/model/local_energy.h"
#include "core/model/polynomial.h"

#include <map>

namespace pfc {

struct ModelKind;
struct Model;

/// A number that may change while a scene runs.
struct ParameterKind {
    std::string_view name; ///< as a command names it
    int rank = 100;
    std::string_view model; ///< whose own it is, or empty for one that every scene has
    const char* symbol = "";
    Words help;
    Range range;
    Range usual;         ///< what its slider spans
    double fallback = 0; ///< where a scene leaves it out
    double Model::* member = nullptr;
    Words label; ///< with one, its slider stands beside those of r and ψ₀
};

/// A free energy with its parameters. Each of its fields follows ∂u/∂t = M ∇²μ, with μ = δF/δu, or
/// −M μ where mass is not conserved. The first field is ψ.
struct Model {
    Named<ModelKind> kind = "triangular";
    double r = -0.25;
    double psi0 = 0.285;               ///< the mean of ψ
    std::map<std::string, double> own; ///< the kind's own parameters that are not at their default
    bool conserved = true;
    double noise = 0;       ///< 𝒟: a liquid has S(k) = 𝒟 / (w(k) + 3ψ₀²)
    double noiseCutoff = 2; ///< noise acts on k up to this, whatever the grid

    double operator[](const ParameterKind& parameter) const;
    void set(const ParameterKind& parameter, double value);

    Polynomial w(int field = 0) const;
    LocalEnergy f() const;

    /// The local energy of a uniform ψ, and its first two derivatives.
    struct Local {
        double energy;
        double force;
        double curvature;
    };
    Local localAt(double psi) const;

    using Uniform = std::array<double, mostFields>;
    /// Each field's value in a uniform box at t = 0.
    Uniform means() const;
    /// The same for any uniform fields, with the derivatives by one of them.
    Local localAt(const Uniform& fields, int by) const;

    /// −1 where atoms are minima of ψ (ψ₀ ≥ 0), +1 where they are maxima.
    double atomSign() const { return psi0 < 0 ? 1 : -1; }

    bool operator==(const Model&) const = default;
};

} // namespace pfc
