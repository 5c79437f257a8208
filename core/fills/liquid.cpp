#include "core/fills/liquid.h"

#include "core/painting/brush.h"

namespace pfc {
namespace {

void describeLiquid(const PropertyTable<LiquidFill>& table)
{
    table.add(&LiquidFill::density, "density", densityHelp, densityRange);
    table.add(&LiquidFill::composition, "composition", compositionHelp, densityRange);
}

void paintLiquid(Brush& brush, const LiquidFill& fill)
{
    brush.blend(fill.density, {});
    brush.compose(fill.composition);
    brush.canvas.fixtures.clear(brush.cells);
    brush.canvas.fixtures.clearHeat(brush.cells, brush.canvas.clock);
}

const Registration<FillKind> liquidFill(fillKind<LiquidFill>({
    .rank = 3,
    .describe = describeLiquid,
    .paint = paintLiquid,
    .traits = [](const LiquidFill&,
                 const Box&) { return FillTraits{.mayStartCrack = true, .erasesHeat = true}; },
}));

} // namespace
} // namespace pfc
