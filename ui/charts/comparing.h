#pragma once

#include "ui/charts/plot.h"

namespace pfc {

/// Adds the curves of a comparison's unchanged run to the chart of the changed one, and labels
/// both.
void addUnchangedRun(ChartData& chart, const PlotKind& plot, const PlotInput& input);

} // namespace pfc
