#pragma once

#include "core/analysis/analysis.h"

namespace pfc {

/// The length of the longest crack along its path, or 0. `solid` is the solid's share of each cell
/// of the analysis's envelope and density.
double crackLength(const Snapshot& snapshot, const Analysis& analysis, const Field& solid);

} // namespace pfc
