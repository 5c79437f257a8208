#pragma once

#include "core/analysis/measures.h"
#include "core/crystal/neighbours.h"
#include "core/scene/grain_rule.h"

namespace pfc {

/// The angle in radians below which a region of so many atoms in a plane is part of a larger one.
double leastGrainAngleFor(double leastAngle, double atoms);

/// Groups the atoms into grains, the largest first, and sets each atom's `grain`. Two regions are
/// one grain if their mean directions differ by under the least angle, or by less than a single
/// dislocation turns a region of the smaller one's size. A region of too few atoms is a grain only
/// if it touches no other.
std::vector<Grain> findGrains(std::vector<Atom>& atoms,
                              const std::vector<Neighbourhood>& neighbours, const GrainRule& rule,
                              const Box& box);

/// The same in three dimensions.
std::vector<Grain> findGrains(std::vector<Atom>& atoms, const std::vector<Shell>& shells,
                              const Lattice& lattice, const GrainRule& rule, const Box& box);

/// Sets the number of grains, their mean size, and the thresholds that they were found with.
void countGrains(const std::vector<Grain>& grains, const GrainRule& rule, const Box& box,
                 Measures& measures);

} // namespace pfc
