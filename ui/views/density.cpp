#include "core/analysis/fields/fields.h"
#include "ui/render/layer.h"

namespace pfc {
namespace {

void showDensity(Layer& layer, const AnalysisPtr& /*analysis*/)
{
    layer.show(densityField(*layer.snapshot), ColourMap::Tide);
    layer.range = atLeast(bulkOf(*layer.field, 0.0005), 0.08 * depthOf(layer.snapshot->model));
}

const Registration<ViewKind> densityView({
    .name = "density",
    .rank = 3,
    .title = words("Coarse-grained density"),
    .symbol = "⟨ψ⟩",
    .help = words("ψ averaged over a few atoms. Where a crystal and a liquid coexist it takes two "
                  "values, the ends of the tie line on the phase diagram. A vacancy shows as a "
                  "spot that spreads out."),
    .show = showDensity,
});

} // namespace
} // namespace pfc
