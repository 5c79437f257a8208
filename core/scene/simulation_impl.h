#pragma once

#include "core/scene/canvas.h"
#include "core/scene/load_frame.h"
#include "core/scene/ramps.h"
#include "core/scene/simulation.h"

namespace pfc {

/// Times that differ by less are the same, but for round-off.
inline constexpr double sameTime = 1e-9;

/// The inside of a Simulation. Stepping is in stepping.cpp, and commands are in execution.cpp.
class Simulation::Impl {
public:
    Impl(Scene start, const ExactField* field);
    Impl(Scene start, const SimulationState& state);
    SimulationState state() const;

    void step(double limit, Watcher* watcher);
    /// Shows the watcher those of its times that lie before `end`.
    void show(Watcher* watcher, double end) const;
    void execute(const Command& command);
    void applyDueEvents();
    Sample sample() const;
    Snapshot snapshot(double at) const;

    Scene scene;
    std::unique_ptr<Solver> solver;
    Series series;
    std::size_t nextEvent = 0;
    double time = 0;
    std::optional<Halt> pause;
    std::shared_ptr<const ExactField> startField;

private:
    std::unique_ptr<Solver> solverFor(const SolverSettings& settings, int number) const;
    bool mayCrack() const;
    Canvas beginEdit() const;
    void finishEdit(Canvas canvas);
    void set(const SetParameter& change);

    double stepLimit(double limit) const;
    double wantedStep() const;
    void stopAtLimit();
    void stopLoading(std::string reason);
    void driveGrips(bool measure);
    void checkFixedStep();
    void checkPause(double strainBefore);

    SolverSettings settings_;
    Fixtures fixtures_;
    LoadFrame frame_;
    Ramps ramps_;
    std::vector<double> pauseStrains_;
    double lastDt_ = 0;
    Sample sampleBefore_; ///< the last step
    Medium mediumBefore_;
    std::int64_t nextStepCheck_ = 0; ///< the count of steps before which a fixed dt is not checked
    std::int64_t steps_ = 0;
    int solversMade_ = 0; ///< so that a new solver does not repeat the last one's noise
};

} // namespace pfc
