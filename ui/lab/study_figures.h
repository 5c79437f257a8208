#pragma once

#include "core/studies/study_folder.h"
#include "ui/charts/chart_data.h"

namespace pfc {

ChartData chartOf(const Figure& figure);

/// Writes each figure of the report as PNG, PDF and CSV. Call it on the GUI thread. Throws
/// RunError.
void saveFigures(const Report& report, const StudyFolder& folder);

} // namespace pfc
