#include "core/analysis/fields/fields.h"
#include "core/analysis/solid.h"
#include "ui/render/layer.h"

namespace pfc {
namespace {

void showEnvelope(Layer& layer, const AnalysisPtr& /*analysis*/)
{
    layer.show(envelopeField(*layer.snapshot), ColourMap::Tide);
    layer.range = {0, 1.05 * std::max(crystalEnvelope(layer.snapshot->model.equivalent()),
                                      bulkOf(*layer.field, 0.002).high)};
}

const Registration<ViewKind> envelopeView({
    .name = "envelope",
    .rank = 4,
    .title = words("Solid and liquid"),
    .symbol = "e",
    .help = words("The envelope e: the local strength of the lattice's wave. It is high in a "
                  "solid, zero in a quiet liquid, and dips at defects. The solid fraction, the "
                  "length of a crack and the height of a film are measured from it."),
    .show = showEnvelope,
});

} // namespace
} // namespace pfc
