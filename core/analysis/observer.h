#pragma once

#include "core/analysis/analysis.h"
#include "core/simulation/simulation.h"

#include <functional>
#include <future>

namespace pfc {

using Observations = std::shared_ptr<const std::vector<Observation>>;

/// A schedule: the first of its times that is not before `from`, or Simulation::forever.
using Times = std::function<double(double from)>;

/// `count` equal intervals from `start` to `until`, with both ends.
Times evenTimes(double start, double until, int count);

/// Measures a run, for the window, pfc-cli, the studies and the exports alike.
///
/// It changes no step of the run. To measure at a time within a step, it takes a copy of the run to
/// exactly that time. So what it finds is, bit for bit, what a run that ended there would give.
class Observer {
public:
    /// Where measures are taken, and where frames are followed and handed on.
    enum class Where {
        InLine,
        Beside,          ///< on another thread, while the run goes on
        BesideOnOneCore, ///< the same, but it leaves the other cores to the run
    };

    /// Any part may be left out.
    struct Plan {
        Times samples;  ///< when to note the solver's own values, interpolated within a step
        Times measures; ///< when to analyse the field too
        /// Whether to pass over such a time, if the field was last analysed at step `last`.
        std::function<bool(std::int64_t last, std::int64_t now)> tooSoon;
        /// When to analyse the field, follow what is in it, and hand both to `takeFrame`.
        Times frames;
        std::function<void(const Snapshot&, const Analysis&)> takeFrame;
        Detail frameDetail = Detail::Lists;
        Where where = Where::InLine;
    };

    /// `known` is what has been observed of this run before, and `tracks` are of its last frame.
    explicit Observer(Plan plan, std::vector<Observation> known = {}, Tracks tracks = {});
    Observer(const Observer&) = delete;
    Observer& operator=(const Observer&) = delete;

    /// Observes what is due now, and what the simulation's next step would pass.
    void lookAhead(const Simulation& simulation, double limit = Simulation::forever);
    /// Takes one step of the simulation, and observes it.
    void step(Simulation& simulation, double limit = Simulation::forever);
    /// As Simulation::runTo(). Whenever `goOn` is called, all is observed up to the simulation's
    /// time and no further, so after finish() the run can be saved and go on later.
    void runTo(Simulation& simulation, double until, const std::function<bool()>& goOn = {});
    /// Analyses the simulation as it is, unless that has been done.
    void measureNow(const Simulation& simulation);

    /// In order of time. They may reach one step beyond the simulation, and lack one that is still
    /// being analysed.
    const std::vector<Observation>& observations() const { return observations_; }
    /// A copy of them that stays as it is.
    const Observations& shared();
    /// Waits for the analysis that is under way, and throws what that has thrown.
    void finish();
    void forgetFrom(double time);
    void replace(const Observations& observations);

    /// Call finish() first.
    const Tracks& tracks() const { return tracks_; }

private:
    /// Makes a snapshot, on any thread.
    using Look = std::function<SnapshotPtr()>;

    double nextAnalysis(double now) const;
    /// Calls `prepare`, unless this time is passed over.
    void analyseAt(double time, const Simulation& simulation, const std::function<Look()>& prepare);
    void start(double time, const Simulation& simulation,
               std::function<std::optional<Observation>()> work);
    bool isTooSoon(std::int64_t steps);
    void note(const Observation& observation);

    Plan plan_;
    std::vector<Observation> observations_;
    Observations shared_; ///< null if they have changed
    Tracks tracks_;
    double analysedUpTo_ = -1; ///< the times of the plan up to this one are done, or passed over
    double framedUpTo_ = -1;
    double sampledUpTo_ = -1;
    std::future<std::optional<Observation>> pending_; ///< it may use `tracks_`
    Sample pendingFrom_; ///< its time, and the steps that the run had taken
};

} // namespace pfc
