#pragma once

#include "core/analysis/observer.h"
#include "core/base/job.h"
#include "core/io/runs/project.h"
#include "core/io/runs/saved_charts.h"
#include "core/simulation/simulation.h"
#include "ui/document/history.h"

namespace pfc {

/// A simulation with its past and its notebook: what undo, reset and the timeline do to them. It
/// knows no clocks. A call that throws leaves it as it was.
class Workbench {
public:
    /// Through `job`, another thread can watch and cancel each later start from t = 0.
    Workbench(const Project& project, std::size_t historyBytes, JobControl* job = nullptr);
    Workbench(const Workbench&) = delete;
    Workbench& operator=(const Workbench&) = delete;
    /// Its charts come apart, since putCharts() is work for another thread.
    Project project() const;
    SavedCharts charts();

    const Simulation& simulation() const { return simulation_; }
    History& history() { return history_; }
    std::shared_ptr<const Scene> scene();

    /// It also measures the run, at the times of observationTimeFrom(), on another thread.
    void step(double limit = Simulation::forever);
    /// Waits for that, so that observations() are complete.
    void finishMeasuring() { observer_.finish(); }
    std::optional<Halt> takePause() { return simulation_.takePause(); }
    /// Keeps the present as a frame of the timeline.
    void keepFrame();

    /// Commands with the same `drag` in a row are one step of undo. If the timeline is in the past,
    /// the run branches off from there, and undo brings its later part back.
    void apply(const Command& command, int drag);
    /// A settling was stopped, and its event in the scene now says where.
    void noteStoppedSettling()
    {
        scene_ = nullptr;
        ++edits_;
    }
    /// Takes an edited scene, as a step of undo. If its past has changed, it goes back to the last
    /// frame before that. What was done by hand becomes part of it, unless it is a lesson.
    void replaceScene(Scene scene);
    /// Changes what counts as a grain, as a step of undo. The run stays as it is.
    void setGrainRule(const GrainRule& rule);
    /// The same for the steps of its lesson. Edits with the same `drag` in a row are one step of
    /// undo.
    void setLesson(std::vector<LessonStep> steps, int drag);
    /// Starts again, with everything that was done by hand.
    void replay();
    /// Starts again without it, except for what was set up at t = 0. A second reset drops that too.
    void reset();
    void undo();
    void redo();
    Checkpoint checkpoint();
    /// As a step of undo, unless it is there already.
    void returnTo(const Checkpoint& target);
    /// Goes to the nearest frame. Later frames stay until the next edit. A project comes with no
    /// frames of its past: there it goes to an earlier frame or to t = 0, and returns false, since
    /// the rest of the way must be run.
    bool scrubTo(double time);
    double firstTime() const;

    const NotebookPtr& notebook() const { return notebook_; }
    /// Edits with the same `drag` in a row are one step of undo.
    void editNotebook(const std::function<void(Notebook&)>& edit, int drag);
    /// This is no step of undo, since the first answer to a question stands.
    void addAnswer(const Notebook::Answer& answer);
    /// Begins with the notebook of another document.
    void takeNotebookOf(const Workbench& other) { notebook_ = other.notebook_; }

    /// In order of time. After a scrub into the past they reach beyond the present.
    const Observations& observations() { return observer_.shared(); }
    /// The end of the timeline.
    double lastTime() const;
    /// Those of the run that the last branch or restart left behind, or null.
    const Observations& earlierObservations() const { return earlierObservations_; }
    const std::shared_ptr<const Series>& earlier() const { return earlier_; }
    /// Whether anything was done by hand, which reset() would drop.
    bool steered() const;
    int ownGestures() const { return ownGestures_; }
    /// Counts the times that the present was replaced by another.
    int jumps() const { return jumps_; }
    /// Counts the edits.
    int edits() const { return edits_; }

private:
    /// A checkpoint that may lack the last observation, which stays with the run.
    Checkpoint present();
    void adopt(Simulation simulation);
    /// Abandons the timeline from a time on. It lives on in `now`, and as the earlier curves.
    Checkpoint leave(Checkpoint now, double from);
    Observer::Plan observingPlan() const;
    /// Goes on with `next`, as a step of undo. The timeline holds for it up to `from`.
    void branchTo(Simulation next, Checkpoint now, double from);
    Simulation fromTheStart(Scene scene) const;
    void restart(Scene scene);
    /// `exchange` files the present in the history, and returns the target.
    void switchTo(const Checkpoint& target, const std::function<Checkpoint(Checkpoint)>& exchange);

    Simulation simulation_;
    JobControl* job_;
    Project::Extras extras_; ///< those that the project came with, but for its notebook
    NotebookPtr notebook_;
    History history_;
    std::shared_ptr<const Scene> scene_; ///< a copy of the simulation's, or null if that changed
    std::shared_ptr<const Series> earlier_;
    Observer observer_;
    Observations earlierObservations_;
    double openedAt_;
    double unseenUntil_; ///< the time that the project had reached

    int ownGestures_;
    int lastGesture_;
    int lastDrag_ = 0;
    int jumps_ = 0;
    int edits_ = 0;
};

} // namespace pfc
