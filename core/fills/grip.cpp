#include "core/fills/grip.h"

#include "core/painting/brush.h"

namespace pfc {
namespace {

void describeGrip(const PropertyTable<GripFill>& table)
{
    table.add(&GripFill::strength, "strength", "How hard it pins", strengthRange);
}

void paintGrip(Brush& brush, const GripFill& fill)
{
    Canvas& canvas = brush.canvas;
    brush.restrain(canvas.fixtures.terms.pinning, 2 * fill.strength,
                   [&](std::size_t k) { return canvas.psi(brush.cells[k]); });
    brush.spread(canvas.fixtures.masks.substrate, 1);
}

const Registration<FillKind> gripFill(fillKind<GripFill>({
    .rank = 9,
    .describe = describeGrip,
    .paint = paintGrip,
    .traits = [](const GripFill&, const Box&) { return FillTraits{.isFixture = true}; },
}));

} // namespace
} // namespace pfc
