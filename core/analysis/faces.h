#pragma once

#include "core/crystal/structure.h"
#include "core/grid/box.h"

namespace pfc {

/// The boundaries in three dimensions: one for each pair of grains that touch. It also sets each
/// grain's sides and neighbours.
std::vector<Boundary> findFaces(std::vector<Grain>& grains, const std::vector<Atom>& atoms,
                                const Box& box);

} // namespace pfc
