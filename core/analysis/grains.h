#pragma once

#include "core/analysis/neighbours.h"

namespace pfc {

/// Groups the atoms into grains, the largest first, and sets each atom's `grain`. Two regions are
/// one grain if their mean directions differ by under 2.5°, or by less than a single dislocation
/// turns a region of the smaller one's size. `earlier` has the id of the grain that lay at each
/// atom, or −1: what was one grain needs more to part, and what was two needs less.
std::vector<Grain> findGrains(std::vector<Atom>& atoms,
                              const std::vector<Neighbourhood>& neighbours,
                              const std::vector<int>& earlier, const Box& box);

/// Sets each grain's atoms, area and centre from the atoms that name it, and puts the largest
/// first.
void measureGrains(std::vector<Grain>& grains, std::vector<Atom>& atoms, const Box& box);

} // namespace pfc
