#pragma once

#include "core/io/scenes/scene_file.h"

// What `--set` does beyond the value that it names.
namespace pfc {

/// What was set by hand in the window before the run began takes the value of a setting that names
/// the same. So does the rate or the stress of a load that follows an annealing. No event is
/// removed, so indices stay those of the file.
void yieldToSettings(Scene& scene, const SceneSettings& settings);

/// Warns of each setting that a command will set again. The first `eventsApplied` events are past,
/// and if there is such a count, so are the initial commands.
void warnOfOverrides(const Scene& scene, const SceneSettings& settings,
                     std::optional<std::size_t> eventsApplied = {});

/// If a lattice fitted the box `before`, and only it or the number of cells has changed, this fits
/// the spacing again. It warns of that, of any strain that is left, and of bands that no longer
/// span.
void keepBoxFitted(const Scene& before, Scene& after);

} // namespace pfc
