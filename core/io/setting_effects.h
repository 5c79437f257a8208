#pragma once

#include "core/scene/scene.h"

// What `--set` does beyond the value that it names.
namespace pfc {

/// Warns of each value that differs between the scenes, and that a command will set again.
/// The first `eventsApplied` events are past, and if there is such a count, so are the initial
/// ones.
void warnOfOverrides(const Scene& before, const Scene& after,
                     std::optional<std::size_t> eventsApplied = {});

/// If a lattice fitted the box `before`, and only the number of cells has changed, this fits the
/// spacing again. It warns of that, of any strain that is left, and of bands that no longer span.
void keepBoxFitted(const Scene& before, Scene& after);

} // namespace pfc
