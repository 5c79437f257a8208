#include "ui/charts/histogram.h"
#include "ui/charts/plot.h"

namespace pfc {
namespace {

ChartData misorientationsChart(const PlotInput& input)
{
    ChartData chart{.x = {.label = PlotText::tr("misorientation (°)"), .low = 0},
                    .y = {.label = PlotText::tr("boundary length (%)"), .low = 0}};
    if (!input.analysis || input.analysis->boundaries.empty()) {
        chart.message = PlotText::tr("There are no grain boundaries.");
        return chart;
    }
    constexpr int bins = 10;
    const double most = std::round(input.analysis->orientation.period / degree) / 2;
    double total = 0;
    for (const Boundary& boundary : input.analysis->boundaries)
        total += boundary.length;
    Histogram angles(0, most, bins);
    for (const Boundary& boundary : input.analysis->boundaries)
        angles.add(boundary.misorientation / degree, 100 * boundary.length / total);
    chart.x.high = most;
    chart.curves << angles.bars
                 << Curve{PlotText::tr("random grains"),
                          {{0, 100.0 / bins}, {most, 100.0 / bins}},
                          Mark::Dashed,
                          1};
    return chart;
}

const Registration<PlotKind> misorientationsPlot({
    .name = "misorientations",
    .rank = 12,
    .title = words("Misorientations"),
    .help = words("How the length of the grain boundaries is shared among the angles between "
                  "grains. Random grains share it evenly."),
    .chart = misorientationsChart,
    .worksIn = inPlanarCrystals,
});

} // namespace
} // namespace pfc
