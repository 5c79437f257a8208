#pragma once

#include "core/base/point.h"

#include <cstddef>
#include <numbers>

namespace pfc {

/// The cells along each axis. A field holds them in rows along x: row j + ny k lies at (j, k).
struct GridSize {
    int nx = 1;
    int ny = 1;
    int nz = 1;

    int rows() const { return ny * nz; }
    std::size_t cells() const { return static_cast<std::size_t>(nx) * rows(); }
    bool operator==(const GridSize&) const = default;
};

/// The periodic box. Cell (i, j, k) lies at x = i dx + shear · j dy, y = j dy, z = k dz.
struct Box {
    int nx = 256;
    int ny = 256;
    double dx = std::numbers::pi / 4;
    double dy = std::numbers::pi / 4;
    double shear = 0;
    int nz = 1;
    double dz = std::numbers::pi / 4;

    GridSize size() const { return {nx, ny, nz}; }
    double width() const { return nx * dx; }
    double height() const { return ny * dy; }
    double depth() const { return nz * dz; }
    double area() const { return width() * height(); }
    std::size_t cells() const { return size().cells(); }

    /// A single row of cells is the one-dimensional model, and a single layer the two-dimensional.
    int dimensions() const { return nz > 1 ? 3 : ny > 1 ? 2 : 1; }
    /// What F is the integral of f over.
    double volume() const { return nz > 1 ? area() * depth() : area(); }

    Point position(double i, double j, double k = 0) const
    {
        return {i * dx + shear * j * dy, j * dy, k * dz};
    }

    /// Of cell i in a row of a field.
    Point at(int i, int row) const
    {
        const int k = nz > 1 ? row / ny : 0;
        return position(i, row - k * ny, k);
    }

    /// The inverse of position(), unwrapped.
    Point cell(Point p) const
    {
        return {(p.x - shear * p.y) / dx, p.y / dy, nz > 1 ? p.z / dz : 0};
    }
    /// The wave vector of the mode with m periods along a row and n along a column.
    Point waveVector(int m, int n) const
    {
        const double kx = 2 * std::numbers::pi * m / width();
        return {kx, 2 * std::numbers::pi * n / height() - shear * kx};
    }
    double waveNumberZ(int periods) const { return 2 * std::numbers::pi * periods / depth(); }
    /// The periodic image of a displacement that is less than half the box along each edge.
    Point nearestImage(Point d) const
    {
        const Point c = cell(d);
        return position(c.x - nx * std::round(c.x / nx), c.y - ny * std::round(c.y / ny),
                        nz > 1 ? c.z - nz * std::round(c.z / nz) : 0);
    }

    bool operator==(const Box&) const = default;
};

/// The signed number of periods of entry `index` in a transform of `length` points.
constexpr int signedMode(int index, int length)
{
    return 2 * index <= length ? index : index - length;
}

} // namespace pfc
