#include "core/analysis/observer.h"

#include "core/analysis/grain_lineage.h"
#include "core/base/parallel.h"
#include "core/base/warnings.h"

#include <algorithm>
#include <chrono>
#include <utility>

namespace pfc {
namespace {

constexpr double sameTime = Simulation::sameTime;

/// On a larger grid a copy of the run would take too much memory, so the field is interpolated.
constexpr std::size_t mostCellsToCopy = 1024 * 1024;

double timeOf(const Observation& observation)
{
    return observation.sample.time;
}

double firstAfter(const Times& times, double done, double now)
{
    return times ? times(std::max(now - sameTime, done + sameTime * (1 + std::abs(done))))
                 : Simulation::forever;
}

/// `ids` are those of its grains.
Observation observationOf(const Snapshot& snapshot, const Analysis& analysis,
                          const std::vector<int>& ids)
{
    auto areas = std::make_shared<std::map<int, double>>();
    for (std::size_t n = 0; n < ids.size(); ++n)
        (*areas)[ids[n]] = analysis.grains[n].area;
    return {snapshot.sample, analysis.measures, snapshot.lineage ? std::move(areas) : nullptr,
            analysis.unchanged ? std::make_shared<const Observation>(Observation{
                                     snapshot.unchanged->sample, analysis.unchanged->measures})
                               : nullptr};
}

Observation measuresOf(const Snapshot& snapshot)
{
    const Analysis analysis = analyse(snapshot, Detail::Measures);
    const GrainLineage* lineage = GrainLineage::of(snapshot.lineage);
    return observationOf(snapshot, analysis,
                         lineage ? lineage->idsIn(analysis) : std::vector<int>());
}

std::function<SnapshotPtr()> lookAt(double time, const Simulation& simulation)
{
    if (time > simulation.time() + sameTime)
        return [time, scene = simulation.scene(), state = simulation.state()]() mutable {
            const WarningCatcher saidByTheRunItself;
            Simulation copy(std::move(scene), std::exchange(state, {}));
            copy.runTo(time);
            return copy.snapshot();
        };
    SnapshotPtr now = simulation.snapshot();
    if (now->sample.time != time) { // by round-off
        auto exact = std::make_shared<Snapshot>(*now);
        exact->sample.time = time;
        now = std::move(exact);
    }
    return [now] { return now; };
}

} // namespace

Times evenTimes(double start, double until, int count)
{
    return [=](double from) {
        if (from > until || count == 0)
            return Simulation::forever;
        const double index =
            from <= start ? 0 : std::ceil((from - start) / (until - start) * count);
        return index >= count ? until : start + (until - start) * index / count;
    };
}

Observer::Observer(Plan plan, std::vector<Observation> known, Tracks tracks)
    : plan_(std::move(plan)), observations_(std::move(known)), tracks_(std::move(tracks)),
      analysedUpTo_(observations_.empty() ? -1 : timeOf(observations_.back()))
{
}

double Observer::nextAnalysis(double now) const
{
    return std::min(firstAfter(plan_.measures, analysedUpTo_, now),
                    firstAfter(plan_.frames, framedUpTo_, now));
}

void Observer::lookAhead(const Simulation& simulation, double limit)
{
    const double now = simulation.time();
    const bool copies = simulation.scene().grid.cells() <= mostCellsToCopy;
    // A time at which the step ends is observed after it.
    const double end =
        std::max(now + sameTime, copies ? simulation.nextStepEnd(limit) - sameTime : 0);
    while (nextAnalysis(now) <= end) {
        const double time = nextAnalysis(now);
        analyseAt(time, simulation, [&] { return lookAt(time, simulation); });
    }
}

void Observer::step(Simulation& simulation, double limit)
{
    if (pending_.valid() && pending_.wait_for(std::chrono::seconds(0)) == std::future_status::ready)
        finish();
    lookAhead(simulation, limit);

    const double start = simulation.time();
    const auto nextSample = [&] { return firstAfter(plan_.samples, sampledUpTo_, start); };
    const auto next = [&] { return std::min(nextSample(), nextAnalysis(start)); };
    Watcher watcher{next(), [&](const std::function<SnapshotPtr()>& look) {
                        if (const double time = next(); time == nextAnalysis(start)) {
                            analyseAt(time, simulation,
                                      [&] { return [seen = look()] { return seen; }; });
                        } else {
                            Sample sample = simulation.sampleAt(time);
                            sample.time = time;
                            note({sample});
                            sampledUpTo_ = time;
                        }
                        return next();
                    }};
    simulation.step(limit, &watcher);
}

void Observer::runTo(Simulation& simulation, double until, const std::function<bool()>& goOn)
{
    simulation.checkEventsUpTo(until);
    lookAhead(simulation, until);
    while (simulation.time() < until) {
        step(simulation, until);
        simulation.passPause();
        if (goOn && analysedUpTo_ <= simulation.time() + sameTime && !goOn())
            break;
    }
    finish();
}

void Observer::measureNow(const Simulation& simulation)
{
    finish();
    if (observations_.empty() || timeOf(observations_.back()) != simulation.time() ||
        observations_.back().measures == Measures{}) {
        const SnapshotPtr now = simulation.snapshot();
        simulation.freeScratch();
        note(measuresOf(*now));
    }
}

bool Observer::isTooSoon(std::int64_t steps)
{
    if (!plan_.tooSoon)
        return false;
    // The analysis under way is of this step or a later one, so there may be no need to wait for
    // it.
    if (pending_.valid() && plan_.tooSoon(pendingFrom_.steps, steps))
        return true;
    finish();
    return plan_.tooSoon(observations_.empty() ? 0 : observations_.back().sample.steps, steps);
}

void Observer::analyseAt(double time, const Simulation& simulation,
                         const std::function<Look()>& prepare)
{
    const bool isFrame = firstAfter(plan_.frames, framedUpTo_, time) <= time + sameTime;
    if (isFrame) {
        // It is analysed here, while the frame before may still be being written.
        // Two analyses at once would double the memory, and the frame needs the census in the end.
        if (const GrainLineage* lineage = GrainLineage::of(simulation.lineage());
            lineage && plan_.where == Where::InLine)
            lineage->census();
        const SnapshotPtr snapshot = prepare()();
        simulation.freeScratch();
        start(time, simulation,
              [this, snapshot, analysis = analyse(*snapshot, plan_.frameDetail)]() mutable {
                  follow(analysis, *snapshot, tracks_);
                  plan_.takeFrame(*snapshot, analysis);
                  tracks_ = std::move(analysis.tracks);
                  std::vector<int> ids(analysis.grains.size());
                  std::ranges::transform(analysis.grains, ids.begin(), &Grain::id);
                  return observationOf(*snapshot, analysis, ids);
              });
        framedUpTo_ = time;
    } else if (!isTooSoon(simulation.steps())) {
        start(time, simulation,
              [look = prepare(), where = plan_.where]() mutable -> std::optional<Observation> {
                  std::optional<SerialScope> serial;
                  if (where == Where::BesideOnOneCore)
                      serial.emplace();
                  try {
                      const SnapshotPtr snapshot = std::exchange(look, nullptr)();
                      return measuresOf(*snapshot);
                  } catch (const std::runtime_error&) {
                      return std::nullopt; // the run itself meets the same fault, and reports it
                  }
              });
    }
    analysedUpTo_ = std::max(analysedUpTo_, time);
}

void Observer::start(double time, const Simulation& simulation,
                     std::function<std::optional<Observation>()> work)
{
    finish();
    pending_ = std::async(plan_.where == Where::InLine ? std::launch::deferred : std::launch::async,
                          std::move(work));
    pendingFrom_ = {.time = time, .steps = simulation.steps()};
    if (plan_.where == Where::InLine) {
        simulation.freeScratch();
        finish();
    }
}

void Observer::note(const Observation& observation)
{
    const double time = timeOf(observation);
    const auto place = std::ranges::lower_bound(observations_, time - sameTime, {}, timeOf);
    if (place == observations_.end() || timeOf(*place) > time + sameTime)
        observations_.insert(place, observation);
    else if (observation.measures != Measures{})
        *place = observation;
    shared_ = nullptr;
}

const Observations& Observer::shared()
{
    if (!shared_)
        shared_ = std::make_shared<const std::vector<Observation>>(observations_);
    return shared_;
}

void Observer::finish()
{
    if (!pending_.valid())
        return;
    if (observations_.size() ==
        observations_.capacity()) // before the result is taken, and could be lost
        observations_.reserve(2 * observations_.size() + 1);
    if (const std::optional<Observation> observation = pending_.get())
        note(*observation);
}

void Observer::forgetFrom(double time)
{
    if (pendingFrom_.time >= time)
        finish();
    if (std::erase_if(observations_,
                      [=](const Observation& seen) { return timeOf(seen) >= time; }) > 0)
        shared_ = nullptr;
    if (analysedUpTo_ >= time)
        analysedUpTo_ = pending_.valid()        ? pendingFrom_.time
                        : observations_.empty() ? -1
                                                : timeOf(observations_.back());
}

void Observer::replace(const Observations& observations)
{
    finish();
    observations_ = *observations;
    shared_ = observations;
    analysedUpTo_ = observations_.empty() ? -1 : timeOf(observations_.back());
}

} // namespace pfc
