#include "core/theory/material_fit.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/base/typical.h"
#include "core/theory/least_squares.h"

#include <algorithm>
#include <span>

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

/// The standard deviation of a point, from fourth differences, which a smooth curve hardly has.
double scatterOf(std::span<const Point> points)
{
    std::vector<double> differences;
    for (std::size_t i = 4; i < points.size(); ++i)
        differences.push_back(std::abs(points[i].y - 4 * points[i - 1].y + 6 * points[i - 2].y -
                                       4 * points[i - 3].y + points[i - 4].y));
    // Of a normal variable, the median of the size is 0.674 deviations; √70 sums the weights.
    return differences.size() < 5 ? 0 : medianOf(differences) / (0.674 * std::sqrt(70.0));
}

/// Without single points that are astray, and averaged over 1% of q to either side.
std::vector<Point> smoothedTable(const std::vector<Point>& table)
{
    std::vector<double> sums{0};
    for (std::size_t i = 0; i < table.size(); ++i) {
        const bool dense =
            i > 0 && i + 1 < table.size() && table[i + 1].x - table[i - 1].x < 0.06 * table[i].x;
        sums.push_back(
            sums.back() +
            (dense ? medianOf<double>({table[i - 1].y, table[i].y, table[i + 1].y}) : table[i].y));
    }
    std::vector<Point> smooth;
    smooth.reserve(table.size());
    for (const Point& point : table) {
        const auto first = std::ranges::lower_bound(table, 0.99 * point.x, {}, &Point::x);
        const auto end = std::ranges::upper_bound(table, 1.01 * point.x, {}, &Point::x);
        smooth.push_back({point.x, (sums[end - table.begin()] - sums[first - table.begin()]) /
                                       static_cast<double>(end - first)});
    }
    return smooth;
}

/// Indices into the table.
struct Peak {
    int left;
    int top;
    int right;
};

/// The highest peak that stands clear of its valleys. That passes over noise, a shoulder, a
/// pre-peak and a rise towards q = 0.
Peak mainPeak(const std::vector<Point>& smooth, double scatter)
{
    const std::vector<int> left = valleys(smooth, -1);
    const std::vector<int> right = valleys(smooth, 1);
    // The transform of a g(r) that was cut off ripples at small q, and dips below zero there.
    int first = 0;
    for (int i = 0; 3 * i < std::ssize(smooth); ++i)
        first = smooth[i].y < -0.1 ? i : first;
    std::optional<Peak> best;
    for (int top = first; top < std::ssize(smooth); ++top) {
        const double height = smooth[top].y;
        const double prominence = height - std::max(smooth[left[top]].y, smooth[right[top]].y);
        if (height > 0 && prominence > std::max(0.05 * height, 4 * scatter) &&
            (!best || height > smooth[best->top].y))
            best = {left[top], top, right[top]};
    }
    if (!best)
        throw InputError(
            phrase("the table has no peak. It must cover the main peak of S(q) on both sides."));
    return *best;
}

/// The coefficients of 1/S as a parabola in q²/top² − 1, with the least squared error in S itself.
/// Gauss–Newton steps start from the measured values.
std::vector<double> inverseParabola(std::span<const Point> peak, double top)
{
    std::vector<double> c;
    for (int iteration = 0; iteration < 12; ++iteration) {
        std::vector<Point> points;
        std::vector<double> weights;
        for (const auto& [q, s, unused] : peak) {
            const double x = std::pow(q / top, 2) - 1;
            const double inverse = c.empty() ? 1 / s : c[0] + x * (c[1] + x * c[2]);
            points.push_back({x, inverse * (2 - s * inverse)});
            weights.push_back(1 / (inverse * inverse));
        }
        c = fitPolynomial(points, 2, weights).value_or(std::vector<double>(3));
    }
    return c;
}

/// Absent unless the points have the shape of a peak.
std::optional<MaterialFit> fitPeak(std::span<const Point> peak, double top)
{
    if (peak.size() < 3)
        return std::nullopt;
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
    return isPeak ? std::optional(fit) : std::nullopt;
}

/// The level that the last third of the table keeps to.
double tailOf(const std::vector<Point>& table)
{
    std::vector<double> values;
    for (std::size_t i = table.size() * 2 / 3; i < table.size(); ++i)
        values.push_back(table[i].y);
    return medianOf(values);
}

void refuseNegativeValues(const std::vector<Point>& table)
{
    // A measured S may dip below zero at small q, but then it still tends to 1.
    const auto negative = std::ranges::count_if(table, [](Point p) { return p.y < -0.1; });
    if (negative >= 2 && negative * 50 >= std::ssize(table) &&
        (tailOf(table) < 0.5 || negative * 4 >= std::ssize(table)))
        throw InputError(phrase("S falls to %1, but S(q) is never negative. The table seems to "
                                "hold S − 1: add 1 to it.",
                                {toText(std::ranges::min(table, {}, &Point::y).y, 3)}));
}

/// `depth` is the share of the peak's height over which the form holds.
std::vector<std::string> doubtsAbout(const MaterialFit& fit, const std::vector<Point>& table,
                                     double depth)
{
    std::vector<std::string> doubts;
    if (fit.q0 > 8)
        doubts.push_back(phrase("No liquid has its main peak at %1 Å⁻¹. If q is in nm⁻¹, say so "
                                "in a heading, such as \"q (1/nm)\".",
                                {toText(fit.q0, 3)}));
    // The width at half height, over q₀. A liquid that is about to freeze has 15%, and S = 2.85.
    const double width = std::sqrt(fit.spinodalDistance());
    const double tail = tailOf(table);
    // The model's own S(q) tends to 0.
    const bool isModel =
        std::abs(tail - fit.structureFactor(table[table.size() * 5 / 6].x)) < 0.01 * fit.peak;
    if (width < 0.07)
        doubts.push_back(
            phrase("The peak is only %1% wide. These seem to be the Bragg peaks of a crystal, "
                   "not the S(q) of a liquid.",
                   {toText(100 * width, 2)}));
    else if (fit.peak > 10 || fit.peak < 0.9 ||
             (table.back().x > 2 * fit.q0 && !isModel && std::abs(tail - 1) > 0.3))
        doubts.push_back(
            phrase("S is %1 at its peak and %2 at large q, but a liquid's S(q) tends to 1. If "
                   "this is an intensity that was never normalised, only q0 means anything.",
                   {toText(fit.peak, 3), toText(tail, 3)}));
    else if (fit.peak < 1.5 && !isModel)
        doubts.push_back(phrase("The model suits this liquid badly: it stands on one strong peak, "
                                "of about 2.85 at freezing, and this one is only %1 high.",
                                {toText(fit.peak, 3)}));
    else if (depth < 0.12)
        doubts.push_back(phrase("The model suits this liquid badly: its form holds only over the "
                                "top %1% of the peak.",
                                {toText(100 * depth, 2)}));
    return doubts;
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
    const std::vector<Point> smooth = smoothedTable(table);
    const Peak peak = mainPeak(smooth, scatterOf(table));
    const double top = smooth[peak.top].x;
    const double height = smooth[peak.top].y;
    const std::span<const Point> all(table);
    const auto at = [&](double q) { return std::ranges::lower_bound(all, q, {}, &Point::x); };
    const double scatter = scatterOf({at(0.85 * top), at(1.15 * top)}) / height;
    const double tallest = std::max(height, std::min(table[peak.top].y, 1.05 * height));

    // From half the height upwards, as long as the points stand out of their scatter.
    struct Trial {
        MaterialFit fit;
        double depth;   ///< asked for, as a share of the height
        double reached; ///< before a valley
    };
    std::vector<Trial> trials;
    for (int narrowed = 0; narrowed < 12; ++narrowed) {
        const double depth = 0.5 * std::pow(0.8, narrowed);
        int first = peak.top;
        int last = peak.top;
        while (first > peak.left && smooth[first - 1].y > (1 - depth) * tallest)
            --first;
        while (last < peak.right && smooth[last + 1].y > (1 - depth) * tallest)
            ++last;
        const std::optional<MaterialFit> fit = fitPeak(all.subspan(first, last - first + 1), top);
        if (fit && (trials.empty() || (fit->points >= 5 && depth > 8 * scatter)))
            trials.push_back(
                {*fit, depth, 1 - std::min(smooth[first].y, smooth[last].y) / tallest});
    }
    if (trials.empty())
        throw InputError(phrase("the table has no peak: the highest values, at q = %1, are too "
                                "few or do not have the shape of one.",
                                {toText(top, 4)}));
    // The form holds where no shoulder or flank spoils the fit, or draws it away from the very top.
    const auto holds = [&](const Trial& trial) {
        return trial.fit.residual < std::hypot(0.1 * trial.reached, 2 * scatter) &&
               std::abs(trial.fit.q0 / trials.back().fit.q0 - 1) < 0.01 + scatter / 4;
    };
    Trial best = *std::find_if(trials.begin(), trials.end() - 1, holds);
    best.fit.warnings = doubtsAbout(best.fit, table, best.depth);
    return best.fit;
}

} // namespace pfc
