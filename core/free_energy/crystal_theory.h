#pragma once

#include "core/crystal/lattice.h"
#include "core/free_energy/model.h"
#include "core/free_energy/works_in.h"

// What theory says that a fill should look like in a given model.
namespace pfc {

/// A lattice for a plane is refused in three dimensions, except the usual one. That is the default
/// of a scene's `lattice`, and gives way to bcc.
WorksIn worksIn(const Lattice& lattice);

/// The lattice constant at rest: the distance between atoms or stripes, or the edge of the cube.
double latticeSpacing(const Model& model, const Lattice& lattice);
/// The same for the model's own lattice.
double latticeSpacing(const Model& model);

/// The density of the liquid that coexists with the crystal, with the sign of ψ₀.
double coexistingLiquid(const Model& model, const Box& box);

/// The envelope of a crystal that coexists with its liquid, fitted to one-mode theory. For r
/// above −0.02 it stays at its value there.
double crystalEnvelope(double r);

/// The envelope that thermal noise gives a liquid.
double noiseEnvelope(const Model& model, int dimensions);

} // namespace pfc
