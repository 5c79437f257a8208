#include "core/fills/noise.h"

#include "core/painting/brush.h"
#include "core/painting/random.h"

namespace pfc {
namespace {

void describeNoise(const PropertyTable<NoiseFill>& table)
{
    table.add(&NoiseFill::amplitude, "amplitude", "The standard deviation in each cell", {0, 10});
    table.add(&NoiseFill::seed, "seed", "Mixed with the scene's seed", seedRange);
    table.add(&NoiseFill::composition, "composition", "The same for an alloy's c", {0, 10});
}

void paintNoise(Brush& brush, const NoiseFill& fill)
{
    const Canvas& canvas = brush.canvas;
    const Random random(canvas.seed, fill.seed);
    const auto indexOf = [&](const CoveredCell& cell) {
        return static_cast<std::uint64_t>(cell.j) * canvas.grid.nx + cell.i;
    };
    brush.blend({}, brush.valuesOf([&](const CoveredCell& cell) {
        return canvas.psi(cell) + fill.amplitude * random.gaussian(indexOf(cell));
    }));
    if (fill.composition == 0)
        return;
    const auto kick = [&](const CoveredCell& cell) {
        return fill.composition * random.gaussian(canvas.grid.cells() + indexOf(cell));
    };
    double added = 0;
    double area = 0;
    for (const CoveredCell& cell : brush.cells) {
        added += cell.weight * kick(cell);
        area += cell.weight;
    }
    brush.compose([&](const CoveredCell& cell, double c) { return c + kick(cell) - added / area; });
}

const Registration<FillKind> noiseFill(fillKind<NoiseFill>({
    .rank = 5,
    .describe = describeNoise,
    .paint = paintNoise,
    .traits = [](const NoiseFill&, const Box&) { return FillTraits{.isRandom = true}; },
}));

} // namespace
} // namespace pfc
