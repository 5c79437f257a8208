#pragma once

#include "core/analysis/analysis.h"

// Both maps lie on the grid of `solid`, the share of each cell that is solid, and fade with it.
namespace pfc {

/// From the bond order of the atoms.
OrientationMap latticeOrientation(const std::vector<Atom>& atoms, const Lattice& lattice,
                                  const Field& solid, const Box& box);

/// The direction along stripes, from the structure tensor G∗(∇wave ∇wave).
OrientationMap stripeOrientation(const Field& wave, const Field& solid, const Box& box);

} // namespace pfc
