#include "ui/charts/plot.h"

namespace pfc {
namespace {

ChartData energyChart(const PlotInput& input)
{
    const bool deep = input.snapshot.grid.nz > 1;
    return sampleChart(input, &Sample::freeEnergy, 0,
                       {.label = deep ? PlotText::tr("free energy per volume")
                                      : PlotText::tr("free energy per area"),
                        .quantity = "free_energy"});
}

const Registration<PlotKind> energyPlot({
    .name = "energy",
    .rank = 1,
    .title = words("Free energy over time"),
    .help =
        words("It can only fall, unless noise, loading, a reservoir or you do work on the box."),
    .chart = energyChart,
});

} // namespace
} // namespace pfc
