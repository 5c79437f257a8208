#pragma once

#include "core/base/point.h"
#include "core/free_energy/model.h"
#include "core/scene/loading.h"

#include <vector>

namespace pfc {

/// (strain, stress) of a perfect crystal with its rows along x, in rising order through (0, 0). It
/// is one cell of the lattice, relaxed and then loaded slowly both ways, as far as `reach` or until
/// the stress stops rising. Empty if the model has no crystal. Takes some milliseconds.
std::vector<Point> perfectCrystalCurve(Model model, const Box& box, LoadingMode mode, double reach);

} // namespace pfc
