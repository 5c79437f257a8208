#include "core/loading/wetness.h"

#include "core/free_energy/crystal_theory.h"
#include "core/free_energy/model_kind.h"
#include "core/grid/regions.h"
#include "core/grid/resampling.h"

#include <algorithm>

namespace pfc {

Opening::Opening(const Field& envelope, const Field& density, const Field& solid,
                 const Model& model, const Box& box)
    : solidEnvelope_(medianWhere(envelope, solid, 0.5F, 2).value_or(0)),
      solidDensity_(medianWhere(density, solid, 0.5F, 2).value_or(0)),
      liquidDensity_(coexistingLiquid(model, box)),
      openLevel_(std::clamp(0.6 + (-0.5 - model.equivalent().r) / 3, 0.6, faceLevel))
{
}

bool Opening::isOpen(double envelope, double density) const
{
    return envelope < openLevel_ * solidEnvelope_ &&
           (density - solidDensity_) / (liquidDensity_ - solidDensity_) > 0.5;
}

Wetness wetnessOf(const Field& psi, const Box& box, const Model& model, bool wasCut, Wetness before)
{
    if (!model.hasAtoms())
        return Wetness::Dry;
    const Field density = smoothed(psi, box);
    const Field envelope = localDeviation(psi, density, box);
    // A faint crystal, as a warm one is, sets its own scale.
    const double usual = crystalEnvelope(model.equivalent());
    const double crystal =
        std::clamp<double>(std::ranges::max(envelope.values()), 0.2 * usual, usual);
    const double level = std::max(0.45 * crystal, 1.9 * noiseEnvelope(model, box.dimensions()));
    Field solid = envelope;
    for (float& value : solid.values())
        value = value > level ? 1 : 0;
    if (mean(solid) < 0.5)
        return Wetness::MostlyLiquid;

    const bool wasDry = before == Wetness::Dry;
    if (std::ranges::min(smoothed(solid, box, 7).values()) < (wasDry ? 0.03 : 0.15))
        return Wetness::Wet;
    if (!inPlanarCrystals.holds(model, box))
        return Wetness::Dry;

    const Opening opening(envelope, density, solid, model, box);
    const double cellArea = box.area() / static_cast<double>(envelope.size());
    double largest = 0;
    forEachRegion(
        envelope, [&](float value) { return value < Opening::faceLevel * opening.solidEnvelope(); },
        [&](const std::vector<Cell>& gap) {
            const auto open = std::ranges::count_if(gap, [&](Cell cell) {
                return opening.isOpen(envelope.periodic(cell.i, cell.j),
                                      density.periodic(cell.i, cell.j));
            });
            largest = std::max(largest, static_cast<double>(open) * cellArea);
        });
    return largest >= (wasDry ? 1 : 0.5) * (wasCut ? 1 : 6) * Opening::leastArea ? Wetness::Wet
                                                                                 : Wetness::Dry;
}

} // namespace pfc
