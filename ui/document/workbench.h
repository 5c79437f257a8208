#pragma once

#include "core/io/project.h"
#include "core/scene/history.h"
#include "core/scene/simulation.h"

namespace pfc {

/// A simulation with its past: what undo, reset and the timeline do to it. It knows no threads or
/// clocks. A call that throws leaves it as it was.
class Workbench {
public:
    Workbench(const Project& project, std::size_t historyBytes);
    /// It holds no charts.
    Project project() const;

    const Simulation& simulation() const { return simulation_; }
    History& history() { return history_; }
    std::shared_ptr<const Scene> scene();

    void step();
    std::optional<Halt> takePause() { return simulation_.takePause(); }
    /// Keeps the present as a frame of the timeline.
    void keepFrame();

    /// Commands with the same `drag` in a row are one step of undo. If the timeline is in the past,
    /// the run branches off from there.
    void apply(const Command& command, int drag);
    /// Takes an edited scene, as a step of undo. It starts from t = 0 if its past has changed. What
    /// was done by hand becomes part of it, unless it is a lesson.
    void replaceScene(Scene scene);
    /// Starts again, with everything that was done by hand.
    void replay();
    /// Starts again without it, except for what was set up at t = 0. A second reset drops that too.
    void reset();
    void undo();
    void redo();
    Checkpoint checkpoint();
    /// As a step of undo.
    void returnTo(const Checkpoint& target);
    /// Goes to the nearest frame. Later frames stay until the next edit.
    void scrubTo(double time);

    /// The series of the run that the last branch or restart left behind, or null.
    const std::shared_ptr<const Series>& earlier() const { return earlier_; }
    /// Whether anything was done by hand, which reset() would drop.
    bool steered() const;
    /// Counts the times that the present was replaced by another.
    int jumps() const { return jumps_; }
    /// Counts the edits.
    int edits() const { return edits_; }

private:
    void adopt(Simulation simulation);
    /// Abandons the future of the timeline, which lives on as the earlier series.
    void leaveBranch(const Series& abandoned, double from);
    void restart(Scene scene);
    void switchTo(const Checkpoint& target, const Checkpoint& now);

    Simulation simulation_;
    History history_;
    std::shared_ptr<const Scene> scene_; ///< a copy of the simulation's, or null if that changed
    std::shared_ptr<const Series> earlier_;
    int ownGestures_;
    int lastGesture_;
    int lastDrag_ = 0;
    int jumps_ = 0;
    int edits_ = 0;
};

} // namespace pfc
