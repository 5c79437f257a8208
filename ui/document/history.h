#pragma once

#include "core/analysis/observer.h"
#include "core/io/runs/notebook.h"
#include "core/scene/scene.h"
#include "core/simulation/simulation_state.h"

#include <deque>

namespace pfc {

using StatePtr = std::shared_ptr<const SimulationState>;

/// A simulation that can be taken up again, with the rest of its run. A step of undo that changed
/// the notebook holds only `notebook`.
struct Checkpoint {
    std::shared_ptr<const Scene> scene;
    StatePtr state;
    int ownGestures = 0; ///< gestures up to this number came with the scene
    Observations observations;
    std::vector<StatePtr> later; ///< the frames that were left behind with it
    NotebookPtr notebook;
};

/// The past of a run: the frames of the timeline and the steps of undo, in one bounded store.
class History {
public:
    static constexpr std::size_t defaultBudget = std::size_t{512} << 20;

    void setBudget(std::size_t bytes);
    /// What it holds, with arrays that frames share counted once.
    std::size_t bytes() const;

    /// Gives memory back: every other frame goes.
    void thin();

    /// Adds a frame in order of time, in place of any at the same time.
    void addFrame(StatePtr state);
    void addFrames(const std::vector<StatePtr>& states);
    std::vector<StatePtr> takeFramesFrom(double time);
    const std::vector<StatePtr>& frames() const { return frames_; }
    /// Null if there are none.
    StatePtr frameNear(double time) const;
    /// The last that is not later, or null.
    StatePtr frameUpTo(double time) const;

    /// Notes the point before an edit, and forgets what could be redone.
    void beforeEdit(Checkpoint now);
    bool canUndo() const { return !undo_.empty(); }
    bool canRedo() const { return !redo_.empty(); }
    /// Where each would go.
    const Checkpoint& toUndo() const { return undo_.back(); }
    const Checkpoint& toRedo() const { return redo_.back(); }
    /// Each gives the point to go to, and keeps `now` for the other.
    Checkpoint undo(Checkpoint now);
    Checkpoint redo(Checkpoint now);
    /// Adds an answer to each notebook that undo or redo could bring back.
    void addAnswer(const Notebook::Answer& answer);

private:
    void trim();
    std::vector<StatePtr>& longestRun();

    std::size_t budget_ = defaultBudget;
    std::vector<StatePtr> frames_;
    std::deque<Checkpoint> undo_;
    std::deque<Checkpoint> redo_;
};

} // namespace pfc
