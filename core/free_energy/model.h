#pragma once

#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/base/registry.h"
#include "core/free_energy/local_energy.h"

#include <map>

namespace pfc {

struct Lattice;
struct ModelKind;
struct Model;

/// A number that may change while a scene runs.
struct ParameterKind {
    std::string name; ///< its key in a scene. Two models may use the same
    const char* symbol = "";
    Words help;
    Range range;
    Range usual;                      ///< what its slider spans
    double fallback = 0;              ///< where a scene leaves it out
    double Model::* member = nullptr; ///< of one that every model has
    Words label;                      ///< with one, its slider stands beside those of r and ψ₀
};

/// r, ψ₀ and the noise, which every model has.
std::span<const ParameterKind> commonParameters();

/// A free energy with its parameters. Each of its fields follows ∂u/∂t = M ∇²μ, with μ = δF/δu, or
/// −M μ where mass is not conserved. The first field is ψ.
struct Model {
    Named<ModelKind> kind = "triangular";
    double r = -0.25;
    double psi0 = 0.285;               ///< the mean of ψ
    std::map<std::string, double> own; ///< further parameters, where not at their default
    bool conserved = true;
    double noise = 0;       ///< 𝒟: a liquid has S(k) = 𝒟 / (w(k) + 3ψ₀²)
    double noiseCutoff = 2; ///< noise acts on k up to this, whatever the grid
    /// What is painted and counted. If absent, that is the kind's own, or the one that is stable.
    std::optional<Named<Lattice>> lattice;

    double operator[](const ParameterKind& parameter) const;
    void set(const ParameterKind& parameter, double value);

    /// The common parameters, the model's own, and then those of other models. A scene may hold
    /// these too, so that its model can be changed, but they have no effect. A formula holds none
    /// of them.
    std::vector<const ParameterKind*> parameters() const;
    /// The first of those that has this name, or null.
    const ParameterKind* find(std::string_view name) const;
    /// Whether the parameter has an effect in this model.
    bool uses(std::string_view name) const;

    Kernel w(int field = 0) const;
    LocalEnergy f() const;
    /// w and f as theory takes them. None for a model of several fields.
    std::optional<Material> material() const;

    /// Its own kind, or for a formula the kind that it spells out. Null for any other formula, of
    /// which only theory can say what it makes.
    const ModelKind* builtIn() const;
    /// The usual model that is most like it.
    Equivalent equivalent() const;
    /// The k of the first valley of w, in which a lattice has its first waves.
    double waveNumber() const { return equivalent().q; }
    bool hasAtoms() const;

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

    /// The side of the phase diagram that it lies on: −1 below the centre, and +1 from there on. In
    /// the usual model that is the sign of ψ₀.
    double side() const { return psi0 < equivalent().centre ? -1 : 1; }

    bool operator==(const Model&) const = default;
};

} // namespace pfc
