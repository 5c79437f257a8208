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
    brush.canvas.fixtures.clearHeat(brush.cells, brush.canvas.grid, brush.canvas.clock);
}

const Registration<FillKind> liquidFill(fillKind<LiquidFill>(describeLiquid, paintLiquid, 3));

} // namespace
} // namespace pfc
