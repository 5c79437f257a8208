#include "ui/charts/histogram.h"
#include "ui/charts/plot.h"

namespace pfc {
namespace {

ChartData grainSizesChart(const PlotInput& input)
{
    ChartData chart{.x = {.label = withUnit(PlotText::tr("grain diameter"), input), .low = 0},
                    .y = {.label = PlotText::tr("grains"), .low = 0}};
    if (!input.analysis || input.analysis->grains.empty()) {
        chart.message = PlotText::tr("There are no grains.");
        return chart;
    }
    constexpr int bins = 12;
    const double unit = input.angstroms.value_or(1);
    const double width =
        5 * std::ceil(input.analysis->grains.front().diameter() / (5 * bins) + 1e-9);
    Histogram sizes(0, bins * width * unit, bins);
    for (const Grain& grain : input.analysis->grains)
        sizes.add(grain.diameter() * unit);
    chart.curves << sizes.bars;
    return chart;
}

const Registration<PlotKind> grainSizesPlot({
    .name = "grain-sizes",
    .rank = 11,
    .title = words("Grain sizes"),
    .help = words("How many grains have each diameter."),
    .chart = grainSizesChart,
    .worksIn = inPlanarCrystals,
});

} // namespace
} // namespace pfc
