#pragma once

#include "core/scene/command.h"

namespace pfc {

/// Makes `first` do the work of both, if they are parts of one drag: a stroke that goes on, or the
/// same parameter set again. Returns whether it could.
bool join(Command& first, const Command& second);

} // namespace pfc
