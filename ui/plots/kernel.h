#pragma once

#include "core/free_energy/model.h"
#include "ui/charts/chart_data.h"

namespace pfc {

/// w(k), with the band of k in which a ripple of the liquid grows.
ChartData kernelChart(const Model& model);
/// f(ψ), over the values that a crystal takes.
ChartData wellChart(const Model& model);

} // namespace pfc
