#include "ui/charts/plot.h"

namespace pfc {
namespace {

ChartData grainSizeChart(const PlotInput& input)
{
    return measureChart(input, "grain_size", PlotText::tr("There are no grains."));
}

const Registration<PlotKind> grainSizePlot({
    .name = "grain-size",
    .rank = 9,
    .title = words("Mean grain size"),
    .help = words("The diameter of a disc, or a ball, as large as the mean grain."),
    .chart = grainSizeChart,

    .offersLogLog = true,
});

} // namespace
} // namespace pfc
