#pragma once

#include "core/analysis/neighbours.h"

namespace pfc {

/// In a triangular lattice, the pairs of a five-fold and a seven-fold atom. In a square one, the
/// triangles of bonds whose lattice vectors do not close. Those that cancel within a core, as
/// round a vacancy, are left out.
std::vector<Dislocation> findDislocations(const std::vector<Atom>& atoms,
                                          const std::vector<Neighbourhood>& neighbours,
                                          const Box& box, Order lattice, double spacing);

} // namespace pfc
