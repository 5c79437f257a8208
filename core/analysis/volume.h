#pragma once

#include "core/analysis/analysis.h"

// Analysis in three dimensions.

namespace pfc {

/// The atoms, their structure and their grains alone, which is fast enough for every frame.
Analysis analyseAtomsInSpace(const Snapshot& snapshot);

/// With the boundaries, the solid, its densities and S(k).
Analysis analyseVolume(const Snapshot& snapshot, Detail detail);

} // namespace pfc
