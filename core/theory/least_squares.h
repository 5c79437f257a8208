#pragma once

#include "core/base/point.h"

#include <optional>
#include <vector>

namespace pfc {

/// c₀, c₁, … of the polynomial c₀ + c₁ x + … that is closest to the points. None if they are too
/// few to fix it. Each point's error is multiplied by its weight, if there are weights.
std::optional<std::vector<double>> fitPolynomial(const std::vector<Point>& points, int order,
                                                 const std::vector<double>& weights = {});

struct Line {
    double intercept = 0;
    double slope = 0;
    double operator()(double x) const { return intercept + slope * x; }
};

std::optional<Line> fitLine(const std::vector<Point>& points);
/// The closest line through the origin.
std::optional<Line> fitProportion(const std::vector<Point>& points);

/// The indices of the points, which are in rising order of x, on their lower convex hull.
std::vector<int> lowerHull(const std::vector<Point>& points);

} // namespace pfc
