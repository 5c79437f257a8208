#include "core/grid/resampling.h"
#include "ui/charts/plot.h"

namespace pfc {

namespace {

ChartData compositionProfileChart(const PlotInput& input)
{
    const Field c = smoothed(input.snapshot.composition(), input.snapshot.box);
    const double width = input.angstroms.value_or(1) * input.snapshot.box.width();
    Curve curve;
    for (int i = 0; i <= c.nx(); ++i) {
        double sum = 0;
        for (int j = 0; j < c.rows(); ++j)
            sum += c(i % c.nx(), j);
        curve.points << QPointF(width * i / c.nx(), sum / c.rows());
    }
    const double mean = input.snapshot.sample.c0;
    return {.x = {withUnit("x", input), false, 0, width},
            .y = {PlotText::tr("composition c")},
            .curves = {curve, {QStringLiteral("c₀"), {{0, mean}, {width, mean}}, Mark::Dashed, 1}}};
}

const Registration<PlotKind> compositionProfilePlot({
    .name = "composition-profile",
    .rank = 26,
    .title = words("Composition profile"),
    .help = words("An alloy's c across the box, averaged along y."),
    .chart = compositionProfileChart,
    .worksIn = {.model = "alloy"},
});

} // namespace

} // namespace pfc
