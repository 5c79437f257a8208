#include "core/theory/slope_fit.h"

#include "core/theory/least_squares.h"

#include <algorithm>

namespace pfc {

double SlopeFit::operator()(double x) const
{
    return isPowerLaw ? std::exp(intercept + slope * std::log(x)) : intercept + slope * x;
}

std::optional<SlopeFit> fitSlope(const std::vector<Point>& curve, double from, double to,
                                 bool isPowerLaw)
{
    std::vector<Point> points;
    SlopeFit fit{isPowerLaw, HUGE_VAL, -HUGE_VAL};
    double meanX = 0;
    for (const Point p : curve) {
        const Point point = isPowerLaw ? Point{std::log(p.x), std::log(p.y)} : p;
        if (p.x < from || p.x > to || !std::isfinite(point.x + point.y))
            continue;
        points.push_back(point);
        meanX += (point.x - meanX) / static_cast<double>(points.size());
        fit.from = std::min(fit.from, p.x);
        fit.to = std::max(fit.to, p.x);
    }
    const std::optional<Line> line =
        points.size() > 2 && fit.from < fit.to ? fitLine(points) : std::nullopt;
    if (!line)
        return std::nullopt;
    double spread = 0;
    double squares = 0;
    double products = 0;
    double last = 0;
    for (const Point point : points) {
        const double residual = point.y - (*line)(point.x);
        spread += (point.x - meanX) * (point.x - meanX);
        squares += residual * residual;
        products += residual * last;
        last = residual;
    }
    // Residuals with a correlation ρ between neighbours are worth n (1 − ρ) / (1 + ρ) independent
    // ones. A fitted line hides a part of ρ, about (2 + 4ρ) / n, which is put back.
    const auto count = static_cast<double>(points.size());
    const double seen = squares > 0 ? products / squares : 0;
    const double correlation = std::clamp(seen + (2 + 4 * seen) / count, 0.0, 1.0);
    const double independent = std::max(count * (1 - correlation) / (1 + correlation), 3.0);
    fit.slope = line->slope;
    fit.intercept = line->intercept;
    fit.error = std::sqrt(squares / (independent - 2) / spread);
    return fit;
}

} // namespace pfc
