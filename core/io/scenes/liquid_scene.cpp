#include "core/io/scenes/liquid_scene.h"

#include "core/base/warnings.h"
#include "core/free_energy/formula/typed_energy.h"
#include "core/theory/least_squares.h"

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

/// With each point on the quartic in 1/S that is closest to the points within `reach` of it.
std::vector<Point> withoutScatter(const std::vector<Point>& points, double reach)
{
    std::vector<Point> smooth = points;
    for (Point& point : smooth) {
        std::vector<Point> near;
        std::vector<double> weights;
        for (const Point other : points) {
            if (const double offset = (other.x - point.x) / reach; std::abs(offset) < 1) {
                near.push_back({offset, 1 / other.y});
                weights.push_back((1 - offset * offset) * std::min(other.y, 1.0));
            }
        }
        if (const auto quartic = near.size() > 6 ? fitPolynomial(near, 4, weights) : std::nullopt)
            point.y = 1 / std::clamp(quartic->front(), leastS, 1 / leastS);
    }
    return smooth;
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
    // The elastic constants go as the curvature of w at the crystal's waves, to which scatter is
    // fatal.
    const Model smooth =
        modelOfLiquid(withoutScatter(points, std::max(0.65 * (fit.to - fit.from), 0.08 * q0)), q0);
    const auto errorAt = [&](double k2) {
        return std::abs(scene.model.w().at(k2).bend - smooth.w().at(k2).bend);
    };
    if (errorAt(1) + (errorAt(3) + errorAt(4)) / 2 > 0.1 * smooth.w().at(1).bend) {
        scene.model = smooth;
        warn(phrase("The table is too rough to give elastic constants, so it was smoothed."));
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
