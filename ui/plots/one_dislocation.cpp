#include "ui/charts/plot.h"
#include "ui/controls/number_field.h"

namespace pfc {
namespace {

ChartData oneDislocationChart(const PlotInput& input)
{
    ChartData chart{.x = {PlotText::tr("time")},
                    .y = {withUnit(PlotText::tr("distance moved"), input)}};
    if (!input.followed || !input.followed->isDislocation) {
        chart.message = PlotText::tr("Mark the dislocations, and click one with the Follow tool.");
        return chart;
    }
    const double unit = input.angstroms.value_or(1);
    Curve glide{PlotText::tr("glide")};
    Curve climb{PlotText::tr("climb"), {}, Mark::Line, 1};
    for (const Point point : input.followed->past) {
        glide.points << QPointF(point.x, unit * point.y);
        climb.points << QPointF(point.x, unit * point.z);
    }
    chart.curves << glide << climb;
    const std::optional<Dislocation>& now = input.followed->dislocation;
    if (!now) {
        chart.caption = PlotText::tr("This dislocation is gone.");
        return chart;
    }
    const auto pair = [&](Point p, double grain) {
        const auto text = [&](double x) {
            return numberText(unit * grain * std::round(x / grain) + 0.0, 3);
        };
        return QStringLiteral("(%1; %2)").arg(text(p.x), text(p.y));
    };
    chart.caption = PlotText::tr("Burgers vector %1, velocity %2")
                        .arg(pair(now->burgers, 0.01),
                             now->velocity ? pair(*now->velocity, 1e-4) : QStringLiteral("–"));
    return chart;
}

const Registration<PlotKind> oneDislocationPlot({
    .name = "one-dislocation",
    .rank = 13,
    .title = words("One dislocation"),
    .help = words("How far the dislocation that was clicked with the Follow tool has moved. It "
                  "glides along its Burgers vector, and climbs across it."),
    .chart = oneDislocationChart,
    .worksIn = inPlanarCrystals,
});

} // namespace
} // namespace pfc
