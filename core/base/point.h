#pragma once

#include <cmath>
#include <numbers>

namespace pfc {

/// A position or a displacement in the plane, in units of 1/q₀.
struct Point {
    double x = 0;
    double y = 0;
    bool operator==(const Point&) const = default;
};

constexpr Point operator+(Point a, Point b)
{
    return {a.x + b.x, a.y + b.y};
}

constexpr Point operator-(Point a, Point b)
{
    return {a.x - b.x, a.y - b.y};
}

constexpr Point operator*(double factor, Point a)
{
    return {factor * a.x, factor * a.y};
}

constexpr double dot(Point a, Point b)
{
    return a.x * b.x + a.y * b.y;
}

inline double norm(Point a)
{
    return std::sqrt(dot(a, a));
}

/// Turned anticlockwise by an angle in radians.
inline Point rotated(Point a, double angle)
{
    const double c = std::cos(angle);
    const double s = std::sin(angle);
    return {c * a.x - s * a.y, s * a.x + c * a.y};
}

/// One degree in radians.
inline constexpr double degree = std::numbers::pi / 180;

} // namespace pfc
