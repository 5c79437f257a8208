#pragma once

#include "core/grid/box.h"
#include "core/scene/command.h"

namespace pfc {

/// An estimate of the work that a command takes. The unit is one cell painted, or one distance
/// measured across the box's edges: about 20 ns.
double workOf(const Command& command, const Box& grid);

/// The most work that a scene may ask for between two steps. That is about 20 seconds, and on a
/// large grid as much as painting all of it 2000 times: enough for 60,000 grains on 8192².
inline double mostWork(const Box& grid)
{
    return 1e9 + 2000 * static_cast<double>(grid.cells());
}

} // namespace pfc
