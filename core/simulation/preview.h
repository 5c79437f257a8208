#pragma once

#include "core/scene/command.h"
#include "core/simulation/snapshot.h"

#include <span>

namespace pfc {

/// The snapshot as it will look with these dabs, for the screen alone. It needs no transform, so it
/// is there long before the solver has taken the dabs. A dab that cannot be painted is left out.
Snapshot withDabs(Snapshot snapshot, std::span<const Paint> dabs);

} // namespace pfc
