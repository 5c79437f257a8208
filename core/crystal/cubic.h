#pragma once

#include "core/crystal/structure.h"

// Orientations of crystals that have the symmetry of a cube.
namespace pfc {

inline constexpr CubeAxes boxAxes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

/// The least angle, in radians, that turns one cube into the other.
double angleBetween(const CubeAxes& a, const CubeAxes& b);
/// The axis, of unit length, of the least turn that takes the box's axes to these.
Point axisOfTurn(const CubeAxes& axes);
/// The mean of two cubes that are turned nearly alike, with this share of the second.
CubeAxes meanOf(CubeAxes mean, const CubeAxes& other, double share);
/// 1 for cubes that are turned alike, and 0 on average for random ones.
double likenessOf(const CubeAxes& one, const CubeAxes& other);

} // namespace pfc
