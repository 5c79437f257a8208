#pragma once

#include "core/base/grid_array.h"
#include "core/grid/box.h"

#include <optional>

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

/// A plane through a box of three dimensions. Views show it, and tools work in it.
struct Slice {
    Box box;
    Direction normal = Direction::Z;
    double share = 0.5; ///< of the way through the box

    /// None for a box that is a plane or a row, since that is shown whole.
    static std::optional<Slice> through(const Box& box, Direction normal, double share);

    /// Where a point of the plane lies in the box. Its depth is rounded to 0.01.
    Point toBox(Point onPlane) const;
    /// The values on the plane of a field that covers the box.
    Field cut(const Field& field) const;
};

} // namespace pfc
