#include "core/io/scenes/liquid_scene.h"

#include "core/base/warnings.h"
#include "core/free_energy/formula/typed_energy.h"
#include "core/theory/least_squares.h"

#include <ranges>

namespace pfc {
namespace {

constexpr std::size_t mostPoints = 1000;
/// Noise in a table can take S to 0 or below at small q. A real liquid has more than this.
constexpr double leastS = 1e-3;
/// Beyond so many times q₀, a liquid's S(q) is 1, and a grid that held it would be far too fine.
constexpr double farthestWave = 8;

/// With the means of neighbouring points, if there are very many.
std::vector<Point> thinned(const std::vector<Point>& table)
{
    const std::size_t each = (table.size() + mostPoints - 1) / mostPoints;
    std::vector<Point> points;
    for (std::size_t first = 0; first < table.size(); first += each) {
        const std::span some =
            std::span(table).subspan(first, std::min(each, table.size() - first));
        Point sum;
        for (const Point point : some)
            sum = sum + point;
        const auto count = static_cast<double>(some.size());
        if (points.empty() || sum.x / count > points.back().x + 1e-8)
            points.push_back({sum.x / count, std::max(sum.y / count, leastS)});
    }
    return points;
}

/// With the top of the main peak replaced by the closest quartic in 1/S, if it has points enough.
std::vector<Point> withSmoothPeak(std::vector<Point> points, const MaterialFit& fit)
{
    std::vector<Point> top;
    for (const Point point : points)
        if (point.x >= fit.from && point.x <= fit.to)
            top.push_back({point.x - fit.q0, 1 / point.y});
    const std::optional<std::vector<double>> quartic =
        top.size() > 6 ? fitPolynomial(top, 4) : std::nullopt;
    for (Point& point : points) {
        const double offset = point.x - fit.q0;
        const double out = offset / ((offset < 0 ? fit.from : fit.to) - fit.q0);
        if (!quartic || !(out < 1))
            continue;
        double inverse = 0;
        for (const double factor : *quartic | std::views::reverse)
            inverse = inverse * offset + factor;
        point.y = std::lerp(point.y, 1 / std::max(inverse, leastS), std::min(2 - 2 * out, 1.0));
    }
    return points;
}

Model modelOfLiquid(const std::vector<Point>& points, double q0)
{
    const std::string peak = toText(q0);
    Model model{.kind = formulaKind({.w = "r + 1/S(" + peak + "*k) - 1/S(" + peak + ")",
                                     .f = "-psi^3/6 + psi^4/12",
                                     .structureFactor = points}),
                .r = 0,
                .psi0 = 0,
                .noise = 1e-4, // so faint that f changes S by under a thousandth
                .noiseCutoff = std::clamp(points.back().x / q0, 2.0, farthestWave)};
    // This r makes w equal to 1/S.
    const Point near =
        std::ranges::min(points, {}, [=](Point point) { return std::abs(point.x - q0); });
    model.r = std::round(1e6 * (1 / near.y - model.w()(std::pow(near.x / q0, 2)))) / 1e6;
    return model;
}

} // namespace

Scene sceneOfLiquid(const std::vector<Point>& table, const MaterialFit& fit,
                    const std::string& name)
{
    const std::vector<Point> points = thinned(table);
    const double q0 = std::round(fit.q0 * 1e4) / 1e4;
    Scene scene{.model = modelOfLiquid(points, q0)};
    // The elastic constants go as the curvature of the peak, to which scatter is fatal.
    const Model smooth = modelOfLiquid(withSmoothPeak(points, fit), q0);
    if (std::abs(scene.model.w().at(1).bend / smooth.w().at(1).bend - 1) > 0.1) {
        scene.model = smooth;
        warn(phrase("The table is too rough to give the curvature of its main peak, so the top of "
                    "that peak was smoothed."));
    }
    const double spacing =
        std::min(0.6, std::floor(100 * std::numbers::pi / scene.model.noiseCutoff) / 100);
    scene.grid = {256, 256, spacing, spacing};
    scene.about = {.title = phrase("The liquid of %1", {name}),
                   .description =
                       phrase("The kernel of this free energy is a measured structure factor. The "
                              "liquid's own S(k) follows it, times the strength of the noise."),
                   .thingsToTry = {phrase("Lower r to −0.03, and paint a seed.")},
                   .duration = 200};
    scene.view.plot = "structure-factor";
    scene.view.angstroms = 1 / q0;
    return scene;
}

} // namespace pfc
