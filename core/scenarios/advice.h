#pragma once

#include "core/scene/scene.h"

namespace pfc {

/// Why a notch in this material will not crack, or nothing.
std::string adviceOnNotches(const Model& model, const Box& grid);
/// Why a crystal at this point of the phase diagram will not stay one, or nothing.
std::string adviceOnCrystals(const Model& model, const Box& grid);
/// A sentence for each way in which a scene cannot do what it is plainly meant to.
std::vector<std::string> adviceOn(const Scene& scene);

} // namespace pfc
