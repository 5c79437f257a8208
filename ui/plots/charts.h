#pragma once

#include "core/scene/presentation.h"
#include "ui/plots/chart_data.h"
#include "ui/plots/plot_input.h"

#include <QRectF>

// The window's plots, each as a function from the run to a chart.
namespace pfc {

QString plotTitle(Plot plot);
/// Any but the phase diagram, which also needs a window. One that does not apply says so.
ChartData chartOf(Plot plot, const PlotInput& input);

ChartData stressStrainChart(const PlotInput& input);
ChartData freeEnergyChart(const PlotInput& input);

/// `window` is the part of the (ψ₀, r) plane to show.
ChartData phaseChart(const PlotInput& input, const QRectF& window);
/// A window that shows the model's point among the phases around it.
QRectF phaseWindowFor(const Model& model);

} // namespace pfc
