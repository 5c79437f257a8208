#pragma once

#include "core/free_energy/model.h"
#include "core/painting/fixtures.h"

namespace pfc {

/// Raises a following reservoir to its distance above the solid below it, as far as the box
/// allows. Returns whether it moved.
bool followFront(Fixtures& fixtures, const Field& psi, const Box& grid, const Model& model);

} // namespace pfc
