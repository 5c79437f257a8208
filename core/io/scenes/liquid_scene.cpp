#include "core/io/scenes/liquid_scene.h"

#include "core/free_energy/formula/typed_energy.h"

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

} // namespace

Model modelOfLiquid(const std::vector<Point>& table, const MaterialFit& fit)
{
    const std::vector<Point> points = thinned(table);
    const Point peak = std::ranges::max(points, {}, [&](Point point) {
        return std::abs(point.x / fit.q0 - 1) < 0.15 ? point.y : -std::abs(point.x - fit.q0);
    });
    Model model{.kind = formulaKind({.w = "r + 1/S(q0*k) - 1/S(q0)",
                                     .f = "-psi^3/6 + psi^4/12",
                                     .parameters = {"q0"},
                                     .ranges = {{"q0", {0.8 * peak.x, 1.25 * peak.x}}},
                                     .structureFactor = points}),
                .r = 1 / peak.y,
                .psi0 = 0,
                .noise = 1e-4, // so faint that f changes S by under a thousandth
                .noiseCutoff = std::clamp(points.back().x / peak.x, 2.0, farthestWave)};
    model.set(*model.find("q0"), peak.x);
    return model;
}

Scene sceneOfLiquid(const std::vector<Point>& table, const MaterialFit& fit,
                    const std::string& name)
{
    Scene scene{.model = modelOfLiquid(table, fit)};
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
    scene.view.angstroms = 1 / scene.model[*scene.model.find("q0")];
    return scene;
}

} // namespace pfc
