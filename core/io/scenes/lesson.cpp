#include "core/io/scenes/lesson.h"

#include <algorithm>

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
           std::ranges::all_of(step.doneWhen, [&](const Condition& condition) {
               const std::optional<double> value = quantityNamed(now, condition.quantity);
               return value && (!condition.above || *value > *condition.above) &&
                      (!condition.below || *value < *condition.below);
           });
}

} // namespace pfc
