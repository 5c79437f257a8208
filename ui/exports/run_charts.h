#pragma once

#include "core/analysis/observer.h"
#include "ui/exports/picture_options.h"

// The plots of a figure, for a run that has no window. They are the window's.
namespace pfc {

/// Measures at the window's times if the figure has a plot, and else never.
Observer::Plan plottingPlan(const PictureOptions& options, const Simulation& simulation);

/// The simulation and the observations must outlive it, and may go on meanwhile.
ChartSource chartsOfRun(const Simulation& simulation, const std::vector<Observation>& observations,
                        ViewSettings view);

} // namespace pfc
