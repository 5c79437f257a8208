#pragma once

#include "core/io/runs/series.h"
#include "core/scene/presentation.h"

namespace pfc {

/// Whether the step waits for the run. One that does not is done at once.
bool awaitsRun(const LessonStep& step);

/// Whether a command is of the kind that the step asks of the student.
bool asksFor(const LessonStep& step, const Command& command);

/// The name that stands for every control in a step's `controls`.
inline constexpr char allControls[] = "all";
/// The parameter or the tool with which a student gives a command, or else `allControls`.
std::string controlFor(const Command& command);
/// The controls with which a student can do the step's solution.
std::vector<std::string> controlsOfSolution(const LessonStep& step);
/// Whether the step's `controls` let the student give this command.
bool leavesFree(const LessonStep& step, const Command& command);

/// Whether it can only be done with a crystal that is there already.
bool needsTheCrystal(const LessonStep& step);

/// Whether its conditions hold, `waited` units of time after it began.
bool isDone(const LessonStep& step, const Observation& now, double waited);

/// False while its quantity is absent.
bool holds(const Condition& condition, const Observation& now);

} // namespace pfc
