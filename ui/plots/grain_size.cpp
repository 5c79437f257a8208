#include "ui/charts/plot.h"

namespace pfc {
namespace {

ChartData grainSizeChart(const PlotInput& input)
{
    ChartData chart =
        measureChart(input, withUnit(PlotText::tr("mean grain size"), input), &Measures::grainSize,
                     input.angstroms.value_or(1), PlotText::tr("There are no grains."));
    if (input.logLog) {
        chart.x.log = chart.y.log = true;
        chart.x.low.reset();
        chart.y.low.reset();
    }
    return chart;
}

const Registration<PlotKind> grainSizePlot({
    .name = "grain-size",
    .rank = 6,
    .title = words("Mean grain size"),
    .help = words("The diameter of a disc of the mean grain area."),
    .chart = grainSizeChart,
    .needsLattice = true,
    .offersLogLog = true,
});

} // namespace
} // namespace pfc
