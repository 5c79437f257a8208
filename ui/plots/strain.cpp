#include "ui/charts/plot.h"

namespace pfc {
namespace {

ChartData strainChart(const PlotInput& input)
{
    ChartData chart =
        sampleChart(input, &Sample::strain, input.loadingSince,
                    {.label = PlotText::tr("strain (%)"), .quantity = "strain", .factor = 100});
    if (input.snapshot.loading.mode == LoadingMode::Free)
        chart.caption = PlotText::tr("The box is relaxing to zero stress.");
    return chart;
}

const Registration<PlotKind> strainPlot({
    .name = "strain",
    .rank = 2,
    .title = words("Strain over time"),
    .help = words("While a stress is held, this is the creep curve. Its slope is the rate at which "
                  "the sample flows."),
    .chart = strainChart,
    .offersZero = true,
});

} // namespace
} // namespace pfc
