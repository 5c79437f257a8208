#pragma once

#include "core/scene/scene.h"

namespace pfc {

/// Throws InputError, which names the key, if a value is out of range or contradicts another.
void validate(Scene scene);
void validate(Command command);

} // namespace pfc
