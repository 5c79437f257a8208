#pragma once

#include "core/loading/load_frame.h"
#include "core/scene/scene.h"
#include "core/simulation/comparison.h"
#include "core/simulation/pauses.h"
#include "core/simulation/ramps.h"
#include "core/simulation/rehearsal.h"
#include "core/simulation/simulation_state.h"
#include "core/simulation/snapshot.h"
#include "core/simulation/specimen.h"

#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <string>

namespace pfc {

/// Sees a run at times of its own choosing, without changing its steps.
struct Watcher {
    double next = 0;
    /// Is called at `next`, after the events of that time, and returns the time after it. `look`
    /// makes the snapshot.
    std::function<double(const std::function<SnapshotPtr()>& look)> see;
};

/// Runs a scene. One thread at a time may use it. If memory runs out, it can still be saved, and go
/// on.
class Simulation {
public:
    static constexpr double forever = std::numeric_limits<double>::infinity();
    /// Times that differ by less are the same, but for round-off.
    static constexpr double sameTime = 1e-9;

    /// Starts at t = 0, with the events of that time applied.
    explicit Simulation(Scene scene) : Simulation(std::move(scene), nullptr) {}
    /// The same, but `field` replaces the initial field, and so sets ψ₀. Throws InputError if it
    /// has another size than the grid.
    Simulation(Scene scene, const ExactField& field)
        : Simulation(std::move(scene), std::make_shared<const ExactField>(field))
    {
    }
    /// Goes on from a saved state. Throws InputError if the state is damaged or of another scene.
    /// Events may have been added to the scene, after those that the state has applied.
    Simulation(Scene scene, const SimulationState& state);
    /// Starts at t = 0 as an earlier run did, whose startField() this is. That field is shifted to
    /// the scene's ψ₀. Throws InputError if the grid has another size.
    static Simulation anew(Scene scene, const std::shared_ptr<const ExactField>& start);
    /// Takes one step that ends at `limit` at the latest, and applies the events that are then due.
    /// Throws Diverged, and stays at the last good state, if a fixed dt diverges, and warns if it
    /// is far too long. Throws EventError, and stays before the event, if one cannot be carried
    /// out.
    void step(double limit = forever, Watcher* watcher = nullptr);
    /// Steps to exactly `time`, or until `goOn`, which is called after each step, returns false.
    /// It first checks the events on the way, and it passes every pause.
    void runTo(double time, const std::function<bool()>& goOn = {}, Watcher* watcher = nullptr);
    /// Where step(limit) will first try to end. It ends earlier if that proves too inaccurate.
    double nextStepEnd(double limit) const;
    /// Throws EventError if it is certain that the run cannot reach that time.
    void checkEventsUpTo(double time) const;

    /// Applies a command now, and records it in the scene, so that the scene replays it.
    void apply(const Command& command, int gesture = 1);

    /// How the last Settle of this object went.
    const Settled& lastSettling() const { return settled_; }

    /// Why the window should pause, once: a Pause command, or loading that reached its limit.
    std::optional<Halt> takePause() { return pauses_.take(); }
    /// For a run that has no window to pause: takes that reason, and warns if the loading stopped.
    void passPause();

    const Scene& scene() const { return scene_; }
    /// Replaces the parts of the scene that do not change the trajectory.
    void setPresentation(const About& about, const ViewSettings& view);
    void setLesson(std::vector<LessonStep> steps) { scene_.lesson = std::move(steps); }
    void setGrainRule(const GrainRule& rule) { scene_.analysis = rule; }
    const LineagePtr& lineage() const { return lineage_; }
    void setLineage(LineagePtr lineage) { lineage_ = std::move(lineage); }
    /// How many of the scene's events have been applied.
    std::size_t eventsApplied() const { return nextEvent_; }
    double time() const { return time_; }
    const Model& model() const { return specimen_.medium().model; }
    const Box& box() const { return specimen_.medium().box; }
    /// Those in use now. An event may have changed them from the scene's.
    const SolverSettings& solverSettings() const { return specimen_.settings(); }
    std::int64_t steps() const { return steps_; }
    /// Whether the draft method or a quasi-static pull has had any part in the run, whose clock is
    /// then not exact.
    bool isDraft() const;
    bool wasQuasiStatic() const { return frame_.wasQuasiStatic; }
    Sample sample() const;
    /// Interpolated to an earlier time within the last step, which it is clamped to.
    Sample sampleAt(double time) const;
    const Series& series() const { return series_; }
    /// The other run of a comparison, which is always at the same time. Null if there is none.
    const Simulation* unchanged() const { return unchanged_.get(); }
    /// The grid on which the solver works now: coarser than the scene's if the field allows it.
    Box workingBox() const { return specimen_.solver().workingBox(); }

    /// The field that replaced the initial one, or null.
    const std::shared_ptr<const ExactField>& startField() const { return start_; }
    ExactField field(int index = 0) const { return specimen_.solver().field(index); }
    FieldList<double> fields() const { return specimen_.solver().fields(); }
    SnapshotPtr snapshot() const { return snapshotAt(time_); }
    /// The run interpolated to an earlier time within the last step, which it is clamped to.
    SnapshotPtr snapshotAt(double time) const;
    SimulationState state() const;
    /// Makes room before work that needs much memory. The next snapshot then takes a little longer.
    void freeScratch() const { specimen_.solver().freeScratch(); }

private:
    Simulation(Scene scene, std::shared_ptr<const ExactField> start);

    Rehearsal rehearsal() const;
    /// It changes a Settle that was stopped, so that it says where.
    void execute(Command& command, int gesture);
    void settle(Settle& request);
    void set(const SetParameter& change);
    void edit(const Command& command, bool dragged);
    void hold(const HoldStress& request);
    void compare(const Compare& request);
    void restoreComparison(const SimulationState& state);
    void applyDueEvents();
    /// Whether a notch, a liquid or a strained crystal has been painted, or the field came from a
    /// file.
    bool wasCut() const;
    bool mayCrack() const;
    Snapshot lookAt(double time) const;
    /// Shows the watcher those of its times that lie before `end`.
    void show(Watcher* watcher, double end) const;

    // In stepping.cpp.
    double stepLimit(double limit) const;
    double wantedStep() const;
    void lookForLiquid();
    /// Takes a step into `next`, and returns false if it must be tried shorter.
    bool tryStep(double dt, const Medium& next);
    double steeredPressure(const Observables& now) const;
    void checkLoading();
    void driveGrips(bool measure);
    void stopLoading(std::string reason);
    void stopAtLimit();

    Scene scene_;
    std::shared_ptr<const ExactField> start_;
    std::size_t nextEvent_ = 0;
    Specimen specimen_;
    LoadFrame frame_;
    Ramps ramps_;
    Pauses pauses_;
    Series series_;
    LineagePtr lineage_;
    double time_ = 0;
    std::int64_t steps_ = 0;
    double lastDt_ = 0;
    Sample sampleBefore_; ///< the last step
    Box boxBefore_;
    std::unique_ptr<Simulation> unchanged_;
    Split split_;
    Settled settled_;
};

} // namespace pfc
