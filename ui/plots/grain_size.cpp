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
    .help = words("The diameter of a disc, or a ball, as large as the mean grain."),
    .chart = grainSizeChart,

    .offersLogLog = true,
});

} // namespace
} // namespace pfc
