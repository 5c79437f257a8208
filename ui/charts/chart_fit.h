#pragma once

#include "core/scene/presentation.h"
#include "ui/charts/chart_data.h"

namespace pfc {

/// The curves that a fit can go through, as PlotFit::curve counts them.
QList<const Curve*> measuredCurves(const ChartData& chart);

/// The chart with the fit as its last curve, whose name gives the slope and its error.
ChartData withFit(ChartData chart, const std::optional<PlotFit>& wanted);

/// That curve, or null.
const Curve* fitIn(const ChartData& chart);

} // namespace pfc
