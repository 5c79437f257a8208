#pragma once

#include "core/analysis/neighbours.h"
#include "core/base/array2.h"

namespace pfc {

/// In a triangular lattice, the pairs of a five-fold and a seven-fold atom. In a square one, the
/// triangles of bonds whose lattice vectors do not close. Those that cancel within a core, as
/// round a vacancy, are left out.
std::vector<Dislocation> findDislocations(const std::vector<Atom>& atoms,
                                          const std::vector<Neighbourhood>& neighbours,
                                          const Box& box, Order lattice, double spacing);

/// Atoms place a core only to the nearest atom. This moves each that lies alone to the centroid of
/// the dip that it makes in the envelope, which moves smoothly.
void refineCores(std::vector<Dislocation>& dislocations, const Field& envelope, const Box& box,
                 double spacing);

} // namespace pfc
