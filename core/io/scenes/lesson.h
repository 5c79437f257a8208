#pragma once

#include "core/io/runs/series.h"
#include "core/scene/presentation.h"

namespace pfc {

/// Whether the step waits for the run. One that does not is done at once.
bool awaitsRun(const LessonStep& step);

/// Whether its conditions hold, `waited` units of time after it began.
bool isDone(const LessonStep& step, const Observation& now, double waited);

} // namespace pfc
