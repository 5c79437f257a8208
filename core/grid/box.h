#pragma once

#include "core/base/grid_array.h"
#include "core/base/point.h"

#include <cstddef>
#include <numbers>
#include <string>

namespace pfc {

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
    /// A plane counts as one unit thick, so that its volume is its area.
    double cellDepth() const { return nz > 1 ? dz : 1; }
    /// The free energy F is the integral of f over this.
    double volume() const { return area() * (nz * cellDepth()); }
    /// The side of a cube of this volume, or in a plane that of a square of this area.
    double sideOf(double volume) const { return nz > 1 ? std::cbrt(volume) : std::sqrt(volume); }
    /// The vector without its parts along the axes that the box lacks.
    Point within(Point p) const { return {p.x, ny > 1 ? p.y : 0, nz > 1 ? p.z : 0}; }
    /// The length along each axis, and 0 along those that the box lacks.
    Point extent() const { return within({width(), height(), depth()}); }

    /// The same box, divided into other cells.
    Box dividedInto(GridSize cells) const
    {
        if (cells == size())
            return *this;
        return {cells.nx, cells.ny, width() / cells.nx, height() / cells.ny,
                shear,    cells.nz, depth() / cells.nz};
    }
    /// A box of so many cells like these. A new third axis takes the spacing of the first.
    Box withSize(GridSize cells) const
    {
        return {cells.nx,
                cells.ny,
                dx,
                dy,
                shear,
                cells.nz,
                cells.nz == 1 ? Box().dz : nz == 1 ? dx : dz};
    }
    /// The same cells, with every length multiplied by a factor.
    Box scaled(double factor) const
    {
        return {nx, ny, factor * dx, factor * dy, shear, nz, factor * dz};
    }

    Point position(double i, double j, double k = 0) const
    {
        return {i * dx + shear * j * dy, j * dy, k * dz};
    }

    /// The position of cell i in a row of a field.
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

/// The members of a Box and of a Point that belong to x, y and z, for loops over the axes.
inline constexpr std::array axisCells{&Box::nx, &Box::ny, &Box::nz};
inline constexpr std::array axisSpacings{&Box::dx, &Box::dy, &Box::dz};
inline constexpr std::array axisParts{&Point::x, &Point::y, &Point::z};

/// As NumPy gives a shape: "(192, 256)", with the layers first if there are several.
inline std::string shapeText(GridSize size)
{
    return "(" + (size.nz > 1 ? std::to_string(size.nz) + ", " : "") + std::to_string(size.ny) +
           ", " + std::to_string(size.nx) + ")";
}

/// "256 × 192", with the third number only if there is a third axis.
inline std::string toText(GridSize size)
{
    return std::to_string(size.nx) + " × " + std::to_string(size.ny) +
           (size.nz > 1 ? " × " + std::to_string(size.nz) : "");
}

/// The signed number of periods of entry `index` in a transform of `length` points.
constexpr int signedMode(int index, int length)
{
    return 2 * index <= length ? index : index - length;
}

} // namespace pfc
