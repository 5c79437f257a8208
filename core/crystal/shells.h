#pragma once

#include "core/crystal/lattice.h"

#include <span>

// The adaptive common-neighbour test, which tells cubic lattices apart by the bonds within each
// atom's shell of neighbours.
namespace pfc {

struct Near {
    double distance2;
    int atom;
    Point vector;
};

struct ShellRule {
    double reach = 0; ///< between the last neighbours of the shell and the next
    int count = 0;    ///< of the atoms in a shell
    /// The edge of the cube over the distance of the nth nearest neighbour.
    double (*edgeOver)(int n) = nullptr;
    double longestBond = 0; ///< in edges of the cube
    /// The lattice's axes if the shell is one of its own. `bonds` counts each atom's within it.
    std::optional<CubeAxes> (*axesOf)(std::span<const Near> shell,
                                      std::span<const int> bonds) = nullptr;
};

/// As Lattice::classify.
std::vector<Shell> classifyByShells(std::vector<Atom>& atoms, const Box& box,
                                    const Lattice& lattice, const ShellRule& rule);

/// With its first axis along `first`, and its second as near to `second` as can be.
CubeAxes cubeAlong(Point first, Point second);

} // namespace pfc
