#pragma once

#include "app/cli/subcommand.h"
#include "core/studies/study_plan.h"

namespace pfc::cli {

/// What studies and sweeps share: a folder of runs, done here or as separate commands.
class Batch {
public:
    void addTo(std::vector<Option>& options);
    bool draws() const { return !describe_ && !printRuns_ && !only_; }
    /// `arguments` are the subcommand with those of its own that give this plan.
    void run(const StudyPlan& plan, const std::vector<std::string>& arguments) const;

private:
    std::string commandFor(std::vector<std::string> arguments, std::size_t index) const;

    QString out_;
    bool describe_ = false;
    bool printRuns_ = false;
    bool collect_ = false;
    int runThreads_ = 1;
    std::optional<int> only_;
};

} // namespace pfc::cli
