#pragma once

#include "core/theory/pattern.h"

#include <Eigen/Core>

#include <array>

// For the sources of this folder alone.
namespace pfc {

/// A wave by its periods along each side of the cell, or a point of the cell's grid. A quasicrystal
/// is a cut through a cell of four dimensions.
using CellIndex = std::array<int, 4>;

/// ψ is a sum of stars. A star is all the waves that the symmetry maps onto each other, and has a
/// mean square of 1. Each is known at one point of each orbit of a grid over the cell, which is
/// where f(ψ) is summed.
struct Pattern {
    int dimensions = 0;
    CellIndex cells{1, 1, 1, 1};
    bool freeHeight = false; ///< c/a relaxes too

    struct Wave {
        CellIndex index;
        Point k;
    };
    std::vector<Wave> waves;  ///< one of each pair ±k
    std::vector<Point> stars; ///< a wave of each
    int firstStar = 0;

    std::vector<int> orbitOf; ///< each point of the grid
    Eigen::VectorXd weights;  ///< each orbit's share of the cell
    Eigen::MatrixXd values;   ///< with a row for each orbit and a column for each star
    int site = 0;             ///< the orbit of an atom

    /// The place of an index in a list over the grid, round which it wraps.
    int placeOf(const CellIndex& index) const;
    /// The mean of u cos(k · x) for each wave of the grid, from u at each orbit.
    std::vector<double> spectrumOf(const Eigen::VectorXd& u) const;
};

} // namespace pfc
