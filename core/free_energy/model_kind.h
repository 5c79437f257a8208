#pragma once

#include "core/free_energy/crystal_theory.h"
#include "core/free_energy/derive.h"
#include "core/free_energy/formula/formula.h"
#include "core/free_energy/phase_diagrams.h"
#include "core/free_energy/works_in.h"
#include "core/grid/box.h"
#include "core/theory/alloy_phases.h"
#include "core/theory/usual_crystals.h"

namespace pfc {

/// A number that depends on the parameters.
using ModelNumber = std::function<double(const Model&)>;

struct FieldKind {
    std::string_view name;
    std::function<Polynomial(const Model&, const Polynomial& k2)> w;
    ModelNumber mobility = [](const Model&) { return 1.0; };
    /// The uniform value at t = 0 of any field but ψ, which is painted.
    ModelNumber start = [](const Model&) { return 0.0; };
    /// In its place, a parameter that is the field's mean at all times, as ψ₀ is that of ψ.
    std::optional<ParameterKind> mean;
};

/// A field with each of its modes multiplied by V(k), as a further argument of f. It costs two
/// transforms a step.
struct FilterKind {
    int field = 0;
    std::function<Ratio(const Model&, const Polynomial& k2)> v;
};

class TypedEnergy;

/// All that there is to say of a model:   F = ∫ Σ ½ u w(∇²) u + f(u, …),  summed over its fields.
struct ModelKind {
    std::string_view name;
    int rank = 100;
    Words title;
    std::vector<ParameterKind> parameters; ///< its own, beside commonParameters()
    std::vector<FieldKind> fields;
    std::vector<FilterKind> filters;
    LocalEnergyOf local; ///< f

    bool hasAtoms = true;
    Named<Lattice> lattice = "triangular"; ///< what its grains are painted as
    ModelNumber waveNumber; ///< of the lattice's first waves, where w is lowest. It is 1 if absent
    /// Whether its lattice constant relaxes as in the usual model, whose theory a Lattice knows.
    bool relaxesAsUsual = false;
    /// The factor by which the other fields' means change that constant.
    ModelNumber swelling;
    std::array<const Phases*, 3> phases{}; ///< its phase diagram in one, two and three dimensions
    /// The phases along the mean of the second field, at this r, in two dimensions.
    std::vector<MixtureBand> (*mixture)(const Model&) = nullptr;

    /// Throws InputError, which names the parameters, if they leave F without a lower bound.
    std::function<void(const Model&)> check;

    /// The same free energy as a user would type it, to start a formula from.
    Formula spelling;
    /// Of a formula, which has this in place of `local` and its field's w. Else it is null.
    std::shared_ptr<const TypedEnergy> typed;

    /// The second field is a composition, if a parameter is its mean.
    static constexpr int compositionField = 1;

    /// The parameter that is the mean of a field, or null.
    const ParameterKind* meanOf(int field) const
    {
        if (field == 0)
            return &commonParameters()[1];
        return field < std::ssize(fields) && fields[field].mean ? &*fields[field].mean : nullptr;
    }
    const ParameterKind* composition() const { return meanOf(compositionField); }
};

/// Whether its phase diagram is that of its `mixture`.
inline bool hasMixture(const Model& model, const Box& box)
{
    return model.kind->mixture && model.conserved && inAPlane.holds(model, box);
}

} // namespace pfc
