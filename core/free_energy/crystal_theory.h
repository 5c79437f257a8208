#pragma once

#include "core/crystal/lattice.h"
#include "core/free_energy/model.h"
#include "core/free_energy/works_in.h"

// What theory says that a fill should look like in a given model.
namespace pfc {

/// A lattice for a plane is refused in three dimensions, except the usual one. That is the default
/// of a scene's `lattice`, and gives way to bcc.
WorksIn worksIn(const Lattice& lattice);

/// How a model orders.
struct Habit {
    const Lattice* lattice = nullptr; ///< what is painted and counted
    double q = 1;                     ///< the valley of w in which its first waves lie
    double sign = 1; ///< +1 if its sites are maxima of ψ, and −1 if they are minima

    /// The same for its atoms.
    double atomSign() const { return lattice->ringsOn.empty() ? sign : -sign; }
};
/// For a formula it asks theory, which takes some milliseconds the first time. Where the liquid is
/// stable, the answer is the crystal that is nearest in density.
Habit habitOf(const Model& model, const Box& box);
inline const Lattice& latticeOf(const Model& model, const Box& box)
{
    return *habitOf(model, box).lattice;
}

/// The lattice constant at rest: the distance between atoms or stripes, or the edge of the cube.
double latticeSpacing(const Model& model, const Lattice& lattice);
/// A seed of this density. Where no crystal can exist it is still a healthy one, which then melts.
Crystal crystalOf(const Model& model, const Lattice& lattice, double density);

/// The density of the liquid that coexists with the crystal, on the model's side of the diagram.
double coexistingLiquid(const Model& model, const Box& box);

/// The envelope of a crystal that coexists with its liquid, fitted to one-mode theory. For r
/// above −0.02 it stays at its value there. `heat` is added to r.
double crystalEnvelope(const Equivalent& like, double heat = 0);

/// The envelope that thermal noise gives a liquid.
double noiseEnvelope(const Model& model, int dimensions);

} // namespace pfc
