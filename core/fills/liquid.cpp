#include "core/painting/brush.h"

namespace pfc {
namespace {

void describeLiquid(const PropertyTable<LiquidFill>& table)
{
    table.add(&LiquidFill::density, "density", densityHelp, densityRange);
}

void paintLiquid(Brush& brush, const LiquidFill& fill)
{
    brush.blend(fill.density, {});
    brush.canvas.fixtures.clear(brush.cells);
}

const Registration<FillKind> liquidFill(fillKind<LiquidFill>(describeLiquid, paintLiquid, 3));

} // namespace
} // namespace pfc
