#pragma once

#include "core/scene/scene.h"

namespace pfc {

/// A script for the module pfc_studio that sets the scene up, does by commands what a hand did in
/// the first `eventsApplied` events, and runs on to `time`.
std::string pythonScript(const Scene& scene, std::size_t eventsApplied, double time);

} // namespace pfc
