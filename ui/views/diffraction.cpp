#include "core/analysis/fields/diffraction.h"
#include "ui/render/layer.h"

namespace pfc {
namespace {

void showDiffraction(Layer& layer, const AnalysisPtr& /*analysis*/)
{
    Field pattern = diffractionPattern(toSpectrum(layer.snapshot->psi()), layer.box);
    float top = -3;
    for (float& value : pattern.values()) {
        value = std::log10(std::max(value, 1e-12F));
        top = std::max(top, value);
    }
    const double cell = 2 * diffractionReach / pattern.nx();
    layer.box = {pattern.nx(), pattern.ny(), cell, cell};
    // The range starts a little under the diffuse background, so that a liquid's ring stands out.
    const float* row = pattern.row(pattern.ny() / 2);
    std::vector<float> inner(row + pattern.nx() / 8, row + pattern.nx() * 7 / 8);
    std::ranges::sort(inner);
    layer.range = {std::clamp(inner[inner.size() / 2] - 1.0, top - 6.0, top - 1.5), top};
    // Interpolation would ring at the cliffs far below the range.
    for (float& value : pattern.values())
        value = std::max(value, top - 8);
    layer.show(std::move(pattern), ColourMap::Ember);
}

const Registration<ViewKind> diffractionView({
    .name = "diffraction",
    .rank = 12,
    .title = words("Diffraction"),
    .symbol = "log₁₀ S",
    .help = words("The structure factor S(k), as X-rays would see it, with k = 0 in the middle and "
                  "a logarithmic scale. A single crystal gives sharp spots, many grains give rings "
                  "of spots, and a warm liquid gives one diffuse ring at k = 1."),
    .show = showDiffraction,
    .worksIn = notInSpace,
    .shortcut = "6",
    .inRealSpace = false,
});

} // namespace
} // namespace pfc
