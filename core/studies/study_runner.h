#pragma once

#include "core/studies/study_folder.h"

#include <atomic>
#include <mutex>

namespace pfc {

/// Carries out the runs of a plan that are not yet done. While one thread is in run(), any other
/// may call the rest.
class StudyRunner {
public:
    /// With a folder, it takes up the runs that were finished there.
    explicit StudyRunner(StudyPlan plan, const std::optional<StudyFolder>& folder = std::nullopt);

    const StudyPlan& plan() const { return plan_; }
    /// The runs that are not done.
    std::vector<std::size_t> pending() const;

    /// Returns when these runs are done, or soon after stop(). Small runs go side by side, one to a
    /// thread; the results are the same. If one fails, the others stop and its error is thrown.
    /// Each is saved into `results` as it ends.
    void run(std::vector<std::size_t> indices, ResultFolder* results = nullptr);
    void stop() { stopping_ = true; }

    /// The share of a run's work, or of all the work, that is done.
    double progress(std::size_t index) const;
    double progress() const;
    /// From what has been measured so far.
    Report report() const;

private:
    void perform(std::size_t index, ResultFolder* results);
    double cost(std::size_t index) const;

    const StudyPlan plan_;
    std::atomic<bool> stopping_ = false;

    mutable std::mutex mutex_;
    std::vector<Readings> readings_;
    std::vector<double> progress_; ///< exactly 1 only once a run is done
};

} // namespace pfc
