#include "core/painting/brush.h"

namespace pfc {
namespace {

void describeField(const PropertyTable<FieldFill>& table)
{
    table.add(&FieldFill::psi, "psi", "A value for each cell; it repeats on a larger grid",
              {-1e4, 1e4});
}

void paintField(Brush& brush, const FieldFill& fill)
{
    if (fill.psi.values)
        brush.blend(0.0, brush.valuesOf([&](const CoveredCell& cell) {
            return fill.psi.values->periodic(cell.i, cell.j);
        }));
}

const Registration<FillKind> fieldFill(fillKind<FieldFill>(describeField, paintField, 22));

} // namespace
} // namespace pfc
