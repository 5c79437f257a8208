#include "core/painting/brush.h"
#include "core/painting/random.h"

namespace pfc {
namespace {

void describeNoise(const PropertyTable<NoiseFill>& table)
{
    table.add(&NoiseFill::amplitude, "amplitude", "The standard deviation in each cell", {0, 10});
    table.add(&NoiseFill::seed, "seed", "Mixed with the scene's seed", seedRange);
}

void paintNoise(Brush& brush, const NoiseFill& fill)
{
    const Canvas& canvas = brush.canvas;
    const Random random(canvas.seed, fill.seed);
    brush.blend({}, brush.valuesOf([&](const CoveredCell& cell) {
        const auto index = static_cast<std::uint64_t>(cell.j) * canvas.grid.nx + cell.i;
        return canvas.psi(cell.i, cell.j) + fill.amplitude * random.gaussian(index);
    }));
}

const Registration<FillKind> noiseFill(fillKind<NoiseFill>(describeNoise, paintNoise, 5));

} // namespace
} // namespace pfc
