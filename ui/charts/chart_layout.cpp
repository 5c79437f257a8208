#include "ui/charts/chart_layout.h"

#include "ui/render/ticks.h"

#include <algorithm>
#include <cmath>

namespace pfc {
namespace {

bool drawable(double value, bool log)
{
    return std::isfinite(value) && (!log || value > 0);
}

Scale fittedScale(const Axis& axis, const std::vector<double>& values)
{
    double low = axis.log ? 1 : 0;
    double high = axis.log ? 10 : 1;
    if (!values.empty()) {
        low = std::ranges::min(values);
        high = std::ranges::max(values);
    }
    if (axis.log) {
        low /= 1.15;
        high = std::max(1.15 * high, 2 * low);
    } else {
        low = axis.low.value_or(low);
        high = std::max(axis.high.value_or(high), low);
        // A flat curve must not be magnified until its round-off fills the plot. A lone point,
        // which gives two values, is shown against its own size.
        const double least = values.size() > 2 ? 1e-3 : 1;
        const double size = std::max(std::abs(low), std::abs(high));
        const double missing = std::max(0.0, (size > 1e-12 ? least * size : 1) - (high - low));
        low -= axis.low ? 0 : missing / 2;
        high += axis.low ? missing : missing / 2;
        const double step = roundBelow((high - low) / 6);
        const double margin = 0.03 * (high - low);
        low = std::max(step * std::floor((low - margin) / step), low >= 0 ? 0 : -1e300);
        high = step * std::ceil((high + margin) / step);
    }
    return {axis.low.value_or(low), axis.high.value_or(high), axis.log};
}

} // namespace

double Scale::fraction(double value) const
{
    return log ? std::log(value / low) / std::log(high / low) : (value - low) / (high - low);
}

double Scale::value(double fraction) const
{
    return log ? low * std::pow(high / low, fraction) : low + fraction * (high - low);
}

ChartLayout ChartLayout::fitted(const ChartData& data)
{
    std::vector<double> xs;
    std::vector<double> ys;
    const bool hasLegend = std::ranges::any_of(data.curves, [](const Curve& curve) {
        return !curve.name.isEmpty() && !curve.points.empty();
    });
    for (const Curve& curve : data.curves) {
        const double halfBar = curve.mark == Mark::Bars && curve.points.size() > 1
                                   ? (curve.points[1].x() - curve.points[0].x()) / 2
                                   : 0;
        for (qsizetype k = 0; k < curve.points.size(); ++k) {
            const QPointF point = curve.points[k];
            if (!drawable(point.x(), data.x.log) || !drawable(point.y(), data.y.log))
                continue;
            for (const double side : {-1, 1}) {
                if (const double x = point.x() + side * halfBar; drawable(x, data.x.log))
                    xs.push_back(x);
                const double y = point.y() + side * curve.errors.value(k);
                ys.push_back(drawable(y, data.y.log) ? y : point.y());
                if (curve.mark == Mark::Bars && hasLegend) // room for it above them
                    ys.push_back(1.3 * point.y());
            }
        }
    }
    return {fittedScale(data.x, xs), fittedScale(data.y, ys), {}};
}

QPointF ChartLayout::toPixel(QPointF value) const
{
    return {area.left() + area.width() * x.fraction(value.x()),
            area.bottom() - area.height() * y.fraction(value.y())};
}

QPointF ChartLayout::toValue(QPointF pixel) const
{
    return {x.value((pixel.x() - area.left()) / area.width()),
            y.value((area.bottom() - pixel.y()) / area.height())};
}

bool ChartLayout::shows(QPointF value) const
{
    const auto within = [](const Scale& scale, double v) {
        return drawable(v, scale.log) && std::abs(scale.fraction(v) - 0.5) <= 0.5 + 1e-9;
    };
    return within(x, value.x()) && within(y, value.y());
}

} // namespace pfc
