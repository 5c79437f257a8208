#pragma once

#include "core/analysis/solid.h"
#include "core/crystal/structure.h"

#include <vector>

namespace pfc {

/// The peaks of sign · wave in the solid, placed by a quadratic fit, in order of their cells. Their
/// bonds are not yet known. The crests of stripes are not atoms, unless the box has one row.
std::vector<Atom> findAtoms(const Field& wave, const Field& envelope, const Box& box, double sign,
                            const Solid& solid);

/// In three dimensions: the extrema over 3 × 3 × 3 cells that lie further than √−r from ψ₀.
std::vector<Atom> findAtomsInSpace(const Snapshot& snapshot);

} // namespace pfc
