#pragma once

#include "core/base/point.h"

#include <array>
#include <complex>
#include <optional>
#include <vector>

// What analysis finds in a crystal. Positions lie in the deformed box, and angles are in radians.
namespace pfc {

struct Lattice;

/// The directions of the edges of a cube, each of unit length.
using CubeAxes = std::array<Point, 3>;

struct Atom {
    Point position;
    float roundness = 1;              ///< the ratio of the two curvatures of its peak
    int coordination = 0;             ///< the number of its neighbours, or 0 at a surface
    const Lattice* lattice = nullptr; ///< the one on which its neighbours lie, or null for none
    /// ψₙ for n = 2, 4 and 6: the mean of exp(i n θ) over its bonds, weighted by their Voronoi
    /// edges.
    std::array<std::complex<float>, 3> bondOrders{};
    /// The area of its Voronoi cell, or 0 at a surface. In three dimensions it is a volume.
    float area = 0;
    int grain = -1; ///< an index into the grains, or −1
    int id = -1;    ///< which it keeps from frame to frame

    std::complex<float> bondOrder(int fold) const { return bondOrders[fold / 2 - 1]; }
    /// The angle between its rows and x, in a plane.
    float angle() const;
};

/// The neighbours of an atom in three dimensions.
struct Shell {
    std::array<int, 14> atoms{}; ///< the nearest first
    int count = 0;
    CubeAxes axes; ///< of the lattice, if the atom lies on one
};

struct Dislocation {
    Point position;
    /// A lattice vector. The extra rows of atoms lie on its left, where the stem of ⊥ points.
    Point burgers;

    int id = -1;                   ///< which it keeps from frame to frame
    std::optional<Point> velocity; ///< through the crystal, once it has been seen twice
};

struct Grain {
    const Lattice* lattice = nullptr;
    /// In a plane, the angle between its rows and x, within half of the lattice's period. In three
    /// dimensions, the least turn that takes the box's axes to its own.
    double angle = 0;
    int atoms = 0;
    double area = 0;

    Point axis{0, 0, 1}; ///< about which it is turned by `angle`
    CubeAxes cube{};     ///< in three dimensions

    int id = -1; ///< which it keeps from frame to frame
    Point centre;
    int sides = 0;                    ///< its boundaries, of which two may be with one neighbour
    std::vector<int> neighbours;      ///< their ids, in rising order
    std::optional<double> growthRate; ///< dA/dt, once it has been seen twice
    /// Whether it has just joined with another grain, or parted from one, as their angles drifted.
    /// Its area has then jumped, and that is no growth.
    bool regrouped = false;

    double misorientationTo(double other) const;
    double diameter() const;
};

/// Where two grains meet, from one junction or surface to the next.
struct Boundary {
    std::array<int, 2> grains{}; ///< their ids
    double length = 0;           ///< in three dimensions, its area
    double misorientation = 0;
    std::vector<std::array<Point, 2>> segments; ///< in no order
    bool isSurface = false;                     ///< as it is in three dimensions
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
