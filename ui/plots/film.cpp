#include "ui/charts/plot.h"

namespace pfc {
namespace {

ChartData filmChart(const PlotInput& input)
{
    constexpr double layer = 2 * std::numbers::pi;
    ChartData chart =
        measureChart(input, PlotText::tr("layers of atoms"), &Measures::filmHeight, 1 / layer,
                     PlotText::tr("Paint a substrate across the whole box to measure its film."));
    chart.curves.back().name = PlotText::tr("height");
    addMeasure(chart, input, &Measures::filmWidth, 1 / layer, PlotText::tr("width (roughness)"));
    return chart;
}

const Registration<PlotKind> filmPlot({
    .name = "film",
    .rank = 21,
    .title = words("Film height and width"),
    .help = words("The mean height of the solid on a substrate, and its standard deviation."),
    .chart = filmChart,
    .worksIn = inPlanarCrystals,
});

} // namespace
} // namespace pfc
