#pragma once

#include "core/base/point.h"

#include <complex>
#include <vector>

// What analysis finds in a crystal. Positions lie in the deformed box, and angles are in radians.
namespace pfc {

enum class Order { Disordered, Triangular, Square };

struct Atom {
    Point position;
    float roundness = 1;  ///< the ratio of the two curvatures of its peak
    int coordination = 0; ///< its Delaunay neighbours, but 4 if square and 0 at a surface
    Order order = Order::Disordered;
    /// The mean of exp(i n θ) over its bonds, weighted by their Voronoi edges, for n = 6 and 4.
    std::complex<float> psi6{};
    std::complex<float> psi4{};
    float area = 0; ///< of its Voronoi cell, or 0 at a surface
    int grain = -1; ///< an index into the grains, or −1
};

struct Dislocation {
    Point position;
    /// A lattice vector. The extra rows of atoms lie on its left, where the stem of ⊥ points.
    Point burgers;
};

struct Grain {
    Order order = Order::Triangular;
    double angle = 0; ///< of its close-packed rows to x: within ±30°, or ±45° if it is square
    int atoms = 0;
    double area = 0;

    double diameter() const { return 2 * std::sqrt(area * std::numbers::inv_pi); }
};

/// The surface of the solid on a substrate that spans the width of the box.
struct Film {
    double base = 0;             ///< y of the substrate's top
    std::vector<double> heights; ///< above it, for columns evenly spaced from x = 0
};

} // namespace pfc
