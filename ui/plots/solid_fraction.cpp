#include "ui/charts/plot.h"

namespace pfc {
namespace {

ChartData solidFractionChart(const PlotInput& input)
{
    ChartData chart =
        measureChart(input, PlotText::tr("solid fraction (%)"), &Measures::solidFraction, 100,
                     PlotText::tr("This model has no solid."));
    chart.y.high = 105;
    if (!input.phases() || !chart.message.isEmpty() || input.predicting)
        return chart;
    // Each time has the rule of its own r and ψ₀.
    Curve lever{PlotText::tr("lever rule"), {}, Mark::Dashed, 1};
    const double now = input.snapshot.sample.time;
    Model model = input.model;
    const auto changeTo = [&](double time, double r, double psi0) {
        model.r = r;
        model.psi0 = psi0;
        if (!lever.points.empty())
            lever.points << QPointF(time, lever.points.back().y());
        lever.points << QPointF(time, 100 * input.phases()->at(model).solidFraction);
    };
    for (const Sample& sample : input.now.samples)
        if (sample.time <= now &&
            (lever.points.empty() ||
             std::abs(sample.r - model.r) + std::abs(sample.psi0 - model.psi0) > 3e-4))
            changeTo(sample.time, sample.r, sample.psi0);
    changeTo(now, input.model.r, input.model.psi0);
    chart.curves.back().name = PlotText::tr("measured");
    chart.curves << lever;
    return chart;
}

const Registration<PlotKind> solidFractionPlot({
    .name = "solid-fraction",
    .rank = 7,
    .title = words("Solid fraction"),
    .help = words("The share of the box that is crystal, beside what the lever rule predicts."),
    .chart = solidFractionChart,
});

} // namespace
} // namespace pfc
