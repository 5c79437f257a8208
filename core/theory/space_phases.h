#pragma once

#include "core/theory/coexistence.h"
#include "core/theory/usual_crystals.h"

// The phase diagram of three dimensions. Until it is refined, it is that of one-mode theory, which
// has no hcp and no fcc.

namespace pfc {

/// Converges every structure on a grid of r, down to −1, and ψ₀. It takes about a second, once.
void refineSpacePhases();

std::optional<double> structureEnergy(Structure structure, double r, double psi0);

/// One for each structure, with the next stable one or the liquid. A structure that is nowhere
/// stable has no width, and the band across its place is the last of those that it could be.
std::vector<TieLine> spaceTies(double r);

} // namespace pfc
