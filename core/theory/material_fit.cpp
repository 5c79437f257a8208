#include "core/theory/material_fit.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/theory/least_squares.h"

#include <algorithm>

namespace pfc {
namespace {

/// For each point, the lowest point between it and the nearest higher one in a direction (±1).
std::vector<int> valleys(const std::vector<Point>& table, int direction)
{
    const int count = static_cast<int>(table.size());
    std::vector<int> lowest(table.size());
    std::vector<int> unbeaten;
    for (int i = direction < 0 ? 0 : count - 1; i >= 0 && i < count; i -= direction) {
        lowest[i] = i;
        for (; !unbeaten.empty() && table[unbeaten.back()].y <= table[i].y; unbeaten.pop_back()) {
            if (table[lowest[unbeaten.back()]].y < table[lowest[i]].y)
                lowest[i] = lowest[unbeaten.back()];
        }
        unbeaten.push_back(i);
    }
    return lowest;
}

/// The points of the first peak above half its height. A peak counts by how far it stands above its
/// valleys, which passes over noise, a small pre-peak and a rise towards q = 0.
std::vector<Point> firstPeak(const std::vector<Point>& table)
{
    const std::vector<int> left = valleys(table, -1);
    const std::vector<int> right = valleys(table, 1);
    std::vector<double> prominence(table.size());
    for (std::size_t i = 0; i < table.size(); ++i)
        prominence[i] = table[i].y - std::max(table[left[i]].y, table[right[i]].y);
    const double greatest = table.empty() ? 0 : std::ranges::max(prominence);
    for (int top = 0; top < std::ssize(table); ++top) {
        const double height = table[top].y;
        if (height <= 0 || prominence[top] < std::max(greatest / 2, height / 10))
            continue;
        int first = top;
        int last = top;
        while (first > left[top] && table[first - 1].y > height / 2)
            --first;
        while (last < right[top] && table[last + 1].y > height / 2)
            ++last;
        return {table.begin() + first, table.begin() + last + 1};
    }
    throw InputError(
        phrase("the table has no peak. It must cover the first peak of S(q) on both sides."));
}

/// The coefficients of 1/S as a parabola in q²/top² − 1, with the least squared error in S itself.
/// Gauss–Newton steps start from the measured values.
std::vector<double> inverseParabola(const std::vector<Point>& peak, double top)
{
    std::vector<double> c;
    for (int iteration = 0; iteration < 12; ++iteration) {
        std::vector<Point> points;
        std::vector<double> weights;
        for (const auto& [q, s] : peak) {
            const double x = std::pow(q / top, 2) - 1;
            const double inverse = c.empty() ? 1 / s : c[0] + x * (c[1] + x * c[2]);
            points.push_back({x, inverse * (2 - s * inverse)});
            weights.push_back(1 / (inverse * inverse));
        }
        c = fitPolynomial(points, 2, weights).value_or(std::vector<double>(3));
    }
    return c;
}

void refuseNegativeValues(const std::vector<Point>& table)
{
    // A measured S may dip a little below zero at small q.
    const auto negative = std::ranges::count_if(table, [](Point p) { return p.y < -0.1; });
    if (negative >= 2 && negative * 50 >= std::ssize(table))
        throw InputError(phrase("S falls to %1, but S(q) is never negative. The table seems to "
                                "hold S − 1: add 1 to it.",
                                {toText(std::ranges::min(table, {}, &Point::y).y, 3)}));
}

} // namespace

double MaterialFit::structureFactor(double q) const
{
    return 1 / (1 / peak + lambda * std::pow(q0 * q0 - q * q, 2));
}

double MaterialFit::spinodalDistance() const
{
    return 1 / (peak * lambda * std::pow(q0, 4));
}

MaterialFit fitMaterial(const std::vector<Point>& table)
{
    refuseNegativeValues(table);
    const std::vector<Point> peak = firstPeak(table);
    const double top = std::ranges::max(peak, {}, &Point::y).x;
    const std::string place = phrase("at q = %1", {toText(top, 4)});
    if (peak.size() < 3)
        throw InputError(phrase("the table has no peak that can be fitted: the one %1 has fewer "
                                "than 3 points above half its height.",
                                {place}));

    const std::vector<double> c = inverseParabola(peak, top);
    const double vertex = -c[1] / (2 * c[2]);
    MaterialFit fit{.q0 = top * std::sqrt(1 + vertex),
                    .peak = 1 / (c[0] + c[1] * vertex / 2),
                    .lambda = c[2] / std::pow(top, 4),
                    .from = peak.front().x,
                    .to = peak.back().x,
                    .points = static_cast<int>(peak.size())};
    for (const Point& point : peak)
        fit.residual += std::pow(fit.structureFactor(point.x) / point.y - 1, 2) / fit.points;
    fit.residual = std::sqrt(fit.residual);

    const double variation = 1 - std::ranges::min(peak, {}, &Point::y).y / fit.peak;
    const bool isPeak = fit.lambda > 0 && fit.peak > 0 && fit.q0 > fit.from && fit.q0 < fit.to &&
                        std::isfinite(fit.spinodalDistance()) && fit.residual < variation / 3;
    if (!isPeak)
        throw InputError(
            phrase("the table has no peak: the highest values, %1, do not have the shape of one.",
                   {place}));
    return fit;
}

} // namespace pfc
