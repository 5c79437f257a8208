#pragma once

#include "core/analysis/neighbours.h"
#include "core/analysis/tracks.h"

namespace pfc {

/// The lines between the grains, which must have their ids. It also sets each grain's sides and
/// neighbours. Grains that did not touch in `before` do so only once they share a few bonds, so
/// that a junction of four does not flicker.
std::vector<Boundary> findBoundaries(std::vector<Grain>& grains, const std::vector<Atom>& atoms,
                                     const std::vector<Neighbourhood>& neighbours,
                                     const Tracks& before);

} // namespace pfc
