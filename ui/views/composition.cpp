#include "core/grid/resampling.h"
#include "ui/render/layer.h"

namespace pfc {

namespace {

/// About the mean, so that a faint segregation is seen too. The ends of the map are too dark to
/// shade.
ValueRange aboutTheMean(const Layer& layer)
{
    const ValueRange bulk = bulkOf(*layer.field, 0.001);
    const double mean = layer.snapshot->model.means()[1];
    const double reach = 1.5 * std::max({mean - bulk.low, bulk.high - mean, 0.01});
    return {mean - reach, mean + reach};
}

void showComposition(Layer& layer, const AnalysisPtr& /*analysis*/)
{
    const Snapshot& now = *layer.snapshot;
    layer.show(smoothed(now.composition(), now.box), ColourMap::Diverging);
    layer.range = aboutTheMean(layer);
    const double unit = -now.model.side() * std::sqrt(depthOf(now.model));
    layer.shade = {layer.snapshot, &now.psi()};
    layer.dark = now.model.psi0 - 0.6 * unit;
    layer.bright = now.model.psi0 + 0.65 * unit;
}

void showConcentration(Layer& layer, const AnalysisPtr& /*analysis*/)
{
    layer.field = {layer.snapshot, &layer.snapshot->composition()};
    layer.colours = ColourMap::Diverging;
    layer.range = aboutTheMean(layer);
}

const Registration<ViewKind> compositionView({
    .name = "composition",
    .rank = 14,
    .title = words("Atoms by composition"),
    .symbol = "⟨c⟩",
    .help = words("The atoms of an alloy, coloured by c averaged over a few of them. Red is richer "
                  "than the mean, and blue is poorer. A liquid is even, at half the brightness."),
    .show = showComposition,
    .worksIn = {.model = "alloy"},
    .shortcut = "8",
});

const Registration<ViewKind> concentrationView({
    .name = "concentration",
    .rank = 15,
    .title = words("Concentration"),
    .symbol = "c",
    .help = words("The alloy's field c itself. In a crystal it ripples with the atoms."),
    .show = showConcentration,
    .worksIn = {.model = "alloy"},
    .showsLattice = true,
});

} // namespace

} // namespace pfc
