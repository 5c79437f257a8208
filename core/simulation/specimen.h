#pragma once

#include "core/loading/liquid_pressure.h"
#include "core/painting/canvas.h"
#include "core/scene/scene.h"
#include "core/solver/solver.h"

namespace pfc {

/// Why a model has no minimum to settle in, or nothing.
std::string whyNoMinimum(const Model& model);

/// The matter in the box: its fields in their solver, and what has been painted to stay. A call
/// that throws leaves it as it was.
class Specimen {
public:
    /// Paints the scene's initial commands. `psi`, if given, then replaces the field.
    Specimen(const Scene& scene, const ExactField* psi);
    Specimen(const Scene& scene, const SolverSettings& settings, const StateBag& bag);
    void save(StateBag& bag) const;

    Solver& solver() { return *solver_; }
    const Solver& solver() const { return *solver_; }
    const Medium& medium() const { return solver_->medium(); }
    const SolverSettings& settings() const { return settings_; }
    const Fixtures& fixtures() const { return fixtures_; }

    /// See pfc::pressureTerm().
    double pressureTerm(const Observables& now) const
    {
        return pfc::pressureTerm(medium().model, now, heatLevels_);
    }

    static bool isEdit(const Command& command);
    /// Carries out a command for which isEdit() holds. `dragged` says that it goes on with a
    /// gesture.
    void edit(const Command& command, bool dragged);
    void edit(const std::function<void(Canvas&)>& change);
    void setSolver(const SolverSettings& settings);
    /// What keeps the fields from settling, or nothing.
    std::string whyNotSettle() const;
    /// See Solver::settle(). Throws that as an InputError.
    Settled settle(int mostMoves, const std::function<bool(const Settled&)>& goOn);
    /// Keeps a reservoir that follows the solid ahead of it.
    void moveReservoir();
    /// Warns, once, if the last step was fixed and far too long. It began at `time`, in `before`.
    void checkStep(const Medium& before, double time, double dt);

private:
    /// With no fields yet.
    Canvas blankCanvas() const;
    std::unique_ptr<Solver> solverFor(const SolverSettings& settings, const Medium& medium,
                                      int number) const;
    void start(Canvas canvas);
    void paint(const Paint& paint, bool dragged);

    Box grid_;
    std::uint64_t seed_;
    SolverSettings settings_;
    Fixtures fixtures_;
    std::vector<HeatLevel> heatLevels_;
    std::unique_ptr<Solver> solver_;
    int solversMade_ = 0; ///< so that a new solver does not repeat the last one's noise
    std::int64_t stepsSeen_ = 0;
    std::int64_t nextCheck_ = 0;
};

} // namespace pfc
