#pragma once

#include "core/solver/solver.h"

#include <functional>

namespace pfc {

class Simulation;

/// While it lives, it sees each settling that this thread does, and can stop it. The scene then
/// records where it stopped, so that a replay stops there too.
class SettlingWatcher {
public:
    /// Is called after each move, and returns whether to go on. It may look at the simulation.
    using See = std::function<bool(const Simulation&, const Settled&)>;

    explicit SettlingWatcher(See see);
    ~SettlingWatcher();
    SettlingWatcher(const SettlingWatcher&) = delete;
    SettlingWatcher& operator=(const SettlingWatcher&) = delete;

    /// What the watcher of this thread says, or true if there is none.
    static bool goesOn(const Simulation& simulation, const Settled& soFar);

private:
    See see_;
    SettlingWatcher* outer_;
};

} // namespace pfc
