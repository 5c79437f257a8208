#include "ui/charts/histogram.h"
#include "ui/charts/plot.h"

namespace pfc {
namespace {

ChartData orientationsChart(const PlotInput& input)
{
    ChartData chart{.x = {.label = PlotText::tr("orientation (°)")},
                    .y = {.label = PlotText::tr("area (%)"), .low = 0}};
    if (!input.analysis || input.analysis->grains.empty()) {
        chart.message = PlotText::tr("There are no grains.");
        return chart;
    }
    constexpr int bins = 12;
    const double half = std::round(input.analysis->orientation.period / degree) / 2;
    double total = 0;
    for (const Grain& grain : input.analysis->grains)
        total += grain.area;
    Histogram angles(-half, half, bins);
    for (const Grain& grain : input.analysis->grains)
        angles.add(std::remainder(grain.angle / degree, 2 * half), 100 * grain.area / total);
    chart.x.low = -half;
    chart.x.high = half;
    chart.curves << angles.bars
                 << Curve{PlotText::tr("no texture"),
                          {{-half, 100.0 / bins}, {half, 100.0 / bins}},
                          Mark::Dashed,
                          1};
    return chart;
}

const Registration<PlotKind> orientationsPlot({
    .name = "orientations",
    .rank = 15,
    .title = words("Orientations"),
    .help = words("How the area of the grains is shared among their angles. A peak is a texture."),
    .chart = orientationsChart,
    .worksIn = inPlanarCrystals,
});

} // namespace
} // namespace pfc
