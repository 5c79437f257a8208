#pragma once

#include "core/analysis/analysis.h"

namespace pfc {

/// The longest first. `solid` is the solid's share of each cell
/// of the analysis's envelope and density.
std::vector<Crack> findCracks(const Snapshot& snapshot, const Analysis& analysis,
                              const Field& solid);

/// Bonds across a crack are no bonds, so the five- and seven-fold atoms that they make are no
/// dislocations.
void dropDislocationsInCracks(Analysis& analysis, double spacing);

} // namespace pfc
