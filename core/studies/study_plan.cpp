#include "core/studies/study_plan.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/base/warnings.h"
#include "core/io/files.h"
#include "core/io/scenes/scene_file.h"
#include "core/io/text.h"
#include "core/scene/names.h"
#include "core/scene/validation.h"

#include <algorithm>

namespace pfc {
namespace {

constexpr std::string_view parameterPrefix = "study.";
constexpr std::size_t maxValues = 50;

std::vector<double> valuesFor(const StudyParameter& parameter, std::string_view text)
{
    const std::string key = std::string(parameterPrefix) + parameter.name + ": ";
    const bool whole =
        parameter.kind == StudyParameter::Count || parameter.kind == StudyParameter::Counts;
    const bool many =
        parameter.kind == StudyParameter::Numbers || parameter.kind == StudyParameter::Counts;
    constexpr std::string_view separators = ", []";
    std::vector<double> values;
    for (std::size_t at = 0; (at = text.find_first_not_of(separators, at)) != text.npos;) {
        const std::string_view word = text.substr(at, text.find_first_of(separators, at) - at);
        at += word.size();
        const std::optional<double> value = parseNumber(word);
        if (!value || (whole && *value != std::floor(*value)))
            throw InputError(key + (whole ? phrase("%1 is not a whole number.", {inQuotes(word)})
                                          : phrase("%1 is not a number.", {inQuotes(word)})));
        if (*value < parameter.lowest || *value > parameter.highest)
            throw InputError(key + phrase("%1 is out of range: it must lie between %2 and %3.",
                                          {inQuotes(word), toText(parameter.lowest),
                                           toText(parameter.highest)}));
        if (!many || std::ranges::find(values, *value) == values.end())
            values.push_back(*value);
    }
    if (many ? values.size() > maxValues : values.size() != 1)
        throw InputError(
            key + (many ? phrase("at most %1 values are allowed.", {std::to_string(maxValues)})
                        : phrase("one number is needed, with a point for its decimals.")));
    return values;
}

void setParameter(Design& design, std::string_view setting)
{
    const std::size_t equals = setting.find('=');
    if (equals == setting.npos)
        throw InputError(phrase("%1 is not of the form KEY=VALUE.", {inQuotes(setting)}));
    std::vector<std::string_view> names;
    names.reserve(design.parameters.size());
    for (const StudyParameter& parameter : design.parameters)
        names.push_back(parameter.name);
    const std::string_view key = setting.substr(0, equals);
    StudyParameter& parameter =
        design.parameters[indexOfName(key.substr(parameterPrefix.size()), names, key)];
    parameter.values = valuesFor(parameter, setting.substr(equals + 1));
}

StudyPlan planSweep(const StudyRequest& request)
{
    const std::shared_ptr<const Study> study = sweepStudy(*request.sweep);
    StudyPlan plan{request, study.get(), study->design({}), {}, study};
    plan.request.name = study->name;
    {
        const WarningCatcher caught;
        plan.runs = study->plan(plan.design);
        plan.warnings = caught.distinct();
    }
    std::ranges::for_each(plan.warnings, warn);
    for (Run& run : plan.runs) {
        run.scene.about = {.title = run.name, .duration = run.until};
        if (!request.sweep->stop.empty()) // which makes it another run
            run.scene.about.description = "stop: " + request.sweep->stop;
        run.scene.lesson.clear();
        namingFile(QString::fromStdString(run.name), [&] { checkRun(run.scene, run.until); });
        // How it is shown does not make it another run.
        const ViewSettings& view = run.scene.view;
        run.scene.view = {
            .view = view.view, .plot = view.plot, .pace = std::max(run.until / 20, 1.0)};
    }
    return plan;
}

/// A result must not be shown without what went wrong in its runs.
void addWarnings(Report& report, const StudyPlan& plan, const std::vector<Readings>& runs)
{
    std::vector<std::string> all = plan.warnings;
    for (std::size_t index = 0; index < runs.size(); ++index)
        for (const std::string& text : runs[index].warnings)
            all.push_back(aboutRun(plan, index, text));
    report.summary["warnings"] = Json::Array(all.begin(), all.end());
    const auto warned =
        std::ranges::count_if(runs, [](const Readings& run) { return !run.warnings.empty(); });
    if (warned == 0)
        return;
    report.addToFinding(
        phrase("%1 of the %2 runs gave a warning. The first came from %3",
               {std::to_string(warned), std::to_string(runs.size()), all[plan.warnings.size()]}));
}

} // namespace

StudyPlan planStudy(const StudyRequest& request)
{
    if (request.sweep)
        return planSweep(request);
    const Study& study = Registry<Study>::named(request.name, "study");
    if (request.paperSetup && !study.hasPaperSetup())
        throw InputError(phrase("the study %1 has only one set-up.", {study.name}));
    StudyPlan plan{request, &study, study.design(request.size)};
    plan.request.name = study.name;
    plan.design.paperSetup = request.paperSetup;

    SceneSettings ofScene;
    for (const std::string& setting : request.settings) {
        if (setting.starts_with(parameterPrefix))
            setParameter(plan.design, setting);
        else
            ofScene.push_back(setting);
    }
    Scene& scene = plan.design.scene;
    scene = withSettings(scene, ofScene);
    if (!scene.initial.empty() || !scene.events.empty() || scene.loading != Loading{})
        throw InputError(
            phrase("initial, events and loading cannot be set: a study makes its own."));
    study.worksIn().require("study " + inQuotes(study.name), scene.model, scene.grid);

    plan.runs = study.plan(plan.design);
    if (plan.runs.empty())
        throw InputError(phrase("with these settings the study has nothing to run."));
    for (Run& run : plan.runs) {
        run.scene.about = {.title = std::string(study.name) + ": " + describeRun(run),
                           .duration = run.until};
        run.scene.view.pace = run.until / 20;
        validate(run.scene);
        checkRun(run.scene, run.until);
    }
    return plan;
}

Report reportOf(const StudyPlan& plan, const std::vector<Readings>& runs)
{
    Report report = plan.study->report(plan.design, runs);
    const StudyRequest& request = plan.request;
    if (!plan.warnings.empty()) { // the warning stands first
        const std::string found = report.finding;
        report.finding = plan.warnings.front();
        report.addToFinding(found);
    }
    addWarnings(report, plan, runs);
    if (request.sweep) {
        report.summary["runs"] = runs.size();
        return report;
    }
    const bool draft = plan.design.scene.solver.method == Method::Draft;
    if (draft && !report.finding.empty())
        report.finding = phrase("A draft, whose clock is not exact. %1", {report.finding});
    Json summary;
    summary["study"] = request.name;
    summary["size"] = studySizeNames.at(static_cast<std::size_t>(request.size));
    if (plan.study->hasPaperSetup())
        summary["paper_setup"] = request.paperSetup;
    summary["settings"] = Json::Array(request.settings.begin(), request.settings.end());
    summary["r"] = plan.design.scene.model.r;
    summary["psi0"] = plan.design.scene.model.psi0;
    summary["least_angle"] = plan.design.scene.analysis.angleIn(plan.design.scene.grid);
    summary["least_atoms"] = plan.design.scene.analysis.atomsIn(plan.design.scene.grid);
    summary["runs"] = runs.size();
    summary["draft"] = draft;
    summary["finding"] = report.finding.empty() ? Json() : Json(report.finding);
    for (const auto& [key, value] : *report.summary.as<Json::Object>())
        summary[key] = value;
    report.summary = std::move(summary);
    return report;
}

std::string describeRun(const Run& run)
{
    if (!run.name.empty())
        return run.name;
    std::string text;
    for (const auto& [name, value] : run.parameters)
        text += (text.empty() ? "" : ", ") + name + " " + toText(value, 4);
    return text;
}

std::string aboutRun(const StudyPlan& plan, std::size_t index, std::string_view text)
{
    return phrase("run %1 (%2): %3",
                  {std::to_string(index + 1), describeRun(plan.runs[index]), text});
}

std::string settingOf(const StudyParameter& parameter)
{
    std::string values;
    for (const double value : parameter.values)
        values += (values.empty() ? "" : ",") + toText(value, 6);
    return std::string(parameterPrefix) + parameter.name + "=" + values;
}

} // namespace pfc
