#include "ui/charts/plot.h"

namespace pfc {
namespace {

ChartData dislocationsChart(const PlotInput& input)
{
    return measureChart(input, "dislocations", PlotText::tr("There is no triangular crystal."));
}

const Registration<PlotKind> dislocationsPlot({
    .name = "dislocations",
    .rank = 8,
    .title = words("Dislocation count"),
    .help = words("Those inside the solid, in grain boundaries too."),
    .chart = dislocationsChart,
    .worksIn = inPlanarCrystals,
});

} // namespace
} // namespace pfc
