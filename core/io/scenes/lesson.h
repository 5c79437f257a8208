#pragma once

#include "core/io/runs/series.h"
#include "core/scene/presentation.h"

namespace pfc {

/// Whether the step waits for the run. One that does not is done at once.
bool awaitsRun(const LessonStep& step);

/// Whether a command is of the kind that the step asks of the student.
bool asksFor(const LessonStep& step, const Command& command);

/// Whether it can only be done with a crystal that is there already.
bool needsTheCrystal(const LessonStep& step);

/// Whether its conditions hold, `waited` units of time after it began.
bool isDone(const LessonStep& step, const Observation& now, double waited);

} // namespace pfc
