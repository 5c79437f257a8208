#include "core/analysis/fields/fields.h"
#include "ui/render/layer.h"

namespace pfc {
namespace {

/// About what a dislocation makes a few atoms away, over depthOf().
constexpr double dislocationStress = 0.03;

template <StressComponent Component>
void showStress(Layer& layer, const AnalysisPtr& /*analysis*/)
{
    layer.show(stressField(*layer.snapshot, Component), ColourMap::Diverging);
    // The cores of defects may saturate: it is their far fields that should be seen.
    const ValueRange bulk = bulkOf(*layer.field, 0.004);
    const double reach =
        std::max({-1.2 * bulk.low, 1.2 * bulk.high, 0.002 * depthOf(layer.snapshot->model)});
    layer.range = {-reach, reach};
}

const Registration<ViewKind> stressXxView({
    .name = "stress-xx",
    .rank = 8,
    .title = words("Stress along x"),
    .symbol = "σxx",
    .help = words("The local stress along x: red is tension, and blue is compression. A "
                  "dislocation is compressed on the side of its extra rows and stretched on the "
                  "other. The mean over the box is the stress on the stress–strain chart."),
    .show = showStress<StressComponent::XX>,
    .heldReach = dislocationStress,
});

const Registration<ViewKind> stressYyView({
    .name = "stress-yy",
    .rank = 9,
    .title = words("Stress along y"),
    .symbol = "σyy",
    .help = words("The local stress along y: red is tension, and blue is compression. When a "
                  "cracked crystal is pulled along y, stress gathers at the tips of the crack and "
                  "is relieved above and below it."),
    .show = showStress<StressComponent::YY>,
    .shortcut = "5",
    .heldReach = dislocationStress,
});

const Registration<ViewKind> stressZzView({
    .name = "stress-zz",
    .rank = 10,
    .title = words("Stress along z"),
    .symbol = "σzz",
    .help = words(
        "The local stress along z, in three dimensions: red is tension, and blue is compression."),
    .show = showStress<StressComponent::ZZ>,
    .worksIn = inSpace,
    .heldReach = dislocationStress,
});

const Registration<ViewKind> stressXyView({
    .name = "stress-xy",
    .rank = 11,
    .title = words("Shear stress"),
    .symbol = "σxy",
    .help = words("The local shear stress, which makes dislocations glide. Red and blue are its "
                  "two signs. It forms lobes round a dislocation and round the tip of a crack."),
    .show = showStress<StressComponent::XY>,
    .heldReach = dislocationStress,
});

} // namespace
} // namespace pfc
