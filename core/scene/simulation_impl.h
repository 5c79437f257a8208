#pragma once

#include "core/scene/canvas.h"
#include "core/scene/load_frame.h"
#include "core/scene/ramps.h"
#include "core/scene/simulation.h"

namespace pfc {

/// The inside of a Simulation. Stepping is in stepping.cpp, and commands are in execution.cpp.
class Simulation::Impl {
public:
    Impl(Scene start, const ExactField* field);
    Impl(Scene start, const SimulationState& state);
    SimulationState state() const;

    void step(double limit);
    void execute(const Command& command);
    void applyDueEvents();
    Sample sample() const;
    SnapshotPtr snapshot(double at) const;

    Scene scene;
    std::unique_ptr<Solver> solver;
    Series series;
    std::size_t nextEvent = 0;
    double time = 0;
    std::optional<Halt> pause;
    std::shared_ptr<const ExactField> startField;

private:
    void makeSolverFor(const SolverSettings& settings);
    Canvas beginEdit() const;
    void finishEdit(Canvas canvas);
    void set(const SetParameter& change);

    double stepLimit(double limit) const;
    double wantedStep() const;
    void stopAtLimit();
    void stopLoading(std::string reason);
    void driveGrips(bool measure);
    void checkPause(double strainBefore);

    SolverSettings settings_;
    Fixtures fixtures_;
    LoadFrame frame_;
    Ramps ramps_;
    std::vector<double> pauseStrains_;
    double lastDt_ = 0;
    double lastR_ = scene.model.r;
    std::int64_t steps_ = 0;
    int solversMade_ = 0; ///< so that a new solver does not repeat the last one's noise
};

} // namespace pfc
