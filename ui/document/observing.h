#pragma once

#include "core/scene/scene.h"

namespace pfc {

/// The first time from `time` on at which the window measures a run for its plots. It depends on
/// the scene alone, and so not on the pace.
double observationTimeFrom(const Scene& scene, double time);

} // namespace pfc
