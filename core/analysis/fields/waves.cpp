#include "core/analysis/fields/waves.h"

#include "core/grid/resampling.h"

#include <algorithm>

namespace pfc {
namespace {

int cellsForLattice(int cells, double spacing)
{
    if (cells == 1 || (spacing >= 0.6 && spacing <= 1.1))
        return cells;
    return fastLengthFrom(static_cast<int>(std::clamp(cells * spacing / 0.8, 2.0, 2.0 * cells)));
}

/// Passes both rings of a square lattice (k² = 1 and 2), and nothing from k² = 5.
float bandPass(Point k)
{
    const auto k2 = static_cast<float>(dot(k, k));
    if (k2 >= 5)
        return 0;
    if (k2 > 2) {
        const float t = (5 - k2) / 3;
        return t * t * (3 - 2 * t);
    }
    return 1 - std::exp(-k2 * static_cast<float>(smoothingLength * smoothingLength / 2));
}

} // namespace

Field latticeWave(const HalfSpectrum<float>& spectrum, const Box& box)
{
    return toField(multiplied(spectrum, box, [](Point k) { return bandPass(k); }),
                   GridSize{cellsForLattice(box.nx, box.dx), cellsForLattice(box.ny, box.dy)});
}

Field envelopeOf(Field wave, const Box& box)
{
    for (float& value : wave.values())
        value *= value;
    Field envelope = smoothed(wave, box);
    for (float& value : envelope.values())
        value = std::sqrt(value);
    return envelope;
}

} // namespace pfc
