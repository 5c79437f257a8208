#pragma once

#include "core/scene/scene.h"

#include <QString>

// A scene as the list that the user sees: its initial shapes, then its events, with each drag as
// one.
namespace pfc {

struct SceneEntry {
    std::optional<double> time; ///< none for what is there from the start
    std::size_t first = 0;      ///< in Scene::initial or Scene::events
    std::size_t count = 1;
    Command command; ///< of a drag, the one command that comes to the same

    bool operator==(const SceneEntry&) const = default;
};

std::vector<SceneEntry> entriesOf(const Scene& scene);
QString commandText(const Command& command);
QString entryText(const SceneEntry& entry);
/// The name of its icon: that of the tool that makes it, where there is one.
QString entryIcon(const SceneEntry& entry);

void removeEntry(Scene& scene, const SceneEntry& entry);
/// Last among those of its time, or with no time at `place` among the initial ones.
void insertEntry(Scene& scene, std::optional<double> time, const Command& command,
                 std::size_t place);

} // namespace pfc
