#include "core/solver/spectral/step_control.h"

#include <algorithm>
#include <cmath>

namespace pfc {
namespace {

constexpr double firstStep = 0.1;
/// At this step the field can hardly move, so whatever still looks wrong is round-off.
constexpr double tinyStep = 1e-7;
/// A change this far below the field's amplitude is not worth resolving.
constexpr double negligible = 1e-5;
constexpr double roundOff = 1e-7;
constexpr double rejectAbove = 2;
/// The share of a step's change that its last term may have. The terms of a step fall off
/// geometrically, so this bounds the relative error in the speed of whatever moves, and with it the
/// error in its place over the way that it has come. A front that is 0.1% too slow ends up about 1%
/// from the exact field. docs/performance.md has the errors that result.
constexpr double allowedShare = 0.02;
/// With StepControl::extrapolation(), a growing crystal is as accurate at this share.
constexpr double allowedShareOfGrowth = 0.034;
/// The fourth term is this much of the third, times the root of the third's share.
constexpr double fourthTerm = 0.45;
/// Under noise the last term is mostly the noise's own roughness.
constexpr double allowedShareOfNoise = 0.15;
/// Most of the first change after a rough edit is short waves that die at once. It says nothing of
/// the waves that last, so no more of it counts than this much of the amplitude.
constexpr double mostFirstChange = 0.005;
/// The steps after that cover little time, and most of their error dies with the edit's edges. So
/// the share starts at five times the usual, which it reaches after so many steps.
constexpr int relaxingSteps = 14;
constexpr double allowedShareOfDraft = 0.1;
/// A brush that is dragged dabs between any two steps, so its timing is no better than a step. For
/// so many steps after a dab, the error may be so many times larger, though the step does not grow
/// beyond what it was before the stroke.
constexpr int lenientSteps = 24;
constexpr double leniency = 15;

double errorOf(const StepReport& report, const SolverSettings& settings, int sinceRestart,
               double freezing)
{
    const bool draft = settings.method == Method::Draft;
    const double change = report.order == 2 && !report.noisy && !draft
                              ? std::min(report.change, mostFirstChange * report.amplitude)
                              : report.change;
    const double usual = draft ? allowedShareOfDraft : allowedShare;
    const double more = freezing * (allowedShareOfGrowth - allowedShare);
    const double early = std::max(0.0, 1 - 1.0 * sinceRestart / relaxingSteps);
    const double share = report.noisy ? allowedShareOfNoise : usual * (1 + 4 * early) + more;
    const double allowed = share * change + negligible * report.amplitude;
    return std::max({report.lastTerm / (settings.tolerance * allowed + roundOff),
                     report.tipShare / (settings.tolerance * (usual + more)), 1e-3});
}

} // namespace

void StepControl::restart(double energy)
{
    dt_ = firstStep;
    last_ = before_ = 0;
    lastError_ = 1;
    lowestEnergy_ = energy;
    sinceRestart_ = 0;
    speed_ = 1; // edits relax in about unit time
    sinceDab_ = longAgo;
    freezing_ = share_ = 0;
}

double StepControl::extrapolation() const
{
    return 1 + freezing_ * fourthTerm * std::sqrt(share_);
}

bool StepControl::judge(const StepReport& report)
{
    const double wanted = proposal();
    error_ = errorOf(report, settings_, sinceRestart_, freezing_);
    const bool lenient = sinceDab_ < lenientSteps;
    if (lenient && error_ > 1)
        error_ = report.dt < steady_ ? error_ / leniency : std::max(1.0, error_ / leniency);
    if (!(settings_.dt ? judgeFixed(report) : judgeAutomatic(report))) {
        before_ = 0; // the stepper has overwritten that field
        return false;
    }
    const bool settling = settings_.dt && sinceRestart_ < 4;
    if (!report.dissipative || settling || report.dt <= tinyStep)
        lowestEnergy_ = report.energy;
    else if (!lenient)
        lowestEnergy_ = std::min(lowestEnergy_, report.energy);
    sinceRestart_ = std::min(sinceRestart_ + 1, longAgo);
    sinceDab_ = std::min(sinceDab_ + 1, longAgo);
    if (std::min(sinceRestart_, sinceDab_) > 2 * lenientSteps)
        steady_ = dt_;
    speed_ = std::min(report.change / (report.dt * report.amplitude + 1e-300), 1.0);
    const bool extrapolates =
        report.order == 3 && !settings_.dt && settings_.method == Method::Spectral;
    // The first steps after an edit mostly relax its edges, and do not grow anything.
    freezing_ = extrapolates ? report.freezing *
                                   std::clamp(2.0 * sinceRestart_ / relaxingSteps - 1, 0.0, 1.0)
                             : 0;
    share_ = std::min(report.lastTerm / (report.change + 1e-300), allowedShareOfGrowth);
    before_ = last_;
    last_ = report.dt;
    // Extrapolating from a step that was cut very short would magnify round-off.
    if (report.dt < 0.02 * wanted)
        last_ = before_ = 0;
    return true;
}

bool StepControl::judgeFixed(const StepReport& report) const
{
    // The first steps after a sharp edit may overshoot and still recover.
    const double allowed = (sinceRestart_ < 4 ? 0.5 : 0.01) * report.energyScale;
    return report.bounded && (!report.dissipative || report.energy <= lowestEnergy_ + allowed);
}

bool StepControl::judgeAutomatic(const StepReport& report)
{
    const double error = error_;
    const double exponent = 1.0 / (report.order - 1); // error ∝ dt^(order − 1)
    const bool energyRose =
        report.dissipative && report.energy > lowestEnergy_ + roundOff * report.energyScale;

    if (!report.bounded || (report.dt > tinyStep && (energyRose || error > rejectAbove))) {
        const double cut = report.bounded ? 0.9 * std::pow(error, -exponent) : 0.25;
        dt_ = report.dt * std::clamp(cut, 0.1, 0.6);
        lastError_ = 1;
        return false;
    }

    // A proportional–integral controller, which holds dt steady at the edge of stability too.
    const double factor =
        std::pow(error, -0.6 * exponent) * std::pow(lastError_ / error, 0.3 * exponent);
    const bool starting = sinceRestart_ < 3;
    const double next =
        report.dt * (starting && !report.noisy ? std::clamp(std::pow(error, -exponent), 1.0, 2.0)
                                               : std::clamp(factor, 0.5, 1.5));
    // A step that was cut short says little about a longer one.
    dt_ = report.dt < dt_ ? std::max(next, std::min(dt_, 3 * report.dt * std::min(1.0, 1 / error)))
                          : next;
    dt_ = std::max(dt_, 10 * tinyStep);
    lastError_ = error;
    return true;
}

void StepControl::save(StateBag& bag) const
{
    bag.numbers["solver.dt"] = dt_;
    bag.numbers["solver.last_dt"] = last_;
    bag.numbers["solver.dt_before"] = before_;
    bag.numbers["solver.last_error"] = lastError_;
    bag.numbers["solver.lowest_energy"] = lowestEnergy_;
    bag.numbers["solver.since_restart"] = sinceRestart_;
    bag.numbers["solver.since_dab"] = sinceDab_;
    bag.numbers["solver.steady_dt"] = steady_;
    bag.numbers["solver.speed"] = speed_;
    bag.numbers["solver.freezing"] = freezing_;
    bag.numbers["solver.share"] = share_;
}

void StepControl::restore(const StateBag& bag)
{
    dt_ = bag.number("solver.dt", 1e-300, 1e9);
    last_ = bag.number("solver.last_dt", 0, 1e9);
    before_ = bag.number("solver.dt_before", 0, 1e9);
    lastError_ = bag.number("solver.last_error", 1e-9, 1e300);
    lowestEnergy_ = bag.number("solver.lowest_energy");
    sinceRestart_ = bag.integer("solver.since_restart", 0, longAgo);

    sinceDab_ = bag.integer("solver.since_dab", 0, longAgo);
    speed_ = bag.number("solver.speed", 0, 1);
    steady_ = bag.number("solver.steady_dt", 0, 1e9);
    if (bag.numbers.contains("solver.freezing")) {
        freezing_ = bag.number("solver.freezing", 0, 1);
        share_ = bag.number("solver.share", 0, 1);
    }
}

} // namespace pfc
