#pragma once

#include "core/analysis/observer.h"

#include <functional>
#include <limits>
#include <map>
#include <string>
#include <vector>

namespace pfc {

/// Stands for a value that does not exist, or not yet. Files show it as null or nan.
inline constexpr double missing = std::numeric_limits<double>::quiet_NaN();

using Graph = std::vector<Point>;

/// The parameters of a run, and what has been measured in it.
struct Readings {
    std::map<std::string, double> values;
    std::map<std::string, Graph> curves;
    std::vector<std::string> warnings; ///< that the run gave, each once

    /// `missing` if there is none.
    double operator[](const std::string& name) const;
    /// Empty if there is none.
    const Graph& curve(const std::string& name) const;
    /// Adds a point to a curve, unless its value is missing.
    void record(const std::string& name, double x, std::optional<double> y);
};

/// One simulation of a study. It depends on no other.
struct Run {
    Scene scene;
    double until = 0; ///< it may end earlier
    std::map<std::string, double> parameters;
    std::string name; ///< if its parameters do not describe it
};

/// For a run that only waits for equilibrium: it ends by settling, at the time `after` at the
/// latest. A run with noise or with one of the paper's methods cannot settle, and still waits.
Run endingSettled(Run run, double after);

/// A run under way, as the study that measures it sees it.
class Experiment {
public:
    /// Called before each step, when the readings are consistent. If it returns false, the step
    /// throws Cancelled.
    using ProgressReport = std::function<bool(const Experiment&)>;

    Experiment(const Run& run, ProgressReport progress);

    const Simulation& simulation() const { return simulation_; }
    double time() const { return simulation_.time(); }
    double until() const { return until_; }
    bool isOver() const { return time() >= until_; }

    /// Steps to exactly this time, or to the end of the run if that comes first.
    void runTo(double time);
    /// Steps until this time has passed, without shortening a step for it.
    void runPast(double time);
    /// Steps to the end of the run, and calls `isEnough` whenever the observer has caught up. If
    /// that returns true, the run ends there.
    void runObserved(Observer& observer, const std::function<bool()>& isEnough);
    /// The analysis at this time, or at the end of the run if that comes first. It follows the last
    /// one, and changes no step: the run stops within the step before that time.
    const Analysis& analysisAt(double time);

    Readings readings;

private:
    void step(double limit);

    Simulation simulation_;
    double until_;
    ProgressReport progress_;
    Analysis analysis_;
};

} // namespace pfc
