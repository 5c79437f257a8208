#pragma once

#include "core/analysis/analysis.h"

namespace pfc {

/// The longest first. `solid` is the solid's share of each cell
/// of the analysis's envelope and density.
std::vector<Crack> findCracks(const Snapshot& snapshot, const Analysis& analysis,
                              const Field& solid);

} // namespace pfc
