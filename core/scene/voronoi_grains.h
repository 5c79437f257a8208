#pragma once

#include "core/scene/coverage.h"
#include "core/scene/fill.h"

#include <cstdint>

namespace pfc {

/// The pattern of a polycrystal in each of the cells, about a mean of zero.
std::vector<double> voronoiGrains(const PolycrystalFill& fill, const Coverage& cells,
                                  const Box& box, Lattice lattice, double spacing, double amplitude,
                                  std::uint64_t seed);

/// Fades a lattice out within gap/2 of a boundary that is `distance` away.
inline double outsideGap(double distance, double gap)
{
    return gap > 0 ? 0.5 * (1 + std::tanh((distance - gap / 2) / 0.7)) : 1;
}

} // namespace pfc
