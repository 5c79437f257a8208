#include "ui/charts/plot.h"

namespace pfc {
namespace {

ChartData energyChart(const PlotInput& input)
{
    const auto energies = [](std::span<const Sample> samples, double until) {
        QList<QPointF> points;
        for (const Sample& sample : samples)
            if (sample.time < until)
                points << QPointF(sample.time, sample.freeEnergy);
        return points;
    };
    const Sample& now = input.snapshot.sample;
    QList<QPointF> curve = energies(input.now.samples, now.time);
    return {.x = {.label = PlotText::tr("time"), .low = 0, .quantity = "time"},
            .y = {.label = input.snapshot.grid.nz > 1 ? PlotText::tr("free energy per volume")
                                                      : PlotText::tr("free energy per area"),
                  .quantity = "free_energy"},
            .curves = {
                {PlotText::tr("earlier run"), energies(input.earlier.samples, 1e300), Mark::Faded},
                {{}, curve << QPointF(now.time, now.freeEnergy)}}};
}

const Registration<PlotKind> energyPlot({
    .name = "energy",
    .rank = 1,
    .title = words("Free energy over time"),
    .help =
        words("It can only fall, unless noise, loading, a reservoir or you do work on the box."),
    .chart = energyChart,
});

} // namespace
} // namespace pfc
