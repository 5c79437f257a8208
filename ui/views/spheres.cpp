#include "ui/render/spheres.h"
#include "core/analysis/volume.h"
#include "ui/render/layer.h"

namespace pfc {

namespace {

void showSpheres(Layer& layer, const AnalysisPtr& given)
{
    // Ids give the grains their colours. Without a lineage, they are those of an earlier analysis.
    const Snapshot& snapshot = *layer.snapshot;
    const Tracks none;
    Analysis found = analyseAtomsInSpace(snapshot);
    follow(found, snapshot, given && !snapshot.lineage ? given->tracks : none);
    layer.atoms = std::make_shared<const Analysis>(std::move(found));
}

const Registration<ViewKind> spheresView({
    .name = "spheres",
    .rank = 7,
    .title = words("Atoms as spheres"),
    .help = words("The atoms of a box of three dimensions. Drag to turn it, and scroll to zoom. "
                  "Each grain has a colour, and atoms that are not perfect bcc are paler."),
    .show = showSpheres,
    .worksIn = inSpace,
    .shortcut = "9",
    .inRealSpace = false,
    .draw = drawSpheres,
});

} // namespace

} // namespace pfc
