#include "core/scenarios/nucleation.h"
#include "ui/charts/plot.h"
#include "ui/controls/number_field.h"

namespace pfc {
namespace {

/// The last answer is kept, since it takes some milliseconds.
std::optional<Nucleation> nucleationIn(const Model& model)
{
    static std::optional<std::pair<std::pair<double, double>, std::optional<Nucleation>>> last;
    const std::pair key(std::round(model.r * 1e3) / 1e3, std::round(model.psi0 * 1e3) / 1e3);
    if (!last || last->first != key)
        last.emplace(key, Nucleation::of(key.first, key.second));
    return last->second;
}

ChartData nucleationChart(const PlotInput& input)
{
    const double unit = input.angstroms.value_or(1);
    ChartData chart{.x = {withUnit(PlotText::tr("radius R of the seed"), input)},
                    .y = {PlotText::tr("free energy of the seed")}};
    if (!input.model.builtIn()) {
        chart.message = PlotText::tr("This plot does not apply: it is for the triangular model.");
        return chart;
    }
    const Nucleation theory = nucleationIn(input.model).value_or(Nucleation{});
    if (input.predicting)
        chart.message = PlotText::tr("This step hides what theory expects.");
    else if (input.model.r + 3 * input.model.psi0 * input.model.psi0 < 0)
        chart.message = PlotText::tr("Past the spinodal there is no barrier: any ripple grows.");
    else if (!input.model.conserved ||
             !input.model.builtIn()->phases.at(input.snapshot.grid.dimensions() - 1) ||
             !Nucleation::temperatures.contains(input.model.r))
        chart.message = PlotText::tr(
            "This plot does not apply: it needs conserved mass, and r between −0.6 and −0.1.");
    else if (theory.gain <= 0)
        chart.message = PlotText::tr("This liquid is stable, so a seed of any size melts.");
    if (!chart.message.isEmpty())
        return chart;

    const double critical = theory.criticalRadius();
    const double barrier = theory.edgeCost(critical) - theory.areaGain(critical);
    chart.x.low = 0;
    chart.x.high = 2.5 * critical * unit;
    chart.y.low = -2 * barrier;
    chart.y.high = 3 * barrier;
    Curve edge{PlotText::tr("edge, 2πRγ"), {}, Mark::Dashed, 1};
    Curve area{PlotText::tr("area, −πR²Δ"), {}, Mark::Dotted, 1};
    Curve sum{PlotText::tr("sum")};
    for (int k = 0; k <= 100; ++k) {
        const double radius = critical * k / 40;
        edge.points << QPointF(unit * radius, theory.edgeCost(radius));
        area.points << QPointF(unit * radius, -theory.areaGain(radius));
        sum.points << QPointF(unit * radius, theory.edgeCost(radius) - theory.areaGain(radius));
    }
    chart.curves = {edge, area, sum, {{}, {{unit * critical, barrier}}, Mark::Points}};
    chart.notes << Note{PlotText::tr("R = %1").arg(numberText(unit * critical, 2)),
                        {unit * critical, 0.55 * barrier}};
    chart.caption = PlotText::tr("A painted seed lacks mass, and needs about three times this R.");
    return chart;
}

const Registration<PlotKind> nucleationPlot({
    .name = "nucleation",
    .rank = 6,
    .title = words("Nucleation barrier"),
    .help = words(
        "The free energy of a round seed in a liquid of this r and ψ₀, by classical theory. "
        "Each unit of its edge raises the free energy by γ, and each unit of its area lowers "
        "it by Δ. A seed grows if it is larger than the one at the top of the barrier."),
    .chart = nucleationChart,
    .worksIn = {.dimensions = {2, 2}, .model = "triangular"},
});

} // namespace
} // namespace pfc
