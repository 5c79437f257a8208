#pragma once

#include "core/scene/scene.h"
#include "core/scene/simulation_state.h"
#include "core/scene/snapshot.h"

#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <string>

namespace pfc {

/// A reason for the window to pause.
struct Halt {
    std::string reason;
    bool asked = false; ///< by the scene. If not, the loading has stopped
};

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

    /// Starts at t = 0, with the events of that time applied.
    explicit Simulation(Scene scene);
    /// The same, but `field` replaces the initial field, and so sets ψ₀. Throws InputError if it
    /// has another size than the grid.
    Simulation(Scene scene, const ExactField& field);
    /// Goes on from a saved state. Throws InputError if the state is damaged or of another scene.
    /// Events may have been added to the scene, after those that the state has applied.
    Simulation(Scene scene, const SimulationState& state);
    /// Starts at t = 0 as an earlier run did, whose startField() this is. That field is shifted to
    /// the scene's ψ₀. Throws InputError if the grid has another size.
    static Simulation anew(Scene scene, const std::shared_ptr<const ExactField>& start);
    ~Simulation();
    Simulation(Simulation&&) noexcept;
    Simulation& operator=(Simulation&&) noexcept;

    /// Takes one step that ends at `limit` at the latest, and applies the events that are then due.
    /// Throws RunError, and stays at the last good state, if a fixed dt diverges, and
    /// warns if it is far too long.
    void step(double limit = forever, Watcher* watcher = nullptr);
    /// Steps to exactly `time`, or until `goOn`, which is called after each step, returns false.
    void runTo(double time, const std::function<bool()>& goOn = {}, Watcher* watcher = nullptr);

    /// Applies a command now, and records it in the scene, so that the scene replays it.
    void apply(const Command& command, int gesture = 1);

    /// Why the window should pause, once: a Pause command, or loading that reached its limit.
    std::optional<Halt> takePause();

    const Scene& scene() const;
    /// Replaces the parts of the scene that do not change the trajectory.
    void setPresentation(const About& about, const ViewSettings& view);
    /// How many of the scene's events have been applied.
    std::size_t eventsApplied() const;
    double time() const;
    const Model& model() const;
    const Box& box() const;
    Sample sample() const;
    const Series& series() const;
    /// The grid on which the solver works now: coarser than the scene's if the field allows it.
    Box workingBox() const;

    /// The field that replaced the initial one, or null.
    const std::shared_ptr<const ExactField>& startField() const;
    ExactField field() const;
    SnapshotPtr snapshot() const;
    /// The run interpolated to an earlier time within the last step, which it is clamped to.
    SnapshotPtr snapshotAt(double time) const;
    SimulationState state() const;

private:
    class Impl;
    std::unique_ptr<Impl> impl_;
};

} // namespace pfc
