#include "ui/charts/plot.h"

namespace pfc {
namespace {

ChartData structureFactorChart(const PlotInput& input)
{
    const double unit = input.angstroms.value_or(1);
    ChartData chart{.x = {input.angstroms ? PlotText::tr("k (1/Å)") : PlotText::tr("k"), false, 0,
                          reachOfStructureFactor(input.model) * input.model.waveNumber() / unit},
                    .y = {PlotText::tr("S(k)"), true}};
    if (!input.analysis)
        return chart;
    const Model& model = input.snapshot.model;
    const std::vector<Point>& rings = input.analysis->structureFactor;
    const double peak = rings.empty() ? 0 : std::ranges::max(rings, {}, &Point::y).y;
    const Kernel w = model.w();
    const double curvature = model.localAt(model.psi0).curvature;
    const bool noisyLiquid = model.noise > 0 &&
                             w.lowest(input.model.waveNumber()) + curvature > 0 &&
                             input.analysis->measures.solidFraction.value_or(0) < 0.1;
    Curve measured{noisyLiquid ? PlotText::tr("measured") : QString()};
    Curve theory{PlotText::tr("linear theory"), {}, Mark::Dashed, 1};
    for (const auto [k, s, unused] : rings) {
        measured.points << QPointF(k / unit, std::max(s, (noisyLiquid ? 1e-4 : 1e-7) * peak));
        if (noisyLiquid && !input.predicting && k <= model.noiseCutoff)
            theory.points << QPointF(k / unit, model.noise / (w(k * k) + curvature));
    }
    chart.curves = {measured, theory};
    if (peak < 1e-10)
        return {.x = chart.x,
                .y = chart.y,
                .message = PlotText::tr("A uniform field scatters nothing.")};
    return chart;
}

const Registration<PlotKind> structureFactorPlot({
    .name = "structure-factor",
    .rank = 22,
    .title = words("Structure factor"),
    .help = words("The diffraction pattern, averaged over rings."),
    .chart = structureFactorChart,
});

} // namespace
} // namespace pfc
