#include "ui/charts/plot.h"

#include "core/io/table.h"
#include "ui/controls/widgets.h"

#include <set>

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

bool isOfThisRun(const Sample& recorded, const PlotInput& input)
{
    const auto near = std::ranges::lower_bound(input.now.samples, recorded.time, {}, &Sample::time);
    const Sample& then = near == input.now.samples.end() ? input.snapshot.sample : *near;
    return recorded.time <= input.snapshot.sample.time && std::abs(then.r - recorded.r) < 1e-3 &&
           std::abs(then.psi0 - recorded.psi0) < 1e-3;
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
    const std::string_view name =
        std::ranges::find(measureColumns, measure, &MeasureColumn::value)->name;
    ChartData chart{
        .x = {.label = PlotText::tr("time"), .low = 0, .quantity = "time"},
        .y = {.label = label, .low = 0, .quantity = std::string(name), .factor = factor}};
    addMeasure(chart, input, measure, factor);
    if (chart.curves.back().points.empty() && input.analysis)
        chart.message = absent;
    return chart;
}

void addOverlay(ChartData& chart, const Overlay& table)
{
    // A liquid is blue, as it is everywhere else.
    std::set<int> used;
    for (const DataSeries& series : table.series) {
        int colour = matches(QString::fromStdString(series.name), "liquid|flüssig") ? 6 : 5;
        while (!used.insert(colour).second)
            colour += colour == 5 ? 2 : 1;
        Curve curve{presetText(series.name), {}, Mark::Points, colour};
        for (const Point point : series.points)
            curve.points << QPointF((point.x - table.offset.x) / table.scale.x,
                                    (point.y - table.offset.y) / table.scale.y);
        chart.curves << curve;
    }
    chart.message.clear();
    chart.caption = presetText(table.source).left(300);
    if (table.offset.x != 0 || table.scale.x != 1)
        chart.top = {presetText(table.xLabel), table.offset.x, table.scale.x};
    if (table.offset.y != 0 || table.scale.y != 1)
        chart.right = {presetText(table.yLabel), table.offset.y, table.scale.y};
}

ChartData chartOf(const Plot& plot, const PlotInput& input)
{
    if (!input.model.kind.isOrAny(plot->model))
        return {.message = PlotText::tr("This plot is for another model.")};
    if (plot->needsLattice &&
        (input.snapshot.grid.dimensions() != 2 || !input.model.kind->hasAtoms))
        return {.message = PlotText::tr(
                    "This plot does not apply: the model has no two-dimensional lattice.")};
    ChartData chart = plot->chart(input);
    Curve recorded{PlotText::tr("notebook"), {}, Mark::Points, 3};
    for (const Observation& point : input.notebook)
        if (const auto x = quantityNamed(point, chart.x.quantity),
            y = quantityNamed(point, chart.y.quantity);
            x && y && (chart.x.quantity != "time" || isOfThisRun(point.sample, input)))
            recorded.points << QPointF(chart.x.factor * *x, chart.y.factor * *y);
    if (!recorded.points.empty())
        chart.curves << recorded;
    if (input.table && input.table->plot == plot)
        addOverlay(chart, *input.table);
    return chart;
}

} // namespace pfc
