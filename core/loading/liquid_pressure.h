#pragma once

#include "core/solver/solver.h"

#include <span>
#include <vector>

namespace pfc {

/// The share of the box in which heat adds about so much to r.
struct HeatLevel {
    double deltaR = 0;
    double share = 1;
};

/// A coarse histogram of the heat. It does not change as a source moves.
std::vector<HeatLevel> heatLevelsOf(std::span<const LocalTerm> heats);

/// load − σ = f − μψ₀ + p, where p is the pressure of a liquid at the sample's present μ and its
/// local r. A sample that is cut through has the same grand potential as that liquid, and so bears
/// no load.
double pressureTerm(const Model& model, const Observables& now, std::span<const HeatLevel> heat);

} // namespace pfc
