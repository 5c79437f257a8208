#include "ui/charts/plot.h"
#include "ui/controls/number_field.h"

namespace pfc {
namespace {

ChartData oneGrainChart(const PlotInput& input)
{
    ChartData chart{
        .x = {PlotText::tr("time")},
        .y = {.label = input.angstroms ? PlotText::tr("area (Å²)") : PlotText::tr("area"),
              .low = 0}};
    if (!input.followed || input.followed->isDislocation) {
        chart.message = PlotText::tr("Click a grain with the Follow tool.");
        return chart;
    }
    Curve areas;
    const double unit = std::pow(input.angstroms.value_or(1), 2);
    const double now = input.analysis ? input.analysis->time : input.snapshot.sample.time;
    for (const Observation& seen : input.now.observations)
        if (seen.sample.time < now && seen.grainAreas &&
            seen.grainAreas->contains(input.followed->id))
            areas.points << QPointF(seen.sample.time,
                                    unit * seen.grainAreas->at(input.followed->id));
    const std::optional<Grain>& grain = input.followed->grain;
    if (grain)
        areas.points << QPointF(now, unit * grain->area);
    chart.curves << areas;
    if (!grain) {
        chart.caption = PlotText::tr("Grain %1 is gone.").arg(input.followed->id);
        if (input.followed->successor)
            chart.caption +=
                u' ' +
                PlotText::tr("Its place now belongs to grain %1.").arg(*input.followed->successor);
        return chart;
    }
    QStringList neighbours;
    for (const int id : grain->neighbours)
        neighbours << QString::number(id);
    chart.caption = PlotText::tr("Grain %1: %2 atoms at %3°, with %4 sides. Neighbours: %5")
                        .arg(grain->id)
                        .arg(grain->atoms)
                        .arg(numberText(grain->angle / degree, 3))
                        .arg(grain->sides)
                        .arg(neighbours.empty() ? QStringLiteral("–") : neighbours.join(", "));
    return chart;
}

const Registration<PlotKind> oneGrainPlot({
    .name = "one-grain",
    .rank = 14,
    .title = words("One grain"),
    .help = words("The area of the grain that was clicked with the Follow tool."),
    .chart = oneGrainChart,
    .worksIn = inPlanarCrystals,
});

} // namespace
} // namespace pfc
