#pragma once

#include "core/base/point.h"
#include "core/scene/raster.h"

#include <optional>
#include <variant>
#include <vector>

// Shapes are given in the scene's undeformed box, where cell (i, j) lies at (i dx, j dy). They keep
// their place in the material under load, and wrap round the periodic edges.
namespace pfc {

struct Everywhere {
    bool operator==(const Everywhere&) const = default;
};

/// In three dimensions it is a ball, and a stroke is a tube.
struct Disc {
    Point centre;
    double radius = 10;
    bool operator==(const Disc&) const = default;
};

/// A side as long as the box or longer has no edge: the rectangle is then a band.
struct Rectangle {
    Point centre;
    double width = 20;
    double height = 20;
    std::optional<double> depth; ///< the whole box's if absent

    bool operator==(const Rectangle&) const = default;
};

/// All that is within `radius` of a path: a brush stroke, or with two points a line.
struct Stroke {
    std::vector<Point> points;
    double radius = 5;
    bool operator==(const Stroke&) const = default;
};

struct Polygon {
    std::vector<Point> points;
    bool operator==(const Polygon&) const = default;
};

/// Where a mask, stretched over a rectangle, is above ½.
struct Picture {
    Point centre;
    double width = 20;
    double height = 20;
    Raster mask;
    bool operator==(const Picture&) const = default;
};

using Shape = std::variant<Everywhere, Disc, Rectangle, Stroke, Polygon, Picture>;

/// Replaces its centre, or each of its points.
template <class Map>
void mapPoints(Shape& shape, const Map& map)
{
    std::visit(
        [&](auto& held) {
            if constexpr (requires { held.centre; })
                held.centre = map(held.centre);
            if constexpr (requires { held.points; })
                for (Point& point : held.points)
                    point = map(point);
        },
        shape);
}

} // namespace pfc
