#pragma once

#include "core/imports/labels.h"
#include "core/io/samples/ebsd.h"

// From a map of measured orientations to grains, each with one angle in the plane.
namespace pfc {

/// Bunge's Euler angles in radians. The first is NaN where there is no measurement.
using EulerMap = GridArray<std::array<float, 3>>;

struct OrientationRule {
    CrystalSymmetry symmetry;
    int fold = 6;                     ///< of the model's lattice
    std::optional<double> leastAngle; ///< in degrees
    double usualAngle = 5;            ///< which is raised if the map scatters more
    /// If the map may be from a simulation, whose boundaries are blurred over about an atom.
    std::optional<double> pointsPerAtom;
};

/// A grain is tilted if the axis that stands for the normal is further from it than this.
inline constexpr double mostTilt = 15;

struct MeasuredGrains {
    GrainMap map;
    double leastAngle = 0;
    std::string_view axis; ///< the kind that is turned onto the normal, such as ⟨111⟩
    int axisFold = 1;
    double tilted = 0; ///< the share of the grains' area
    double filled = 0; ///< the share of the map that had no measurement, and went to a neighbour
};

/// Whether the angles change evenly from point to point, where measured ones would scatter.
bool isSmooth(const EulerMap& eulers, const CrystalSymmetry& symmetry);

/// Joins neighbouring points whose misorientation is below the least angle. Stray points and narrow
/// gaps go to the nearest grain, and wide gaps are liquid.
MeasuredGrains grainsOfOrientations(const EulerMap& eulers, const OrientationRule& rule);

} // namespace pfc
