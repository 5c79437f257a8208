#pragma once

#include "core/studies/study.h"
#include "core/studies/sweep.h"

namespace pfc {

/// A study as a user asks for it.
struct StudyRequest {
    std::string name;
    StudySize size = StudySize::Class;
    /// Each is KEY=VALUE, where KEY is a path in the scene or `study.` and the name of a parameter.
    std::vector<std::string> settings;
    bool paperSetup = false;
    std::optional<SweepRequest> sweep; ///< in place of all the above
    bool operator==(const StudyRequest&) const = default;
};

struct StudyPlan {
    StudyRequest request;
    const Study* study = nullptr;
    Design design;
    std::vector<Run> runs;
    std::shared_ptr<const Study> own;  ///< holds the study of a sweep
    std::vector<std::string> warnings; ///< of a sweep
};

/// Throws InputError.
StudyPlan planStudy(const StudyRequest& request);

/// The study's report, with the request and the material at the head of its summary.
Report reportOf(const StudyPlan& plan, const std::vector<Readings>& runs);

/// A run's parameters, as "misfit 0.075, sample 1".
std::string describeRun(const Run& run);
/// The text, after the number and the description of the run that it is about.
std::string aboutRun(const StudyPlan& plan, std::size_t index, std::string_view text);
/// A parameter as the setting that would give it: "study.misfits=0.06,0.075".
std::string settingOf(const StudyParameter& parameter);

} // namespace pfc
