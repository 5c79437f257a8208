#pragma once

#include "core/base/point.h"

#include <array>
#include <complex>
#include <optional>
#include <vector>

// What analysis finds in a crystal. Positions lie in the deformed box, and angles are in radians.
namespace pfc {

enum class Order { Disordered, Triangular, Square, Bcc };

struct Atom {
    Point position;
    float roundness = 1;  ///< the ratio of the two curvatures of its peak
    int coordination = 0; ///< its Delaunay neighbours, but 4 if square and 0 at a surface
    Order order = Order::Disordered;
    /// The mean of exp(i n θ) over its bonds, weighted by their Voronoi edges, for n = 6 and 4.
    std::complex<float> psi6{};
    std::complex<float> psi4{};
    float area =
        0; ///< of its Voronoi cell, or 0 at a surface. In three dimensions, areas are volumes
    int grain = -1; ///< an index into the grains, or −1
    int id = -1;    ///< which it keeps from frame to frame

    /// Of its rows to x, in a plane.
    float angle() const { return order == Order::Square ? std::arg(psi4) / 4 : std::arg(psi6) / 6; }
};

struct Dislocation {
    Point position;
    /// A lattice vector. The extra rows of atoms lie on its left, where the stem of ⊥ points.
    Point burgers;

    int id = -1;                   ///< which it keeps from frame to frame
    std::optional<Point> velocity; ///< through the crystal, once it has been seen twice
};

struct Grain {
    Order order = Order::Triangular;
    double angle = 0; ///< of its close-packed rows to x: within ±30°, or ±45° if it is square. Of
                      ///< bcc, the least turn from the box's axes
    int atoms = 0;
    double area = 0;

    Point axis{0, 0, 1};         ///< about which it is turned by `angle`
    std::array<Point, 3> cube{}; ///< of bcc: the directions of its edges

    int id = -1; ///< which it keeps from frame to frame
    Point centre;
    int sides = 0;                    ///< its boundaries, of which two may be with one neighbour
    std::vector<int> neighbours;      ///< their ids, in rising order
    std::optional<double> growthRate; ///< dA/dt, once it has been seen twice
    /// Whether it has just joined with another grain, or parted from one, as their angles drifted.
    /// Its area has then jumped, and that is no growth.
    bool regrouped = false;

    double misorientationTo(double other) const
    {
        return std::abs(std::remainder(angle - other, (order == Order::Square ? 90 : 60) * degree));
    }
    double diameter() const
    {
        return order == Order::Bcc ? std::cbrt(6 * area * std::numbers::inv_pi)
                                   : 2 * std::sqrt(area * std::numbers::inv_pi);
    }
};

/// Where two grains meet, from one junction or surface to the next.
struct Boundary {
    std::array<int, 2> grains{}; ///< their ids
    double length = 0;           ///< in three dimensions, its area
    double misorientation = 0;
    std::vector<std::array<Point, 2>> segments; ///< in no order
};

struct Crack {
    int id = -1;
    double length = 0;
    std::vector<Point> path;    ///< from tip to tip, and not wrapped round the box
    bool endless = false;       ///< it has met itself round the box
    std::vector<Point> opening; ///< the cells in which it is open
    /// Of each tip, outwards, once it has been seen twice.
    std::array<std::optional<double>, 2> speeds;

    std::array<Point, 2> tips() const { return {path.front(), path.back()}; }
};

/// The surface of the solid on a substrate that spans the width of the box.
struct Film {
    double base = 0;             ///< y of the substrate's top
    std::vector<double> heights; ///< above it, for columns evenly spaced from x = 0
};

} // namespace pfc
