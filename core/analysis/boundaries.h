#pragma once

#include "core/crystal/neighbours.h"

namespace pfc {

/// The lines between the grains. It also sets each grain's sides and neighbours.
std::vector<Boundary> findBoundaries(std::vector<Grain>& grains, const std::vector<Atom>& atoms,
                                     const std::vector<Neighbourhood>& neighbours);

} // namespace pfc
