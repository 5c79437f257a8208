#pragma once

#include "ui/charts/plot.h"

namespace pfc {

/// The phase diagram of an alloy: composition against temperature.
ChartData mixtureChart(const PlotInput& input);

} // namespace pfc
