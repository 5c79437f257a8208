#include "core/fills/notch.h"

#include "core/painting/brush.h"

namespace pfc {
namespace {

void paintNotch(Brush& brush, const NotchFill& /*fill*/)
{
    brush.blend(coexistingLiquid(brush.canvas.model, brush.canvas.grid), {});
    brush.canvas.fixtures.clear(brush.cells);
}

const Registration<FillKind> notchFill(fillKind<NotchFill>({
    .rank = 4,
    .paint = paintNotch,
    .traits = [](const NotchFill&,
                 const Box&) { return FillTraits{.isNotch = true, .mayStartCrack = true}; },
}));

} // namespace
} // namespace pfc
