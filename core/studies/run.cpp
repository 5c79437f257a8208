#include "core/studies/run.h"

#include "core/base/job.h"

#include <algorithm>

namespace pfc {

double Readings::operator[](const std::string& name) const
{
    const auto found = values.find(name);
    return found == values.end() ? missing : found->second;
}

const Graph& Readings::curve(const std::string& name) const
{
    static const Graph none;
    const auto found = curves.find(name);
    return found == curves.end() ? none : found->second;
}

void Readings::record(const std::string& name, double x, std::optional<double> y)
{
    if (y && std::isfinite(*y))
        curves[name].push_back({x, *y});
}

Run endingSettled(Run run, double after)
{
    if (run.scene.model.noise == 0 && !isEuler(run.scene.solver.method)) {
        run.until = std::min(run.until, after);
        run.scene.events.push_back({run.until, Settle{}});
    }
    return run;
}

Experiment::Experiment(const Run& run, ProgressReport progress)
    : readings{run.parameters}, simulation_(run.scene), until_(run.until),
      progress_(std::move(progress))
{
}

void Experiment::runTo(double time)
{
    const double limit = std::min(time, until_);
    while (simulation_.time() < limit)
        step(limit);
}

void Experiment::runPast(double time)
{
    while (simulation_.time() < std::min(time, until_))
        step(until_);
}

void Experiment::runObserved(Observer& observer, const std::function<bool()>& isEnough)
{
    observer.runTo(simulation_, until_, [&] {
        if (isEnough())
            until_ = time();
        return !isOver() && progress_(*this);
    });
    if (!isOver())
        throw Cancelled();
}

const Analysis& Experiment::analysisAt(double time)
{
    const double wanted = std::clamp(time, simulation_.time(), until_);
    bool seen = false;
    const auto take = [&](const Snapshot&, const Analysis& found) {
        analysis_ = found;
        seen = true;
    };
    Observer observer({.frames = evenTimes(wanted, wanted, 1), .takeFrame = take}, {},
                      analysis_.tracks);
    observer.lookAhead(simulation_, until_);
    while (!seen) {
        if (!progress_(*this))
            throw Cancelled();
        observer.step(simulation_, until_);
        simulation_.passPause();
        observer.lookAhead(simulation_, until_);
    }
    return analysis_;
}

void Experiment::step(double limit)
{
    if (!progress_(*this))
        throw Cancelled();
    simulation_.step(limit);
    simulation_.passPause();
}

} // namespace pfc
