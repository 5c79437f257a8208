#include "ui/plots/kernel.h"

#include "ui/charts/plot.h"

namespace pfc {
namespace {

constexpr int kernelSamples = 500;

/// Marks on w where the first two rings of each of the two lattices would lie.
void addRings(ChartData& chart, const Model& model)
{
    const Kernel w = model.w();
    const double q = model.waveNumber();
    const auto marksAt = [&](double second) {
        return QList<QPointF>{{q, w(q * q)}, {second * q, w(second * second * q * q)}};
    };
    chart.curves << Curve{PlotText::tr("triangular"), marksAt(std::numbers::sqrt3), Mark::Points, 2}
                 << Curve{PlotText::tr("square"), marksAt(std::numbers::sqrt2), Mark::Points, 1};
    chart.caption = PlotText::tr("The marks are the waves that each lattice is made of.");
}

ChartData kernelPlotChart(const PlotInput& input)
{
    ChartData chart = kernelChart(input.model);
    if (inPlanarCrystals.holds(input.model, input.snapshot.grid))
        addRings(chart, input.model);
    return chart;
}

const Registration<PlotKind> kernelPlot({
    .name = "kernel",
    .rank = 23,
    .title = words("Cost of a wave"),
    .help = words(
        "The kernel w(k) is the free energy that a wave of wave number k costs. In a liquid, "
        "waves grow where w lies below the dashed line. A lattice is cheap if all its strong "
        "waves lie in valleys of w."),
    .chart = kernelPlotChart,
});

} // namespace

ChartData kernelChart(const Model& model)
{
    const Kernel w = model.w();
    const Equivalent like = model.equivalent();
    const double reach = std::max(2.2 * like.q, 1.3 * like.lastQ);
    // A ripple grows where w + f″ is negative.
    const double level = -model.localAt(model.psi0).curvature;
    Curve curve;
    for (int n = 0; n <= kernelSamples; ++n)
        curve.points << QPointF(reach * n / kernelSamples,
                                w(std::pow(reach * n / kernelSamples, 2)));
    const QRectF extent = QPolygonF(curve.points).boundingRect();
    // Far from its valleys, w may be so high that they would not show.
    const double low = std::min(extent.top(), level);
    const double high =
        std::max(std::min(extent.bottom(), std::max(extent.top(), level) + 1.3), level) + 1e-6;
    ChartData chart{
        .x = {PlotText::tr("wave number k"), false, 0, reach},
        .y = {PlotText::tr("w(k)"), false, low - 0.12 * (high - low), high + 0.08 * (high - low)}};
    double from = -1; // where the band began that we are in
    for (const QPointF point : curve.points + QList<QPointF>{{reach, level + 1}}) {
        if (point.y() < level && from < 0)
            from = point.x();
        if (point.y() < level || from < 0)
            continue;
        const QRectF band(QPointF(from, *chart.y.low), QPointF(point.x(), *chart.y.high));
        if (chart.areas.empty())
            chart.notes << Note{PlotText::tr("grows"),
                                {band.center().x(), std::lerp(low, high, 0.9)}};
        chart.areas << Area{PlotText::tr("grows"), QPolygonF(band), 3};
        from = -1;
    }
    for (QPointF& point :
         curve.points) // a line with an end far outside the plot would not be drawn
        point.setY(std::min(point.y(), *chart.y.high));
    chart.curves << curve << Curve{{}, {{0, level}, {reach, level}}, Mark::Dashed, -1};
    if (chart.areas.empty())
        chart.caption = PlotText::tr("No ripple grows in this liquid.");
    return chart;
}

ChartData wellChart(const Model& model)
{
    const Equivalent like = model.equivalent();
    const double reach = std::max(1.8 * like.amplitude(), 1.2 * std::abs(model.psi0 - like.centre));
    ChartData chart{.x = {QStringLiteral("ψ"), false, like.centre - reach, like.centre + reach},
                    .y = {QStringLiteral("f(ψ)")}};
    const auto at = [&](double psi) { return QPointF(psi, model.localAt(psi).energy); };
    Curve curve;
    for (int n = -100; n <= 100; ++n)
        curve.points << at(like.centre + reach * n / 100);
    chart.curves << curve << Curve{{}, {at(model.psi0)}, Mark::Ring};
    return chart;
}

} // namespace pfc
