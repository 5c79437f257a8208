#include "ui/charts/histogram.h"
#include "ui/charts/plot.h"

namespace pfc {
namespace {

ChartData scaledSizesChart(const PlotInput& input)
{
    ChartData chart{.x = {.label = PlotText::tr("grain diameter / mean diameter"), .low = 0},
                    .y = {.label = PlotText::tr("probability density"), .low = 0}};
    if (!input.analysis || input.analysis->grains.empty()) {
        chart.message = PlotText::tr("There are no grains.");
        return chart;
    }
    const std::vector<Grain>& grains = input.analysis->grains;
    const auto count = static_cast<double>(grains.size());
    double mean = 0;
    for (const Grain& grain : grains)
        mean += grain.diameter() / count;
    const double most = std::max(3.0, std::ceil(grains.front().diameter() / mean));
    Histogram sizes(0, most, 15);
    for (const Grain& grain : grains)
        sizes.add(grain.diameter() / mean, 1 / (count * sizes.width()));
    chart.curves << sizes.bars;
    chart.caption =
        PlotText::tr("Grains: %1.").arg(grains.size()) + u' ' + grainRuleText(input.snapshot);
    return chart;
}

const Registration<PlotKind> scaledSizesPlot({
    .name = "scaled-sizes",
    .rank = 17,
    .title = words("Grain sizes over their mean"),
    .help = words("The distribution of the diameters, each divided by their mean. In normal grain "
                  "growth it keeps its shape."),
    .chart = scaledSizesChart,
    .worksIn = {.dimensions = {2, 3}, .needsAtoms = true},
});

} // namespace
} // namespace pfc
