#include "core/painting/brush.h"

namespace pfc {
namespace {

void paintNotch(Brush& brush, const NotchFill& /*fill*/)
{
    brush.blend(coexistingLiquid(brush.canvas.model, brush.canvas.grid), {});
    brush.canvas.fixtures.clear(brush.cells);
}

const Registration<FillKind> notchFill(fillKind<NotchFill>([](const auto&) {}, paintNotch, 4));

} // namespace
} // namespace pfc
