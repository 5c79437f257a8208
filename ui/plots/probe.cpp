#include "core/analysis/fields/fields.h"
#include "ui/charts/plot.h"

namespace pfc {
namespace {

ChartData probeChart(const PlotInput& input)
{
    ChartData chart{
        .x = {.label = withUnit(PlotText::tr("distance along the line"), input), .low = 0},
        .y = {QStringLiteral("ψ")}};

    if (!input.probe) {
        chart.message = PlotText::tr("Drag a line with the probe tool (P).");
        return chart;
    }
    const Snapshot& snapshot = input.snapshot;
    const auto deformed = [&](Point p) {
        return snapshot.box.position(snapshot.grid.cell(p).x, snapshot.grid.cell(p).y);
    };
    Curve curve;
    for (const auto [distance, psi, unused] :
         lineProbe(snapshot, deformed(input.probe->first), deformed(input.probe->second)))
        curve.points << QPointF(distance * input.angstroms.value_or(1), psi);
    chart.curves << curve;
    return chart;
}

const Registration<PlotKind> probePlot({
    .name = "probe",
    .rank = 24,
    .title = words("Line probe"),
    .help = words("ψ along the line drawn with the probe tool."),
    .chart = probeChart,
    .worksIn = notInSpace,
});

} // namespace
} // namespace pfc
