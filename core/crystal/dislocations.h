#pragma once

#include "core/base/grid_array.h"
#include "core/crystal/lattice.h"

namespace pfc {

using Atoms = std::vector<Atom>;
using Neighbours = std::vector<Neighbourhood>;

/// Sums over the neighbours of some atoms, by which a lattice judges a defect among them.
struct Surroundings {
    std::complex<float> bondOrder; ///< with the lattice's symmetry
    int foreignExcess = 0;         ///< how many more lie on other lattices than on this one
    int atSurface = 0;

    void add(const Neighbourhood& around, const Atoms& atoms, const Lattice& lattice);
};

/// The dislocations that the lattice finds, which must have a way to find them. Those that cancel
/// within one core, as round a vacancy, are left out.
std::vector<Dislocation> findDislocations(const Atoms& atoms, const Neighbours& neighbours,
                                          const Box& box, const Lattice& lattice, double spacing);

/// Atoms place a core only to the nearest atom. This moves each that lies alone to the centroid of
/// the dip that it makes in the envelope, which moves smoothly.
void refineCores(std::vector<Dislocation>& dislocations, const Field& envelope, const Box& box,
                 double spacing);

} // namespace pfc
