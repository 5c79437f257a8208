#pragma once

#include "core/painting/canvas.h"

// The paper's tensile test: rigid grips on a bar between liquid margins. All pinning in the left
// half of the box is one grip, and all in the right half the other.
namespace pfc {

/// The distance between the middles of the two grips, or 0 if one is missing.
double gripDistance(const Fixtures& fixtures, const Box& box);

/// The pull on the grips per unit of height: ∂(pinning energy)/∂(displacement).
double gripStress(const Field& psi, const Fixtures& fixtures, const Box& box);

/// Moves each grip outwards, and stretches the field between them along. The model has no sound
/// waves, so a strain would otherwise have to diffuse in from the ends.
void moveGrips(Canvas& canvas, double displacement);

} // namespace pfc
