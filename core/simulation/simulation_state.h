#pragma once

#include "core/base/grid_array.h"
#include "core/scene/sample.h"
#include "core/simulation/lineage.h"
#include "core/solver/state_bag.h"

#include <cstddef>

namespace pfc {

/// All that a simulation needs, beside its scene, to go on bit for bit.
struct SimulationState {
    StateBag bag;
    Series series;
    LineagePtr lineage;     ///< or null
    Series unchangedSeries; ///< of the other run of a comparison, whose state is in the bag too

    double time() const { return bag.number("time"); }
    std::size_t bytes() const { return bag.bytes() + series.samples.size() * sizeof(Sample); }
};

} // namespace pfc
