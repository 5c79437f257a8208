#include "ui/render/spheres.h"
#include "core/analysis/volume.h"
#include "ui/render/layer.h"

namespace pfc {

namespace {

void showSpheres(Layer& layer, const AnalysisPtr& given)
{
    // An earlier analysis only lends the grains their ids, and so their colours.
    const Tracks none;
    layer.atoms = std::make_shared<const Analysis>(
        analyseAtomsInSpace(*layer.snapshot, given ? given->tracks : none));
}

const Registration<ViewKind> spheresView({
    .name = "spheres",
    .rank = 5,
    .title = words("Atoms as spheres"),
    .help = words("The atoms of a box of three dimensions. Drag to turn it, and scroll to zoom. "
                  "Each grain has a colour, and atoms that are not perfect bcc are paler."),
    .show = showSpheres,
    .shortcut = "9",
    .inRealSpace = false,
    .dimensions = {3, 3},
    .draw = drawSpheres,
});

} // namespace

} // namespace pfc
