#include "ui/charts/comparing.h"

#include <algorithm>

namespace pfc {
namespace {

/// A plot's own curves seldom go beyond the first two colours.
constexpr int unchangedColour = 2;

ChartData chartOfUnchanged(const PlotKind& plot, const PlotInput& input)
{
    // Up to the split, the two runs are one.
    std::vector<Observation> observations;
    for (const Observation& seen : input.now.observations)
        if (seen.sample.time < input.snapshot.comparedSince || seen.unchanged)
            observations.push_back(
                seen.sample.time < input.snapshot.comparedSince ? seen : *seen.unchanged);
    const Snapshot& snapshot = *input.snapshot.unchanged;
    return plot.chart({.snapshot = snapshot,
                       .model = snapshot.model,
                       .analysis = input.analysis ? input.analysis->unchanged.get() : nullptr,
                       .now = {input.unchangedSamples, observations},
                       .loadingSince = input.loadingSince,
                       .probe = input.probe,
                       .angstroms = input.angstroms,
                       .logLog = input.logLog,
                       .predicting = input.predicting,
                       .phaseWindow = input.phaseWindow,
                       .axesOf = &input.model});
}

void widen(Axis& axis, const Axis& other)
{
    axis.low = axis.low && other.low ? std::min(axis.low, other.low) : std::nullopt;
    axis.high = axis.high && other.high ? std::max(axis.high, other.high) : std::nullopt;
}

} // namespace

void addUnchangedRun(ChartData& chart, const PlotKind& plot, const PlotInput& input)
{
    ChartData other = chartOfUnchanged(plot, input);
    const QString ours = QString::fromStdString(input.snapshot.label);
    const QString theirs = QString::fromStdString(input.snapshot.unchanged->label);
    if (!chart.message.isEmpty() && !other.message.isEmpty())
        return;
    // If only one run has something to show, the caption says why the other has not.
    if (!chart.message.isEmpty())
        chart = {.x = other.x, .y = other.y, .caption = ours + ": " + chart.message};
    if (!other.message.isEmpty()) {
        chart.caption = theirs + ": " + other.message;
        other = {.x = chart.x, .y = chart.y};
    }
    widen(chart.x, other.x);
    widen(chart.y, other.y);
    const auto isShared = [own = chart.curves, &other](const Curve& curve) {
        return curve.points.empty() || curve.mark == Mark::Faded ||
               (curve.mark != Mark::Line && curve.mark != Mark::Ring && curve.mark != Mark::Bars &&
                own.contains(curve) && other.curves.contains(curve));
    };
    // The phase diagram is the same for both, but for where each run lies on it.
    if (!chart.areas.empty() && chart.curves.back().mark == Mark::Ring) {
        for (const Curve& curve : other.curves)
            if (curve.mark == Mark::Ring)
                chart.curves.prepend({theirs, curve.points, Mark::Points, unchangedColour});
        chart.curves.back().name = ours;
        return;
    }
    const auto label = [&](QList<Curve>& curves, const QString& run) {
        bool named = false;
        for (Curve& curve : curves)
            if (!isShared(curve) &&
                (!curve.name.isEmpty() || (curve.mark != Mark::Dashed && !named))) {
                named = named || curve.mark != Mark::Dashed;
                curve.name = curve.name.isEmpty() ? run : curve.name + ", " + run;
            }
    };
    QList<Curve> added = other.curves;
    added.removeIf(isShared);
    label(chart.curves, ours);
    label(added, theirs);
    for (Curve& curve : added) {
        curve.colour = unchangedColour + std::max(curve.colour, 0);
        // Bars would hide one another, and a ring marks the user's own run.
        curve.mark =
            curve.mark == Mark::Bars || curve.mark == Mark::Ring ? Mark::Points : curve.mark;
    }
    chart.curves = added + chart.curves;
}

} // namespace pfc
