#pragma once

#include "core/base/point.h"

#include <optional>
#include <vector>

// A trace is one or two values over time, as points (time, y, z).
namespace pfc {

/// Adds a point in place of any later ones. The trace keeps its span and its last two points, and
/// is thinned when it is full.
void addToTrace(std::vector<Point>& trace, Point point);

/// The slope of one value since a time, and at least between the last two points.
std::optional<double> slopeSince(const std::vector<Point>& trace, double since,
                                 double Point::* value = &Point::y);

} // namespace pfc
