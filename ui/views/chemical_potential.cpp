#include "core/analysis/fields/fields.h"
#include "ui/render/layer.h"

namespace pfc {
namespace {

void showPotential(Layer& layer, const AnalysisPtr& /*analysis*/)
{
    layer.show(chemicalPotentialField(*layer.snapshot), ColourMap::Tide);
    layer.range =
        atLeast(bulkOf(*layer.field, 0.002), 0.006 * std::sqrt(depthOf(layer.snapshot->model)));
}

const Registration<ViewKind> chemicalPotentialView({
    .name = "chemical-potential",
    .rank = 2,
    .title = words("Chemical potential"),
    .symbol = "μ",
    .help = words("μ = δF/δψ, smoothed over the lattice. ψ diffuses from where μ is high to where "
                  "it is low, so its slopes show the flow that feeds a growing crystal. In "
                  "equilibrium it is the same everywhere, in solid and liquid alike."),
    .show = showPotential,
});

} // namespace
} // namespace pfc
