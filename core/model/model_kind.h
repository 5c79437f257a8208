#pragma once

#include "core/grid/box.h"
#include "core/model/derive.h"
#include "core/model/lattice.h"
#include "core/theory/alloy_phases.h"
#include "core/theory/phases.h"
#include "core/theory/unit_cell.h"

namespace pfc {

struct FieldKind {
    std::string_view name;
    Polynomial (*w)(const Model&, const Polynomial& k2) = nullptr;
    double (*mobility)(const Model&) = [](const Model&) { return 1.0; };
    /// The uniform value at t = 0 of any field but ψ, which is painted.
    double (*start)(const Model&) = [](const Model&) { return 0.0; };
    /// In its place, a parameter that is the field's mean at all times, as ψ₀ is that of ψ.
    const ParameterKind* mean = nullptr;
};

/// A field with each of its modes multiplied by V(k), as a further argument of f. It costs two
/// transforms a step.
struct FilterKind {
    int field = 0;
    Ratio (*v)(const Model&, const Polynomial& k2) = nullptr;
};

/// A phase diagram, with all lists from ψ₀ = 0 outwards to the liquid.
struct Phases {
    struct Region {
        Words name;
        Words sentence;
        int colour = 0;
        double labelDepth = 0.8; ///< where its name stands, from the top of the diagram
        /// Of a single phase, in one-mode theory.
        std::optional<double> (*energy)(double r, double psi0) = nullptr;
    };
    std::vector<Region> regions; ///< a phase, its band with the next, that phase, and so on
    std::vector<TieLine> (*ties)(double r) = nullptr; ///< by the best theory at hand, at once
    std::vector<TieLine> (*oneModeTies)(double r) = nullptr;

    /// The last phase before the liquid, with all its harmonics, if `ties` knows it so.
    std::optional<RelaxedCrystal> (*crystal)(double r, double psi0) = nullptr;

    void (*refine)() = nullptr; ///< makes it exact, which may take a second

    PhaseState at(const Model& model) const
    {
        return phaseAmong(ties(model.r), model.r, model.psi0);
    }
};

/// All that there is to say of a model:   F = ∫ Σ ½ u w(∇²) u + f(u, …),  summed over its fields.
struct ModelKind {
    std::string_view name;
    int rank = 100;
    Words title;
    std::vector<FieldKind> fields;
    std::vector<FilterKind> filters;
    LocalEnergyOf local = nullptr; ///< f

    bool hasAtoms = true;
    Lattice lattice = Lattice::Triangular; ///< what it is painted with, in two dimensions
    /// The relaxed lattice constant, where it is known better than in one mode.
    std::optional<double> (*spacing)(double r, double psi0) = nullptr;
    /// The factor on that constant, by the other fields' means.
    double (*swelling)(const Model&) = nullptr;
    const Phases* (*phases)(int dimensions) = nullptr;
    /// The phases along the mean of the second field, at this r, in two dimensions.
    std::vector<MixtureBand> (*mixture)(const Model&) = nullptr;

    /// Throws InputError, which names the parameters, if they leave F without a lower bound.
    void (*check)(const Model&) = nullptr;

    /// The parameter that is the mean of the second field, or null.
    const ParameterKind* composition() const
    {
        return fields.size() > 1 ? fields[1].mean : nullptr;
    }
};

/// Null if the model has no phase diagram there.
const Phases* phasesOf(const Model& model, const Box& box);

/// Whether its phase diagram is that of its `mixture`.
inline bool hasMixture(const Model& model, const Box& box)
{
    return model.kind->mixture && model.conserved && box.dimensions() == 2;
}

} // namespace pfc
