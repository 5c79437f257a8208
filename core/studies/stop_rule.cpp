#include "core/studies/stop_rule.h"

#include "core/analysis/analysis.h"
#include "core/analysis/curves.h"
#include "core/base/errors.h"
#include "core/io/runs/series.h"
#include "core/io/scenes/lesson.h"
#include "core/io/text.h"

#include <QString>

namespace pfc {
namespace {

/// A sample that anneals before its pull has a strain and a stress that are not those of the pull.
bool awaitsItsPull(const Simulation& simulation)
{
    const Scene& scene = simulation.scene();
    return scene.loading.mode == LoadingMode::Free &&
           pullStart(scene, simulation.eventsApplied()) == 0 &&
           pullStart(scene, scene.events.size()) > 0;
}

bool isAboutThePull(const Condition& condition)
{
    return condition.quantity == "strain" || condition.quantity == "stress" ||
           condition.quantity == "load";
}

} // namespace

bool StopRule::isMetBy(const Simulation& simulation) const
{
    if (condition && isAboutThePull(*condition) && awaitsItsPull(simulation))
        return false;
    if (condition)
        if (const Observation now{simulation.sample()}; quantityNamed(now, condition->quantity))
            return holds(*condition, now);
    // An analysis costs as much as some tens of steps, or as hundreds of the paper's short ones.
    // One quasi-static step costs more.
    const int stride = simulation.wasQuasiStatic()                   ? 1
                       : isEuler(simulation.solverSettings().method) ? 2000
                                                                     : 50;
    if ((!condition && !whenParted) || simulation.steps() % stride != 0)
        return false;
    const SnapshotPtr now = simulation.snapshot();
    const Analysis analysis = analyse(*now, whenParted ? Detail::Lists : Detail::Measures);
    return condition ? holds(*condition, {now->sample, analysis.measures})
                     : std::ranges::any_of(analysis.cracks, &Crack::endless);
}

StopRule StopRule::parse(const std::string& text)
{
    const std::string rule =
        QString::fromStdString(text).remove(u' ').replace(u'−', u'-').toStdString();
    if (rule.empty() || rule == "parted")
        return {.whenParted = !rule.empty()};
    const std::size_t sign = rule.find_first_of("<>");
    const std::optional<double> level =
        sign == std::string::npos
            ? std::nullopt
            : parseNumber(
                  rule.substr(std::min(rule.find_first_not_of('=', sign + 1), rule.size())));
    if (!level)
        throw InputError(
            phrase("stop: %1 is neither \"parted\" nor a condition such as strain>0.05.",
                   {inQuotes(text)}));
    const std::vector<std::string_view> names = quantityNames();
    Condition condition{.quantity =
                            std::string(names[indexOfName(rule.substr(0, sign), names, "stop")])};
    (rule[sign] == '>' ? condition.above : condition.below) = level;
    return {condition};
}

} // namespace pfc
