#include "core/fills/field.h"

#include "core/painting/brush.h"

namespace pfc {
namespace {

void describeField(const PropertyTable<FieldFill>& table)
{
    table.add(&FieldFill::psi, "psi", "A value for each cell; it repeats on a larger grid",
              {-1e4, 1e4});
    table.add(&FieldFill::composition, "composition", "The same for an alloy's c", {-1e4, 1e4});
}

void paintField(Brush& brush, const FieldFill& fill)
{
    if (fill.composition.values)
        brush.compose([&](const CoveredCell& cell, double) {
            return fill.composition.values->periodic(cell.i, cell.j);
        });
    if (fill.psi.values)
        brush.blend(0.0, brush.valuesOf([&](const CoveredCell& cell) {
            return fill.psi.values->periodic(cell.i, cell.j);
        }));
}

const Registration<FillKind> fieldFill(fillKind<FieldFill>({
    .rank = 22,
    .describe = describeField,
    .paint = paintField,
}));

} // namespace
} // namespace pfc
