#pragma once

#include "core/base/point.h"

#include <vector>

namespace pfc {

/// The symmetry of an ordered phase, with all the waves that it allows.
struct Pattern;

/// That which these first waves make, if all have a crest at the origin. They are given as in a
/// Lattice, and may be those of a quasicrystal. Null if more than four are independent.
const Pattern* patternOf(const std::vector<Point>& waves);
/// With c/a = 1.6 and this distance within a layer, as the usual model roughly has.
const Pattern& hcpPattern();
inline constexpr double hcpSpacing = 8.17;

// The first waves of the lattices that the usual model makes. They have k = 1.
std::vector<Point> stripeWaves();
std::vector<Point> triangularWaves();
std::vector<Point> bccWaves();
std::vector<Point> fccWaves();

} // namespace pfc
