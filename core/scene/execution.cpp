#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/overloaded.h"
#include "core/base/phrase.h"
#include "core/scene/simulation_impl.h"

#include <algorithm>

namespace pfc {
namespace {

template <class C>
concept FieldEdit = requires(Canvas& canvas, const C& command) { edit(canvas, command); };

/// Applies the command if it edits the field, and says whether it did.
bool tryEdit(Canvas& canvas, const Command& command)
{
    return std::visit(Overloaded{[&](const FieldEdit auto& held) {
                                     edit(canvas, held);
                                     return true;
                                 },
                                 [](const auto&) { return false; }},
                      command);
}

bool editsField(const Command& command)
{
    return std::visit([]<class C>(const C&) { return FieldEdit<C>; }, command);
}

} // namespace

Simulation::Impl::Impl(Scene start, const ExactField* field) : scene(std::move(start))
{
    const Box& grid = scene.grid;
    if (field && (field->nx() != grid.nx || field->ny() != grid.ny))
        throw InputError(
            phrase("the field has shape (%1, %2), but the grid needs (ny, nx) = (%3, %4)",
                   {std::to_string(field->ny()), std::to_string(field->nx()),
                    std::to_string(grid.ny), std::to_string(grid.nx)}));
    if (field) {
        scene.model.psi0 = mean(*field);
        startField = std::make_shared<const ExactField>(*field);
    }

    Canvas canvas{
        ExactField(grid.nx, grid.ny, scene.model.psi0), {}, grid, grid, scene.model, scene.seed};
    for (const Command& command : scene.initial)
        tryEdit(canvas, command);
    if (field)
        canvas.psi = *field;
    else
        shiftMeanTo(canvas.psi, scene.model.psi0);

    fixtures_ = canvas.fixtures;
    frame_ = {scene.loading, grid};
    settings_ = scene.solver;
    solver = solverFor(settings_, 0);
    solver->start(canvas.psi, {grid, scene.model}, fixtures_.terms);
    canvas = {};
    for (const Command& command : scene.initial)
        if (!editsField(command))
            execute(command);
    applyDueEvents();
    series.offer(sample());
}

std::unique_ptr<Solver> Simulation::Impl::solverFor(const SolverSettings& settings,
                                                    int number) const
{
    constexpr std::uint64_t golden = 0x9e3779b97f4a7c15;
    return makeSolver(settings, scene.grid.nx, scene.grid.ny, scene.seed + golden * number);
}

Canvas Simulation::Impl::beginEdit() const
{
    const Medium& medium = solver->medium();
    return {solver->field(), fixtures_, scene.grid, medium.box, medium.model, scene.seed};
}

void Simulation::Impl::finishEdit(Canvas canvas)
{
    // A change below this is the round-off of an edit that conserves mass.
    if (const double psi0 = mean(canvas.psi); std::abs(psi0 - canvas.model.psi0) > 1e-7)
        canvas.model.psi0 = psi0;
    solver->start(canvas.psi, {canvas.box, canvas.model}, canvas.fixtures.terms);
    fixtures_ = std::move(canvas.fixtures);
}

void Simulation::Impl::applyDueEvents()
{
    const auto due = [&] {
        return nextEvent < scene.events.size() && scene.events[nextEvent].time <= time + sameTime;
    };
    for (; due(); ++nextEvent)
        execute(scene.events[nextEvent].command);
}

void Simulation::Impl::set(const SetParameter& change)
{
    Medium medium = solver->medium();
    double& value = valueOf(change.parameter, medium.model, frame_.loading);
    const bool gradual = change.duration > 1e-6;
    ramps_.start(change.parameter, gradual ? (change.value - value) / change.duration : 0,
                 change.value, gradual ? change.duration : 0);
    if (!gradual)
        value = change.value;
    if (medium != solver->medium())
        solver->setMedium(medium);
}

void Simulation::Impl::execute(const Command& command)
{
    std::visit(Overloaded{
                   [&](const FieldEdit auto& held) {
                       Canvas canvas = beginEdit();
                       edit(canvas, held);
                       finishEdit(std::move(canvas));
                   },
                   [&](const SetParameter& change) { set(change); },
                   [&](const RampStrain& ramp) {
                       const double duration = std::max(ramp.duration, 1e-3);
                       frame_.loading.strainRate =
                           (ramp.strain - frame_.strain(solver->medium().box)) / duration;
                       ramps_.start(Parameter::StrainRate, 0, 0, duration);
                   },
                   [&](const SetLoadingMode& change) { frame_.loading.mode = change.mode; },
                   [&](const ZeroStrain&) { frame_ = {frame_.loading, solver->medium().box}; },
                   [&](const SetSolver& change) {
                       std::unique_ptr<Solver> next = solverFor(change.settings, solversMade_ + 1);
                       next->start(solver->field(), solver->medium(), fixtures_.terms);
                       solver = std::move(next);
                       settings_ = change.settings;
                       ++solversMade_;
                       nextStepCheck_ = 0;
                   },
                   [&](const Pause& request) {
                       if (request.atStrain)
                           pauseStrains_.push_back(*request.atStrain);
                       else if (!pause)
                           pause = {
                               phrase("Paused at t = %1, as the scene asks", {toText(time, 6)}),
                               true};
                   },
               },
               command);
}

} // namespace pfc
