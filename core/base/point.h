#pragma once

#include <cmath>
#include <numbers>

namespace pfc {

/// A position or a displacement, in units of 1/q₀. In the plane, z is 0.
struct Point {
    double x = 0;
    double y = 0;
    double z = 0;

    bool operator==(const Point&) const = default;
};

constexpr Point operator+(Point a, Point b)
{
    return {a.x + b.x, a.y + b.y, a.z + b.z};
}
constexpr Point operator-(Point a, Point b)
{
    return {a.x - b.x, a.y - b.y, a.z - b.z};
}
constexpr Point operator*(double factor, Point a)
{
    return {factor * a.x, factor * a.y, factor * a.z};
}
constexpr double dot(Point a, Point b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}
constexpr Point cross(Point a, Point b)
{
    return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
inline double norm(Point a)
{
    return std::sqrt(dot(a, a));
}

/// Turned anticlockwise about z, by an angle in radians.
inline Point rotated(Point a, double angle)
{
    const double c = std::cos(angle);
    const double s = std::sin(angle);
    return {c * a.x - s * a.y, s * a.x + c * a.y, a.z};
}

/// The same about any axis. One of no length stands for z.
inline Point rotated(Point a, double angle, Point axis)
{
    if (axis.x == 0 && axis.y == 0)
        return rotated(a, axis.z < 0 ? -angle : angle);
    const Point unit = (1 / norm(axis)) * axis;
    return std::cos(angle) * a + std::sin(angle) * cross(unit, a) +
           (1 - std::cos(angle)) * dot(unit, a) * unit;
}

/// One degree in radians.
inline constexpr double degree = std::numbers::pi / 180;

} // namespace pfc
