#include "ui/charts/chart_fit.h"

#include "core/theory/slope_fit.h"
#include "ui/charts/chart_layout.h"
#include "ui/charts/fit_bar.h"
#include "ui/controls/number_field.h"

namespace pfc {
namespace {

constexpr int fitPieces = 24;

/// To the second digit of the error.
QString withError(double value, double error)
{
    const double digits =
        std::floor(std::log10(std::abs(value))) - std::floor(std::log10(error)) + 2;
    return numberText(value,
                      std::isnan(digits) ? 2 : static_cast<int>(std::clamp(digits, 1.0, 5.0))) +
           " ± " + numberText(error, 2);
}

} // namespace

QList<const Curve*> measuredCurves(const ChartData& chart)
{
    QList<const Curve*> curves;
    for (const Curve& curve : chart.curves)
        if (curve.mark == Mark::Line || curve.mark == Mark::Points || curve.mark == Mark::Bars)
            curves << &curve;
    return curves;
}

ChartData withFit(ChartData chart, const std::optional<PlotFit>& wanted)
{
    const Curve* curve = wanted ? measuredCurves(chart).value(wanted->curve) : nullptr;
    if (!curve)
        return chart;
    std::vector<Point> points;
    for (const QPointF point : curve->points)
        points.push_back({point.x(), point.y()});
    const std::optional<SlopeFit> fit =
        fitSlope(points, wanted->from, wanted->to, wanted->powerLaw);
    if (!fit) {
        chart.caption = wanted->powerLaw
                            ? FitBar::tr("A power law needs three positive points in the range.")
                            : FitBar::tr("A line needs three points in the range.");
        return chart;
    }
    Curve line{(wanted->powerLaw ? FitBar::tr("exponent %1") : FitBar::tr("slope %1"))
                   .arg(withError(fit->slope, fit->error)),
               {},
               Mark::Dashed,
               -1};
    line.isFit = true;
    if (const auto count = std::ranges::count_if(
            points, [&](Point p) { return p.x >= fit->from && p.x <= fit->to; });
        count < 10)
        line.name += u' ' + FitBar::tr("(%1 points)").arg(count);
    const Scale along{fit->from, fit->to, chart.x.log && fit->from > 0};
    for (int piece = 0; piece <= fitPieces; ++piece) {
        const double x = along.value(1.0 * piece / fitPieces);
        line.points << QPointF(x, (*fit)(x));
    }
    chart.curves << line;
    chart.caption = (chart.caption + u' ' +
                     FitBar::tr("Fitted from %1 to %2. The error is that of this one curve, and "
                                "another seed may differ by more.")
                         .arg(numberText(fit->from, 4), numberText(fit->to, 4)))
                        .trimmed();
    return chart;
}

const Curve* fitIn(const ChartData& chart)
{
    return !chart.curves.empty() && chart.curves.back().isFit ? &chart.curves.back() : nullptr;
}

} // namespace pfc
