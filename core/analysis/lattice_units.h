#pragma once

#include "core/analysis/analysis.h"

#include <functional>

namespace pfc {

/// The widths of filters and the thresholds of analysis are in units of 1/q, for the wave number q
/// of the model's lattice. This calls `work` on the snapshot with its box in those units, and
/// converts all that it finds back.
Analysis inLatticeUnits(const Snapshot& snapshot,
                        const std::function<Analysis(const Snapshot&)>& work);

} // namespace pfc
