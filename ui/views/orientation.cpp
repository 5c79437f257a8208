#include "ui/render/layer.h"

namespace pfc {
namespace {

void showOrientation(Layer& layer, const AnalysisPtr& given)
{
    const AnalysisPtr analysis =
        given ? given : std::make_shared<const Analysis>(analyse(*layer.snapshot));
    const OrientationMap& map = analysis->orientation;
    layer.field = {analysis, &map.real};
    layer.imaginary = {analysis, &map.imaginary};
    layer.colours = ColourMap::Cyclic;

    const double half = std::round(map.period / degree) / 2;
    layer.range = {-half, half};
}

const Registration<ViewKind> orientationView({
    .name = "orientation",
    .rank = 6,
    .title = words("Grain orientation"),
    .symbol = "θ",
    .help = words("The angle of the rows of atoms, or of stripes, to the x axis. A triangular "
                  "lattice repeats every 60°, so the colours do too. Each grain has its own "
                  "colour; liquid and disordered boundaries are dark."),
    .show = showOrientation,
    .worksIn = notInSpace,
    .shortcut = "4",
    .needsAnalysis = true,
});

} // namespace
} // namespace pfc
