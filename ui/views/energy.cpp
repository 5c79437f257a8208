#include "core/analysis/fields/fields.h"
#include "ui/render/layer.h"

namespace pfc {
namespace {

void showEnergy(Layer& layer, const AnalysisPtr& /*analysis*/)
{
    layer.show(energyField(*layer.snapshot), ColourMap::Ember);
    layer.range =
        atLeast(bulkOf(*layer.field, 0.0005), 0.03 * std::pow(depthOf(layer.snapshot->model), 2));
}

const Registration<ViewKind> energyView({
    .name = "energy",
    .rank = 1,
    .title = words("Free-energy density"),
    .symbol = "f",
    .help = words("The free energy per area, smoothed over the lattice. A perfect crystal is even "
                  "and dark. Dislocations are bright spots, grain boundaries are rows of them, and "
                  "the liquid is bright too."),
    .show = showEnergy,
});

} // namespace
} // namespace pfc
