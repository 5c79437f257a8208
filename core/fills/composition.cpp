#include "core/fills/composition.h"

#include "core/painting/brush.h"

namespace pfc {

namespace {

void describeComposition(const PropertyTable<CompositionFill>& table)
{
    table.add(&CompositionFill::composition, "composition", "The concentration c of an alloy",
              densityRange);
}

void paintComposition(Brush& brush, const CompositionFill& fill)
{
    brush.compose(fill.composition);
}

const Registration<FillKind> compositionFill(fillKind<CompositionFill>({
    .rank = 11,
    .describe = describeComposition,
    .paint = paintComposition,
}));

} // namespace

} // namespace pfc
