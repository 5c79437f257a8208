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
                   [&](std::size_t k) { return canvas.psi(brush.cells[k].i, brush.cells[k].j); });
    brush.spread(canvas.fixtures.masks.substrate, 1);
}

const Registration<FillKind> gripFill(fillKind<GripFill>(describeGrip, paintGrip, 9));

} // namespace
} // namespace pfc
