#include "ui/charts/plot.h"

namespace pfc {
namespace {

ChartData solidFractionChart(const PlotInput& input)
{
    ChartData chart = measureChart(input, PlotText::tr("solid (%)"), &Measures::solidFraction, 100,
                                   PlotText::tr("This model has no solid."));
    chart.y.high = 105;
    if (!input.phases() || !chart.message.isEmpty() || input.predicting)
        return chart;
    const double lever = 100 * input.phases()->at(input.model).solidFraction;
    chart.curves.back().name = PlotText::tr("measured");
    chart.curves << Curve{PlotText::tr("lever rule"),
                          {{0, lever}, {input.snapshot.sample.time, lever}},
                          Mark::Dashed,
                          1};
    return chart;
}

const Registration<PlotKind> solidFractionPlot({
    .name = "solid-fraction",
    .rank = 4,
    .title = words("Solid fraction"),
    .help = words("The share of the box that is ordered, beside what the lever rule predicts."),
    .chart = solidFractionChart,
});

} // namespace
} // namespace pfc
