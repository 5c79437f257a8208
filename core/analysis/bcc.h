#pragma once

#include "core/analysis/structure.h"
#include "core/simulation/snapshot.h"

namespace pfc {

/// The edges of a cube, each of unit length.
using CubeAxes = std::array<Point, 3>;

inline constexpr CubeAxes boxAxes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

/// The least angle, in radians, that turns one cube into the other.
double angleBetween(const CubeAxes& a, const CubeAxes& b);

/// The axis, of unit length, of the least turn that takes the box's axes to these.
Point axisOfTurn(const CubeAxes& axes);

struct Shell {
    std::array<int, 14> atoms{}; ///< the nearest first
    int count = 0;
    CubeAxes axes; ///< of a bcc atom
};

/// The extrema over 3 × 3 × 3 cells that lie further than √−r from ψ₀, in order of their cells.
std::vector<Atom> findAtomsInSpace(const Snapshot& snapshot);

/// Each atom's nearest neighbours. It sets the atom's order, coordination and volume.
std::vector<Shell> classifyBcc(std::vector<Atom>& atoms, const Box& box);

} // namespace pfc
