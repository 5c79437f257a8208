#include "ui/render/layer.h"

namespace pfc {

namespace {

void showTemperature(Layer& layer, const AnalysisPtr& /*analysis*/)
{
    const Snapshot& now = *layer.snapshot;
    Field r = now.heat ? *now.heat : Field(now.psi().grid());
    for (float& value : r.values())
        value += static_cast<float>(now.model.r);
    const auto [low, high] = std::ranges::minmax(r.values());
    layer.show(std::move(r), ColourMap::Ember);
    layer.range = atLeast({low, high}, 0.05);
}

const Registration<ViewKind> temperatureView({
    .name = "temperature",
    .rank = 13,
    .title = words("Temperature"),
    .symbol = "r",
    .help = words("r from place to place: that of the slider, and what the Heat tool has added. In "
                  "the view of ψ, warm regions are tinted red and cool ones blue."),
    .show = showTemperature,
    .shortcut = "7",
});

} // namespace

} // namespace pfc
