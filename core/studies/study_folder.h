#pragma once

#include "core/studies/study_plan.h"

#include <QString>

namespace pfc {

/// Where a study keeps its results. A finished run is runs/NUMBER.json, beside its scene, and is
/// written at once and whole. So any number of processes may share the folder, and it can be
/// merged from copies.
class StudyFolder {
public:
    /// Makes the folder. Throws InputError if it cannot be written into.
    explicit StudyFolder(QString path);

    QString file(const std::string& name) const;

    /// The readings of a run, if it was finished with the same scene, parameters and program.
    std::optional<Readings> load(const StudyPlan& plan, std::size_t index) const;
    // These throw RunError.
    /// How many of the plan's runs would replace one of other settings, or of another version.
    int countOthers(const StudyPlan& plan) const;
    void save(const StudyPlan& plan, std::size_t index, const Readings& readings) const;
    /// results.csv and summary.json.
    void save(const Report& report) const;

private:
    QString runFile(std::size_t index, const char* ending) const;

    QString path_;
};

} // namespace pfc
