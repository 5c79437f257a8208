#include "core/fills/wall.h"

#include "core/painting/brush.h"

namespace pfc {
namespace {

void describeWall(const PropertyTable<WallFill>& table)
{
    table.add(&WallFill::density, "density", densityHelp, densityRange);
    table.add(&WallFill::strength, "strength", "How hard it pins", strengthRange);
}

void paintWall(Brush& brush, const WallFill& fill)
{
    Canvas& canvas = brush.canvas;
    const double density = brush.blend(fill.density, {});
    canvas.fixtures.clear(brush.cells);
    brush.restrain(canvas.fixtures.terms.pinning, 2 * fill.strength,
                   [=](std::size_t) { return density; });
    brush.spread(canvas.fixtures.masks.wall, 1);
}

const Registration<FillKind> wallFill(fillKind<WallFill>({
    .rank = 7,
    .describe = describeWall,
    .paint = paintWall,
    .traits = [](const WallFill&, const Box&) { return FillTraits{.isFixture = true}; },
}));

} // namespace
} // namespace pfc
