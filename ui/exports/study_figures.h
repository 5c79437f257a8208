#pragma once

#include "core/studies/study_folder.h"
#include "ui/charts/chart_data.h"

namespace pfc {

ChartData chartOf(const Figure& figure);

/// The chart as PNG, PDF and CSV. They must be written on the GUI thread.
std::vector<ResultFolder::File> filesOfChart(const ChartData& chart, const std::string& name);
/// Those of each figure, and then the tables and the summary.
std::vector<ResultFolder::File> filesOfReport(const Report& report);

} // namespace pfc
