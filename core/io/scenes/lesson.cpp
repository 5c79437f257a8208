#include "core/io/scenes/lesson.h"

#include <algorithm>

namespace pfc {

bool awaitsRun(const LessonStep& step)
{
    return step.wait || !step.doneWhen.empty();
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
