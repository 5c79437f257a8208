#pragma once

#include "core/base/array2.h"
#include "core/grid/box.h"

// Planes through a box of three dimensions. One that is normal to x has y across and z up, one
// normal to y has x and z, and one normal to z has x and y.

namespace pfc {

enum class Direction { X, Y, Z };

/// (across, up, along the normal)
constexpr Point flattened(Point p, Direction normal)
{
    return normal == Direction::X   ? Point{p.y, p.z, p.x}
           : normal == Direction::Y ? Point{p.x, p.z, p.y}
                                    : p;
}

/// The inverse.
constexpr Point lifted(Point p, Direction normal)
{
    return normal == Direction::X ? Point{p.z, p.x, p.y} : flattened(p, normal);
}

/// A box of one layer. One that has no more is its own plane.
Box planeOf(const Box& box, Direction normal);

/// The field on the plane at a share of the way through the box.
Field sliceOf(const Field& field, GridSize size, Direction normal, double share);

} // namespace pfc
