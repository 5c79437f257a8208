#include "core/base/job.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/base/warnings.h"
#include "core/loading/grips.h"
#include "core/loading/shear.h"
#include "core/simulation/simulation.h"

#include <algorithm>

namespace pfc {
namespace {

/// Looking for liquid costs about one step.
constexpr int stepsBetweenWetness = 100;
constexpr double farthestHeatInAStep = 1;
/// How often the reservoir looks for the front, and the grips' force is read: both need the field.
constexpr double fixtureInterval = 10;
/// A crack that runs may need more, and goes on in the next step.
constexpr int mostMovesInAStep = 500;
constexpr double gripMoveInCells = 0.125;

} // namespace

/// The next time that a step must end at.
double Simulation::stepLimit(double limit) const
{
    // Recorded events need no step to meet them, and a long drag has thousands: look only ahead by
    // as much as one step can reach.
    const double horizon =
        time_ + 2 * (frame_.stepsQuasiStatically() ? frame_.longestStep()
                                                   : specimen_.solver().proposedStep());
    for (std::size_t k = nextEvent_; k < scene_.events.size() && scene_.events[k].time < horizon;
         ++k)
        if (scene_.events[k].gesture == 0)
            return std::min({limit, scene_.events[k].time, time_ + ramps_.timeLeft()});
    return std::min(limit, time_ + ramps_.timeLeft());
}

double Simulation::wantedStep() const
{
    if (frame_.stepsQuasiStatically())
        return frame_.longestStep();
    const double proposed = specimen_.solver().proposedStep();
    if (specimen_.settings().dt)
        return proposed;
    const double heatSpeed = specimen_.fixtures().heatSpeed(scene_.grid);
    // The two runs of a comparison take the same steps, so that both can be seen within one.
    return std::min(
        {proposed, ramps_.longestStep(), unchanged_ ? unchanged_->wantedStep() : forever,
         heatSpeed > 0 ? farthestHeatInAStep / heatSpeed : forever, frame_.longestStep()});
}

double Simulation::nextStepEnd(double limit) const
{
    return std::min(stepLimit(limit), time_ + wantedStep());
}

/// At the start of a step, when all has been done to the field that a replay will have done.
void Simulation::lookForLiquid()
{
    if (!frame_.pullsOnSides(box())) {
        frame_.wetness = Wetness::Dry;
        frame_.stepsToWetness = 0;
    } else if (frame_.stepsToWetness == 0) {
        frame_.wetness =
            wetnessOf(specimen_.solver().picture(0, 0), box().scaled(model().waveNumber()), model(),
                      wasCut(), frame_.wetness);
        frame_.stepsToWetness = stepsBetweenWetness;
    }
}

/// What the frame adds to each stress that it steers, so that it steers the load of a wet sample.
/// Crystals that float in liquid cannot answer to the box, and the energy of a wall or a substrate
/// would pass for a load.
double Simulation::steeredPressure(const Observables& now) const
{
    const bool steersLoad = frame_.wetness == Wetness::Wet && frame_.pullsOnSides(box()) &&
                            !specimen_.fixtures().terms.pinning;
    return steersLoad ? specimen_.pressureTerm(now) : 0;
}

/// Stops loading that cannot be carried out.
void Simulation::checkLoading()
{
    const LoadingMode mode = frame_.loading.mode;
    if (frame_.drives() && !frame_.canDeform(box()))
        stopLoading(phrase("Loading stopped: a single row of cells can only be loaded along x"));
    if (mode == LoadingMode::Grips && frame_.loading.stress)
        stopLoading(
            phrase("Loading stopped: grips move at a strain rate, and cannot hold a stress"));
}

void Simulation::stopAtLimit()
{
    if (!frame_.drives())
        return;
    stopLoading(phrase("Loading stopped: the box cannot be deformed further on this grid"));
}

void Simulation::stopLoading(std::string reason)
{
    hold({});
    pauses_.loadingStopped(std::move(reason));
}

void Simulation::passPause()
{
    if (const std::optional<Halt> halt = takePause(); halt && !halt->asked)
        warn(phrase("At t = %1: %2",
                    {toText(time_, 6), halt->reason + (halt->reason.ends_with('.') ? "" : ".")}));
}

bool Simulation::tryStep(double dt, const Medium& next)
{
    if (!frame_.stepsQuasiStatically())
        return specimen_.solver().tryStep(dt, next);
    specimen_.solver().setMedium(next);
    // Not through the specimen: a ramp may just have turned on noise, which ends the pull next
    // time.
    const JobScope whole(nullptr);
    const auto goOn = [](const Settled&) { return true; };
    settled_ = specimen_.solver().settle(mostMovesInAStep, goOn);
    frame_.wasQuasiStatic = true;
    frame_.stepsToWetness = 0;
    return true;
}

void Simulation::step(double limit, Watcher* watcher)
{
    applyDueEvents(); // any that memory was lacking for
    show(watcher, time_ + sameTime);
    const double end = stepLimit(limit);
    if (!(end > time_)) {
        // A ramp may have less left than the clock can show.
        if (limit > time_)
            ramps_.elapse(ramps_.timeLeft());
        return;
    }
    const auto stopPullFor = [this](const std::string& obstacle) {
        if (!obstacle.empty())
            stopLoading(phrase("The quasi-static pull stopped. %1", {obstacle}));
    };
    if (frame_.stepsQuasiStatically())
        stopPullFor(specimen_.whyNotSettle());
    const bool settles = frame_.stepsQuasiStatically();
    lookForLiquid();
    if (LineagePtr next = lineage_ ? lineage_->next(*this) : nullptr)
        lineage_ = std::move(next);
    const Box box = specimen_.medium().box;
    const bool moves = frame_.moves(box);
    const Observables now = moves ? specimen_.solver().observe() : Observables{};
    const double pressure = steeredPressure(now);
    const double strainBefore = frame_.strain(box);

    const Medium medium = specimen_.medium();
    const Sample before = isEuler(specimen_.settings().method) ? Sample{} : sample();
    double dt = 0;
    bool lands = false;
    bool blocked = false;
    Loading loading;
    for (bool taken = false; !taken;) {
        dt = wantedStep();
        // Within round-off of the end, the step stays whole, as it would be in an unbroken run.
        lands = time_ + dt * (1 + 1e-6) >= end;
        if (time_ + dt * (1 - 1e-6) > end)
            dt = end - time_;
        Medium next = specimen_.medium();
        next.clock += specimen_.fixtures().heatSpeed(scene_.grid) > 0 ? dt : 0;
        loading = frame_.loading;
        ramps_.apply(dt, next.model, loading);
        if (next.model.kind->check && std::isfinite(ramps_.timeLeft()))
            checkEventsUpTo(time_ + dt);
        const Box deformed = moves ? frame_.advanced(box, now, pressure, dt) : box;
        blocked = !LoadFrame::withinLimits(deformed, scene_.grid);
        next.box = blocked ? box : deformed;
        taken = tryStep(dt, next);
    }

    const double started = time_;
    time_ = lands ? end : time_ + dt;
    lastDt_ = dt;
    sampleBefore_ = before;
    boxBefore_ = box;
    ++steps_;
    frame_.stepsToWetness = std::max(frame_.stepsToWetness - 1, 0);
    const bool fixturesDue =
        std::floor(time_ / fixtureInterval + 1e-6) > std::floor(started / fixtureInterval + 1e-6);
    frame_.gripPending +=
        frame_.loading.mode == LoadingMode::Grips ? frame_.loading.strainRate * dt : 0;
    frame_.loading = loading;
    ramps_.elapse(dt);
    while (unchanged_ && unchanged_->time() < time_)
        unchanged_->step(time_);
    show(watcher, time_ - sameTime);
    specimen_.checkStep(medium, started, dt);
    if (frame_.loading.mode == LoadingMode::Grips)
        driveGrips(fixturesDue);
    if (blocked)
        stopAtLimit();
    if (settles)
        stopPullFor(settled_.failure());
    if (const int widths = widthsToMapBack(this->box())) {
        const double shear = this->box().shear;
        specimen_.edit([=](Canvas& canvas) { mapBack(canvas, widths); });
        frame_.reference.shear += this->box().shear - shear;
    }
    checkLoading();
    if (fixturesDue)
        specimen_.moveReservoir();
    pauses_.strainMoved(strainBefore, frame_.strain(specimen_.medium().box));
    applyDueEvents();

    // Measuring costs the Euler methods many of their small steps.
    if (!isEuler(specimen_.settings().method) || series_.samples.empty() ||
        (time_ >= series_.samples.back().time + 1 &&
         steps_ >= series_.samples.back().steps + series_.stride))
        series_.offer(sample());
    show(watcher, time_ + sameTime);
}

void Simulation::runTo(double time, const std::function<bool()>& goOn, Watcher* watcher)
{
    checkEventsUpTo(time);
    show(watcher, time_ + sameTime);
    while (time_ < time) {
        step(time, watcher);
        passPause();
        if (goOn && !goOn())
            return;
    }
}

void Simulation::driveGrips(bool measure)
{
    const Box box = specimen_.medium().box;
    const auto read = [&] {
        frame_.gripStress = gripStress(specimen_.solver().picture(0, 0), specimen_.fixtures(), box);
    };
    // The force rings after a move, so it is read in the second half of the time until the next.
    if (measure && frame_.gripPending * frame_.loading.strainRate >= 0)
        read();
    if (frame_.loading.strainRate == 0)
        return;
    if (frame_.gripLength == 0)
        frame_.gripLength = gripDistance(specimen_.fixtures(), box);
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
    read();
    specimen_.edit([&](Canvas& canvas) { moveGrips(canvas, strain * frame_.gripLength / 2); });
    frame_.gripPending -= strain;
    frame_.gripStrain += strain;
}

} // namespace pfc
