#pragma once

#include "core/analysis/analysis.h"
#include "core/crystal/neighbours.h"

namespace pfc {

/// Each pair of nearest neighbours, once. `neighbours` are those of `atoms`.
std::vector<std::array<Point, 2>> bondsBetween(const std::vector<Atom>& atoms,
                                               const std::vector<Neighbourhood>& neighbours);

/// Takes an analysis whose atoms are the centres of a honeycomb's rings, with their neighbours. It
/// puts an atom at the centroid of each of their triangles in place of them, and finds the rings
/// and the bonds.
void turnIntoRings(Analysis& analysis, const std::vector<Neighbourhood>& neighbours,
                   const Lattice& honeycomb, Detail detail);

} // namespace pfc
