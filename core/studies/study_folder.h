#pragma once

#include "core/io/folders/result_folder.h"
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
    /// How many of the plan's runs would replace one of other settings, or of another version.
    int countOthers(const StudyPlan& plan) const;

    /// Takes the folder for the plan, or for a `part` of it while others do the rest. It keeps the
    /// plan's finished runs. Throws InputError if the folder is in use.
    std::unique_ptr<ResultFolder> claim(const StudyPlan& plan, const QString& part = {}) const;

    static std::vector<ResultFolder::File> filesOf(const StudyPlan& plan, std::size_t index,
                                                   const Readings& readings);
    /// The tables, and last the summary.
    static std::vector<ResultFolder::File> filesOf(const Report& report);

private:
    QString path_;
};

} // namespace pfc
