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
    Curve bars{.mark = Mark::Bars};
    for (int bin = 0; bin < bins; ++bin)
        bars.points << QPointF((bin + 0.5) * most / bins, 0);
    for (const Boundary& boundary : input.analysis->boundaries)
        bars.points[std::min(bins - 1,
                             static_cast<int>(boundary.misorientation / degree / most * bins))]
            .ry() += 100 * boundary.length / total;
    chart.x.high = most;
    chart.curves << bars
                 << Curve{PlotText::tr("random grains"),
                          {{0, 100.0 / bins}, {most, 100.0 / bins}},
                          Mark::Dashed,
                          1};
    return chart;
}

const Registration<PlotKind> misorientationsPlot({
    .name = "misorientations",
    .rank = 7,
    .title = words("Misorientations"),
    .help = words("How the length of the grain boundaries is shared among the angles between "
                  "grains. Random grains share it evenly."),
    .chart = misorientationsChart,
    .worksIn = inPlanarCrystals,
});

} // namespace
} // namespace pfc
