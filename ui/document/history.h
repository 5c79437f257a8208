#pragma once

#include "core/scene/scene.h"
#include "core/scene/simulation_state.h"

#include <deque>

namespace pfc {

using StatePtr = std::shared_ptr<const SimulationState>;

/// A simulation that can be taken up again.
struct Checkpoint {
    std::shared_ptr<const Scene> scene;
    StatePtr state;
    int ownGestures = 0; ///< gestures up to this number came with the scene
};

/// The past of a run: the frames of the timeline and the steps of undo, in one bounded store.
class History {
public:
    static constexpr std::size_t defaultBudget = std::size_t{512} << 20;

    void setBudget(std::size_t bytes);
    /// What it holds, with arrays that frames share counted once.
    std::size_t bytes() const;

    /// Adds a frame in order of time, in place of any at the same time.
    void addFrame(StatePtr state);
    void dropFramesFrom(double time);
    const std::vector<StatePtr>& frames() const { return frames_; }
    /// Null if there are none.
    StatePtr frameNear(double time) const;

    /// Notes the point before an edit, and forgets what could be redone.
    void beforeEdit(Checkpoint now);
    bool canUndo() const { return !undo_.empty(); }
    bool canRedo() const { return !redo_.empty(); }
    /// Each gives the point to go to, and keeps `now` for the other.
    Checkpoint undo(Checkpoint now);
    Checkpoint redo(Checkpoint now);

private:
    void trim();
    void thinOneFrame();

    std::size_t budget_ = defaultBudget;
    std::vector<StatePtr> frames_;
    std::deque<Checkpoint> undo_;
    std::deque<Checkpoint> redo_;
};

} // namespace pfc
