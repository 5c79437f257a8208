#pragma once

#include "core/scene/scene.h"

// A scene as the list that the user sees: its initial shapes, then its events, with each drag as
// one.
namespace pfc {

struct SceneEntry {
    std::optional<double> time; ///< none for what is there from the start
    std::size_t first = 0;      ///< in Scene::initial or Scene::events
    std::size_t count = 1;
    Command command; ///< of a drag, the one command that comes to the same
    int gesture = 0; ///< above 0 if it was done by hand
    bool operator==(const SceneEntry&) const = default;
};

std::vector<SceneEntry> entriesOf(const Scene& scene);

void removeEntry(Scene& scene, const SceneEntry& entry);
/// Last among those of its time, or with no time at `place` among the initial ones.
void insertEntry(Scene& scene, std::optional<double> time, const Command& command,
                 std::size_t place, int gesture = 0);

/// The highest number of a gesture in the scene, or 0.
int lastGestureOf(const Scene& scene);
/// What was done by hand after the gesture of this number, with each drag as one command.
std::vector<Command> commandsByHand(const Scene& scene, int after);

/// The scene as a student is to get it. All that was done by hand is there at t = 0, and planned
/// events keep their times. In a lesson, what came after its `ownGestures` was only a run through
/// it, and is dropped.
Scene startOf(Scene scene, int ownGestures);

} // namespace pfc
