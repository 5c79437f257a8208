#include "core/studies/study_runner.h"

#include "core/base/errors.h"
#include "core/base/job.h"
#include "core/base/parallel.h"
#include "core/base/warnings.h"

#include <algorithm>
#include <chrono>
#include <future>

namespace pfc {

StudyRunner::StudyRunner(StudyPlan plan, const std::optional<StudyFolder>& folder)
    : plan_(std::move(plan))
{
    for (std::size_t index = 0; index < plan_.runs.size(); ++index) {
        const std::optional<Readings> saved = folder ? folder->load(plan_, index) : std::nullopt;
        readings_.push_back(saved.value_or(Readings{plan_.runs[index].parameters}));
        progress_.push_back(saved ? 1 : 0);
    }
}

std::vector<std::size_t> StudyRunner::pending() const
{
    const std::scoped_lock lock(mutex_);
    std::vector<std::size_t> indices;
    for (std::size_t index = 0; index < progress_.size(); ++index) {
        if (progress_[index] < 1)
            indices.push_back(index);
    }
    return indices;
}

void StudyRunner::run(std::vector<std::size_t> indices, ResultFolder* results)
{
    // Large grids share their work well between threads, and many at once might not fit in memory.
    constexpr std::size_t largeGrid = 1 << 21;
    const bool large = std::ranges::any_of(
        indices, [this](std::size_t i) { return plan_.runs[i].scene.grid.cells() >= largeGrid; });
    const int wanted = std::min(threadCount(), static_cast<int>(indices.size()));
    const int workers = large || 2 * wanted <= threadCount() ? 1 : wanted;
    std::ranges::stable_sort(indices, std::greater{}, [this](std::size_t i) { return cost(i); });

    std::atomic<std::size_t> next = 0;
    const auto work = [&] {
        try {
            for (std::size_t at = 0; !stopping_ && (at = next++) < indices.size();) {
                // The last run to start is threaded, to take up the cores as they fall idle.
                std::optional<SerialScope> alone;
                if (workers > 1 && at + 1 < indices.size())
                    alone.emplace();
                perform(indices[at], results);
            }
        } catch (const Cancelled&) {
            return;
        } catch (...) {
            stop();
            throw;
        }
    };
    std::vector<std::future<void>> others;
    for (int worker = 1; worker < workers; ++worker)
        others.push_back(std::async(std::launch::async, work));
    work();
    for (std::future<void>& other : others)
        other.get();
}

void StudyRunner::perform(std::size_t index, ResultFolder* results)
{
    const Run& run = plan_.runs[index];
    const auto publish = [&](const Readings& readings, double done) {
        const std::scoped_lock lock(mutex_);
        readings_[index] = readings;
        progress_[index] = done;
    };
    using Clock = std::chrono::steady_clock;
    Clock::time_point due = Clock::now();
    const auto measure = [&] {
        const WarningCatcher caught;
        Experiment experiment(run, [&](const Experiment& now) {
            if (Clock::now() >= due) {
                publish(now.readings, std::min(now.time() / run.until, 0.999));
                due = Clock::now() + std::chrono::milliseconds(100);
            }
            return !stopping_;
        });
        plan_.study->measure(experiment);
        experiment.readings.warnings = caught.distinct();
        return experiment.readings;
    };
    try {
        const Readings readings = measure();
        for (const std::string& text : readings.warnings)
            warn(aboutRun(plan_, index, text));
        if (results)
            results->publish(StudyFolder::filesOf(plan_, index, readings));
        publish(readings, 1);
    } catch (const std::runtime_error& error) {
        throw RunError(aboutRun(plan_, index, error.what()));
    }
}

double StudyRunner::cost(std::size_t index) const
{
    return static_cast<double>(plan_.runs[index].scene.grid.cells()) * plan_.runs[index].until;
}

double StudyRunner::progress(std::size_t index) const
{
    const std::scoped_lock lock(mutex_);
    return progress_[index];
}

double StudyRunner::progress() const
{
    double done = 0;
    double all = 0;
    for (std::size_t index = 0; index < plan_.runs.size(); ++index) {
        done += cost(index) * progress(index);
        all += cost(index);
    }
    return done / all;
}

Report StudyRunner::report() const
{
    std::unique_lock lock(mutex_);
    const std::vector<Readings> readings = readings_;
    lock.unlock();
    return reportOf(plan_, readings);
}

} // namespace pfc
