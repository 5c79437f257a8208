#include "ui/charts/plot.h"

namespace pfc {
namespace {

QList<QPointF> overTime(std::span<const Observation> observations, Measure measure, double factor,
                        double until)
{
    QList<QPointF> points;
    for (const auto& [sample, measures] : observations)
        if (sample.time <= until && measures.*measure)
            points << QPointF(sample.time, factor * *(measures.*measure));
    return points;
}

} // namespace

QString withUnit(const QString& length, const PlotInput& input)
{
    return input.angstroms ? PlotText::tr("%1 (Å)").arg(length) : length;
}

void addMeasure(ChartData& chart, const PlotInput& input, Measure measure, double factor,
                const QString& name)
{
    const int colour = static_cast<int>(chart.curves.size() / 2);
    // The line goes on from the last observation to the field that is on show.
    const double now = input.analysis ? input.analysis->time : input.snapshot.sample.time;
    QList<QPointF> points = overTime(input.now.observations, measure, factor, now);
    if (input.analysis && input.analysis->measures.*measure) {
        points.removeIf([=](QPointF point) { return point.x() == now; });
        points << QPointF(now, factor * *(input.analysis->measures.*measure));
    }
    chart.curves << Curve{colour == 0 ? PlotText::tr("earlier run") : QString(),
                          overTime(input.earlier.observations, measure, factor, 1e300), Mark::Faded,
                          colour}
                 << Curve{name, points, Mark::Line, colour};
}

ChartData measureChart(const PlotInput& input, const QString& label, Measure measure, double factor,
                       const QString& absent)
{
    ChartData chart{.x = {.label = PlotText::tr("time"), .low = 0},
                    .y = {.label = label, .low = 0}};
    addMeasure(chart, input, measure, factor);
    if (chart.curves.back().points.empty() && input.analysis)
        chart.message = absent;
    return chart;
}

ChartData chartOf(const Plot& plot, const PlotInput& input)
{
    if (!input.model.kind.isOrAny(plot->model))
        return {.message = PlotText::tr("This plot is for another model.")};
    if (plot->needsLattice &&
        (input.snapshot.grid.dimensions() != 2 || !input.model.kind->hasAtoms))
        return {.message = PlotText::tr(
                    "This plot does not apply: the model has no two-dimensional lattice.")};
    return plot->chart(input);
}

} // namespace pfc
