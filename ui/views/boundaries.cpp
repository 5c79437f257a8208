#include "core/analysis/fields/fields.h"
#include "ui/render/layer.h"

namespace pfc {
namespace {

/// Below zero, so that a boundary of a few degrees stands out from it.
constexpr float insideAGrain = -8;
constexpr double halfLineWidth = 2.2;

void drawSegment(Field& field, const Box& grid, Point from, Point to, double value)
{
    const Point along = to - from;
    const Point middle = grid.cell(0.5 * (from + to));
    const int reach =
        static_cast<int>((norm(along) / 2 + 2 * halfLineWidth) / std::min(grid.dx, grid.dy)) + 2;
    for (int j = static_cast<int>(middle.y) - reach; j <= static_cast<int>(middle.y) + reach; ++j) {
        for (int i = static_cast<int>(middle.x) - reach; i <= static_cast<int>(middle.x) + reach;
             ++i) {
            const Point p = grid.position(i, j) - from;
            const double t =
                std::clamp(dot(p, along) / std::max(dot(along, along), 1e-9), 0.0, 1.0);
            const double share =
                std::clamp(0.5 + (halfLineWidth - norm(p - t * along)) / grid.dx, 0.0, 1.0);
            float& cell = field(wrap(i, grid.nx), wrap(j, grid.ny));
            cell = std::max(cell, static_cast<float>(std::lerp(insideAGrain, value, share)));
        }
    }
}

void showBoundaries(Layer& layer, const AnalysisPtr& given)
{
    const AnalysisPtr analysis =
        given ? given : std::make_shared<const Analysis>(analyse(*layer.snapshot));
    const Box& box = analysis->box;
    const int coarser = box.cells() > 512 * 512 ? 2 : 1;
    Field field(std::max(box.nx / coarser, 1), std::max(box.ny / coarser, std::min(box.ny, 2)),
                insideAGrain);
    const Box grid = gridOf(field, box);
    for (const Boundary& boundary : analysis->boundaries)
        for (const auto& [from, to] : boundary.segments)
            drawSegment(field, grid, from, to, boundary.misorientation / degree);
    layer.show(std::move(field), ColourMap::Ember);
    layer.range = {insideAGrain, std::round(analysis->orientation.period / degree) / 2};
}

const Registration<ViewKind> boundariesView({
    .name = "boundaries",
    .rank = 5,
    .title = words("Grain boundaries"),
    .symbol = "Δθ",
    .help = words("The lines between grains, coloured by the angle between them, in degrees. It is "
                  "at most 30° in a triangular lattice."),
    .show = showBoundaries,
    .worksIn = notInSpace,
    .needsAnalysis = true,
});

} // namespace
} // namespace pfc
