#pragma once

#include "core/crystal/structure.h"
#include "core/grid/box.h"

#include <functional>
#include <vector>

namespace pfc {

struct Bond {
    int to = 0;
    Point vector;    ///< to the periodic image that is the neighbour
    double edge = 0; ///< the length of the Voronoi edge that it crosses, or 0 if that is open
};

struct Neighbourhood {
    std::vector<Bond> bonds; ///< anticlockwise
    bool closed = false;     ///< false at a surface
};

/// The Delaunay neighbours of each atom in the periodic box. A triangle is part of the crystal if
/// it is small, or if it is no larger than a defect's core and isSolid(its circumcentre) holds.
std::vector<Neighbourhood> findNeighbours(const std::vector<Atom>& atoms, const Box& box,
                                          const std::function<bool(Point)>& isSolid);

/// Sets each atom's coordination, area and bond order, and which of the lattices it lies on.
void classifyAtoms(std::vector<Atom>& atoms, const std::vector<Neighbourhood>& neighbours,
                   const std::vector<const Lattice*>& lattices);

/// In a crystal that is sheared far, no atom has the sixfold or fourfold symmetry of its lattice.
/// This marks those whose neighbours lie in opposite pairs, as in any strained
/// lattice.
void classifyStrainedAtoms(std::vector<Atom>& atoms, const std::vector<Neighbourhood>& neighbours,
                           const Lattice& lattice);

} // namespace pfc
