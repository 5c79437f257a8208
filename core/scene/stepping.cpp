#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/base/warnings.h"
#include "core/scene/grips.h"
#include "core/scene/reservoir.h"
#include "core/scene/simulation_impl.h"

#include <algorithm>

namespace pfc {
namespace {

constexpr double mostStrainInAStep = 5e-4;
/// How often the reservoir looks for the front, and the grips' force is read: both need the field.
constexpr double fixtureInterval = 10;
constexpr double gripMoveInCells = 0.125;

/// The mean length of the automatic steps from a field, over a few dozen of them.
double automaticStep(const ExactField& psi, const Medium& medium, const LocalTerms& terms,
                     double fixed)
{
    const std::unique_ptr<Solver> solver = makeSolver({}, psi.nx(), psi.ny(), 1);
    solver->start(psi, medium, terms);
    // The first are short, to follow the edges of an edit and to get going.
    constexpr int first = 30;
    constexpr int counted = 30;
    double span = 0;
    for (int taken = 0; taken < first + counted;) {
        const double dt = solver->proposedStep();
        if (dt > fixed)
            return dt;
        if (solver->tryStep(dt, solver->medium()) && ++taken > first)
            span += dt;
    }
    return span / counted;
}

} // namespace

/// The next time that a step must end at.
double Simulation::Impl::stepLimit(double limit) const
{
    // Recorded events need no step to meet them, and a long drag has thousands: look only ahead by
    // as much as one step can reach.
    const double horizon = time + 2 * solver->proposedStep();
    for (std::size_t k = nextEvent; k < scene.events.size() && scene.events[k].time < horizon; ++k)
        if (scene.events[k].gesture == 0)
            return std::min({limit, scene.events[k].time, time + ramps_.timeLeft()});
    return std::min(limit, time + ramps_.timeLeft());
}

double Simulation::Impl::wantedStep() const
{
    const double proposed = solver->proposedStep();
    if (settings_.dt)
        return proposed;
    const double rate =
        frame_.loading.mode == LoadingMode::Free ? 0 : std::abs(frame_.loading.strainRate);
    return std::min(
        {proposed, ramps_.longestStep(), rate > 0 ? mostStrainInAStep / rate : forever});
}

void Simulation::Impl::stopAtLimit()
{
    if (frame_.loading.strainRate == 0 || frame_.loading.mode == LoadingMode::Free)
        return;
    stopLoading(phrase("Loading stopped: the box cannot be deformed further on this grid"));
}

void Simulation::Impl::stopLoading(std::string reason)
{
    set({Parameter::StrainRate, 0});
    pause = {std::move(reason)};
}

void Simulation::Impl::step(double limit, Watcher* watcher)
{
    applyDueEvents(); // any that memory was lacking for
    show(watcher, time + sameTime);
    const double end = stepLimit(limit);
    if (!(end > time)) {
        // A ramp may have less left than the clock can show.
        if (limit > time)
            ramps_.elapse(ramps_.timeLeft());
        return;
    }
    const Box box = solver->medium().box;
    const bool moves = frame_.moves(box);
    const Observables now = moves ? solver->observe() : Observables{};
    const double strainBefore = frame_.strain(box);

    const Medium medium = solver->medium();
    const Sample before = settings_.method == Method::Spectral ? sample() : Sample{};
    double dt = 0;
    bool lands = false;
    bool blocked = false;
    Loading loading;
    for (bool taken = false; !taken;) {
        dt = wantedStep();
        // Within round-off of the end, the step stays whole, as it would be in an unbroken run.
        lands = time + dt * (1 + 1e-6) >= end;
        if (time + dt * (1 - 1e-6) > end)
            dt = end - time;
        Medium next = solver->medium();
        loading = frame_.loading;
        ramps_.apply(dt, next.model, loading);
        const Box deformed = moves ? frame_.advanced(box, now, dt) : box;
        blocked = !LoadFrame::withinLimits(deformed, scene.grid);
        next.box = blocked ? box : deformed;
        taken = solver->tryStep(dt, next);
    }

    const double started = time;
    time = lands ? end : time + dt;
    lastDt_ = dt;
    sampleBefore_ = before;
    mediumBefore_ = medium;
    ++steps_;
    const bool fixturesDue =
        std::floor(time / fixtureInterval + 1e-6) > std::floor(started / fixtureInterval + 1e-6);
    frame_.gripPending +=
        frame_.loading.mode == LoadingMode::Grips ? frame_.loading.strainRate * dt : 0;
    frame_.loading = loading;
    ramps_.elapse(dt);
    show(watcher, time - sameTime);
    checkFixedStep();
    if (frame_.loading.mode == LoadingMode::Grips)
        driveGrips(fixturesDue);
    if (blocked)
        stopAtLimit();
    if (box.ny == 1 && frame_.loading.strainRate != 0 &&
        (frame_.loading.mode == LoadingMode::Y || frame_.loading.mode == LoadingMode::Shear))
        stopLoading(phrase("Loading stopped: a single row of cells can only be loaded along x"));
    if (fixturesDue && fixtures_.follow > 0 && fixtures_.terms.source &&
        followFront(fixtures_, solver->picture(0), scene.grid, solver->medium().model))
        solver->setSource(fixtures_.terms.source);
    checkPause(strainBefore);
    applyDueEvents();

    // Measuring costs the Euler methods many of their small steps.
    if (settings_.method == Method::Spectral || series.samples.empty() ||
        (time >= series.samples.back().time + 1 &&
         steps_ >= series.samples.back().steps + series.stride))
        series.offer(sample());
    show(watcher, time + sameTime);
}

/// A fixed step can be stable and still far too long. Its own estimate of its error only raises the
/// suspicion, since it is rough after an edit, and means little at such a length.
void Simulation::Impl::checkFixedStep()
{
    if (!settings_.dt || steps_ < nextStepCheck_ || solver->stepError() < 4)
        return;
    nextStepCheck_ = 2 * steps_ + 8;
    const double accurate = automaticStep(ExactField(solver->picture(solver->reach())),
                                          mediumBefore_, fixtures_.terms, lastDt_);
    if (lastDt_ < 2 * accurate)
        return;
    nextStepCheck_ = std::numeric_limits<std::int64_t>::max();
    warn(phrase("solver.dt = %1 is too long at t = %2, so the run is not accurate. A step of about "
                "%3 would be, and so would \"auto\".",
                {toText(*settings_.dt, 4), toText(sampleBefore_.time, 6), toText(accurate, 2)}));
}

void Simulation::Impl::driveGrips(bool measure)
{
    const Box box = solver->medium().box;
    if (measure)
        frame_.gripStress = gripStress(solver->picture(0), fixtures_, box);
    if (frame_.loading.strainRate == 0)
        return;
    if (frame_.gripLength == 0)
        frame_.gripLength = gripDistance(fixtures_, box);
    if (frame_.gripLength == 0) {
        frame_.gripPending = 0;
        stopLoading(phrase(
            "Nothing to pull on: paint a grip in the left half of the box and one in the right"));
        return;
    }

    const double oneMove = 2 * gripMoveInCells * box.dx / frame_.gripLength;
    const double strain = oneMove * std::round(frame_.gripPending / oneMove);
    if (strain == 0)
        return;
    const double length = frame_.gripLength * (1 + frame_.gripStrain + strain);
    if (length > 0.95 * box.width() || length < LoadFrame::shortest * frame_.gripLength) {
        frame_.gripPending -= strain;
        stopAtLimit();
        return;
    }
    Canvas canvas = beginEdit();
    moveGrips(canvas, strain * frame_.gripLength / 2);
    finishEdit(std::move(canvas));
    frame_.gripPending -= strain;
    frame_.gripStrain += strain;
}

void Simulation::Impl::checkPause(double strainBefore)
{
    const double strain = frame_.strain(solver->medium().box);
    if (strain == strainBefore)
        return;
    const auto passed = [&](double at) { return (strainBefore - at) * (strain - at) <= 1e-14; };
    const auto reached = std::ranges::find_if(pauseStrains_, passed);
    if (reached == pauseStrains_.end())
        return;
    if (!pause)
        pause = {
            phrase("Paused at a strain of %1%, as the scene asks", {toText(100 * *reached, 4)}),
            true};
    std::erase_if(pauseStrains_, passed);
}

} // namespace pfc
