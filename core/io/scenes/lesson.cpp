#include "core/io/scenes/lesson.h"

#include "core/base/overloaded.h"

#include <algorithm>
#include <set>

namespace pfc {

bool awaitsRun(const LessonStep& step)
{
    return step.wait || !step.doneWhen.empty();
}

bool asksFor(const LessonStep& step, const Command& command)
{
    const auto* set = std::get_if<SetParameter>(&command);
    // The marker of the phase diagram moves both.
    if (set && step.highlight == Control::PhaseDiagram && !step.solution.empty() &&
        (set->parameter == Parameter::r || set->parameter == Parameter::psi0))
        return true;
    return std::ranges::any_of(step.solution, [&](const Command& asked) {
        const auto* wanted = std::get_if<SetParameter>(&asked);
        return asked.index() == command.index() && (!set || wanted->parameter == set->parameter);
    });
}

std::string controlFor(const Command& command)
{
    return std::visit(
        Overloaded{[](const SetParameter& set) { return set.parameter.name; },
                   [](const RampStrain&) -> std::string { return Parameter::strainRate; },
                   [](const Paint& paint) -> std::string {
                       const std::string fill(paint.fill.name);
                       // Most tools are named after their fills.
                       return fill == "crystal"  ? "seed"
                              : fill == "liquid" ? "erase"
                              : std::ranges::count(Registry<ToolKind>::names(), fill) > 0
                                  ? fill
                                  : allControls;
                   },
                   [](const ScatterSeeds&) -> std::string { return "scatter"; },
                   [](const RemoveAtom&) -> std::string { return "vacancy"; },
                   [](const InsertDislocations&) -> std::string { return "dislocation"; },
                   [](const Compare&) -> std::string { return "compare"; },
                   [](const Settle&) -> std::string { return "settle"; },
                   [](const auto&) -> std::string { return allControls; }},
        command);
}

std::vector<std::string> controlsOfSolution(const LessonStep& step)
{
    std::set<std::string> names;
    for (const Command& command : step.solution)
        names.insert(controlFor(command));
    if (step.highlight == Control::PhaseDiagram && !names.empty())
        names.insert({Parameter::r, Parameter::psi0});
    return {names.begin(), names.end()};
}

bool leavesFree(const LessonStep& step, const Command& command)
{
    return std::ranges::any_of(step.controls,
                               [control = controlFor(command)](const std::string& name) {
                                   return name == control || name == allControls;
                               });
}

bool needsTheCrystal(const LessonStep& step)
{
    return !asksFor(step, Paint{}) &&
           std::ranges::any_of(step.doneWhen, [](const Condition& condition) {
               return condition.quantity == "solid_density" ||
                      (condition.quantity == "solid_fraction" && condition.above.value_or(0) > 0);
           });
}

bool isDone(const LessonStep& step, const Observation& now, double waited)
{
    return waited >= step.wait.value_or(0) &&
           std::ranges::all_of(step.doneWhen,
                               [&](const Condition& condition) { return holds(condition, now); });
}

bool holds(const Condition& condition, const Observation& now)
{
    const std::optional<double> value = quantityNamed(now, condition.quantity);
    return value && (!condition.above || *value > *condition.above) &&
           (!condition.below || *value < *condition.below);
}

} // namespace pfc
