#include "ui/charts/plot.h"

#include "core/analysis/curves.h"
#include "core/io/table.h"
#include "ui/charts/chart_fit.h"
#include "ui/charts/comparing.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"

#include <set>

namespace pfc {
namespace {

bool countsGrains(Measure measure)
{
    return measure == &Measures::grains || measure == &Measures::grainSize;
}

/// Whether the grains were counted with the snapshot's thresholds, if at all.
bool hasRuleOf(const Snapshot& now, const Measures& measures)
{
    const double angle = now.grainRule.angleIn(now.grid);
    const double atoms = now.grainRule.atomsIn(now.grid);
    return measures.leastAngle.value_or(angle) == angle &&
           measures.leastAtoms.value_or(atoms) == atoms;
}

/// Grains that were counted by other thresholds than those of `now` are left out.
QList<QPointF> overTime(std::span<const Observation> observations, Measure measure, double factor,
                        double until, const Snapshot& now)
{
    QList<QPointF> points;
    for (const auto& [sample, measures, areas, unchanged] : observations)
        if (sample.time <= until && measures.*measure &&
            (!countsGrains(measure) || hasRuleOf(now, measures)))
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

/// Marks the run's own curve at each time at which it settled: the curve jumps there, though no
/// time passes.
void markSettling(ChartData& chart, const PlotInput& input)
{
    const auto own = std::ranges::find(chart.curves, Mark::Line, &Curve::mark);
    Curve marks{PlotText::tr("settling"), {}, Mark::Points, 2};
    for (const double time : input.settlingTimes) {
        if (own == chart.curves.end() || time > input.snapshot.sample.time)
            break;
        if (chart.x.quantity == "time") {
            if (const auto after = std::ranges::lower_bound(own->points, time, {}, &QPointF::x);
                after != own->points.end())
                marks.points << QPointF(time, after->y());
            continue;
        }
        const auto after = std::ranges::lower_bound(input.now.samples, time, {}, &Sample::time);
        const Observation then{after == input.now.samples.end() ? input.snapshot.sample : *after};
        if (const auto x = quantityNamed(then, chart.x.quantity),
            y = quantityNamed(then, chart.y.quantity);
            x && y && chart.x.quantity == "strain" && time >= input.loadingSince)
            marks.points << QPointF(chart.x.factor * *x, chart.y.factor * *y);
    }
    if (!marks.points.empty())
        chart.curves << marks;
}

void choose(Axis& axis, const AxisChoices& chosen)
{
    if (!chosen.label.empty()) {
        axis.column = axis.column.isEmpty() ? axis.label : axis.column;
        axis.label = QString::fromStdString(chosen.label);
    }
    axis.log = axis.log || chosen.log;
    axis.low = chosen.low ? chosen.low : axis.low;
    axis.high = chosen.high ? chosen.high : axis.high;
    for (std::optional<double>* end : {&axis.low, &axis.high})
        if (axis.log && *end <= 0)
            end->reset();
    if (axis.low && axis.high && *axis.low >= *axis.high)
        (chosen.low ? axis.high : axis.low).reset();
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
    QList<QPointF> points = overTime(input.now.observations, measure, factor, now, input.snapshot);
    if (input.analysis && input.analysis->measures.*measure) {
        points.removeIf([=](QPointF point) { return point.x() == now; });
        points << QPointF(now, factor * *(input.analysis->measures.*measure));
    }
    chart.curves << Curve{colour == 0 ? PlotText::tr("earlier run") : QString(),
                          overTime(input.earlier.observations, measure, factor, 1e300,
                                   input.snapshot),
                          Mark::Faded, colour}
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

ChartData measureChart(const PlotInput& input, std::string_view quantity, const QString& absent)
{
    const TimeCurve& curve = timeCurveOf(quantity);
    const Measure measure =
        std::ranges::find(measureColumns, quantity, &MeasureColumn::name)->value;
    const QString label = textOf(curve.label);
    ChartData chart = curve.isLength ? measureChart(input, withUnit(label, input), measure,
                                                    input.angstroms.value_or(1), absent)
                                     : measureChart(input, label, measure, 1, absent);
    if (countsGrains(measure)) {
        chart.caption = grainRuleText(input.snapshot);
        if (!std::ranges::all_of(input.now.observations, [&](const Observation& seen) {
                return hasRuleOf(input.snapshot, seen.measures);
            }))
            chart.caption += u' ' + PlotText::tr("Replay the run to count its past in this way.");
    }
    return chart;
}

ChartData sampleChart(const PlotInput& input, double Sample::* value, double since,
                      const Axis& axis)
{
    const auto pointsOf = [&](std::span<const Sample> samples, double until) {
        QList<QPointF> points;
        for (const Sample& sample : samples)
            if (sample.time >= since && sample.time < until)
                points << QPointF(sample.time, axis.factor * sample.*value);
        return points;
    };
    const Sample& now = input.snapshot.sample;
    return {.x = {.label = PlotText::tr("time"), .low = 0, .quantity = "time"},
            .y = axis,
            .curves = {
                {PlotText::tr("earlier run"), pointsOf(input.earlier.samples, 1e300), Mark::Faded},
                {{},
                 pointsOf(input.now.samples, now.time)
                     << QPointF(now.time, axis.factor * now.*value)}}};
}

QString grainRuleText(const Snapshot& snapshot)
{
    return PlotText::tr("Neighbouring grains differ by at least %1°, and small ones by more. A "
                        "grain has at least %2 atoms.")
        .arg(numberText(snapshot.grainRule.angleIn(snapshot.grid), 4),
             numberText(snapshot.grainRule.atomsIn(snapshot.grid), 7));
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

std::optional<TieLine> PlotInput::tie() const
{
    const PhasesPtr known = phases();
    return (known ? known->at(model) : PhaseState{}).tie;
}

QString PlotInput::whyNoPhases() const
{
    if (phasesAreComing(model, snapshot.grid))
        return PlotText::tr("Working out the phases…");
    return model.kind->typed && model.conserved
               ? PlotText::tr("The phases of this formula cannot be worked out at this r.")
               : PlotText::tr("There is no phase diagram for this model.");
}

ChartData chartOf(const Plot& plot, const PlotInput& input)
{
    if (const std::string reason =
            plot->worksIn.whyNot(inQuotes(plot->title.text()), input.model, input.snapshot.grid);
        !reason.empty())
        return {.message = QString::fromStdString(reason)};
    const auto own = std::ranges::find(input.axes, plot, &PlotAxes::plot);
    const PlotAxes axes = own == input.axes.end() ? PlotAxes() : *own;
    // A phase diagram is only worked out for the part that is shown.
    PlotInput framed = input;
    const QRectF& window = input.phaseWindow;
    const auto within = [](double value) { return std::clamp(value, -10.0, 10.0); };
    if (const QRectF chosen(QPointF(within(axes.x.low.value_or(window.left())),
                                    within(axes.y.low.value_or(window.top()))),
                            QPointF(within(axes.x.high.value_or(window.right())),
                                    within(axes.y.high.value_or(window.bottom()))));
        !window.isEmpty() && !chosen.isEmpty())
        framed.phaseWindow = chosen;
    ChartData chart = plot->chart(framed);
    if (input.snapshot.unchanged)
        addUnchangedRun(chart, *plot, input);
    if (plot->offersLogLog && input.logLog && chart.x.quantity == "time") {
        chart.x.log = chart.y.log = true;
        chart.x.low.reset();
        chart.y.low.reset();
    }
    markSettling(chart, input);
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
    choose(chart.x, axes.x);
    choose(chart.y, axes.y);
    return withFit(std::move(chart), axes.fit);
}

} // namespace pfc
