#include "core/scenarios/nucleation.h"

#include "core/base/memo.h"
#include "core/scenarios/griffith.h"
#include "core/theory/coexistence.h"
#include "core/theory/one_mode.h"
#include "core/theory/usual_crystals.h"

#include <cmath>

namespace pfc {
namespace {

/// γ goes nearly as r², so γ/r² is interpolated between a few temperatures, whose values are kept.
double interpolatedSurfaceEnergy(double r)
{
    constexpr double spacing = -0.1;
    static Memo<int, double> known(16);
    const auto at = [](int node) {
        return known.get(node, [node] {
            return surfaceEnergyAt(node * spacing).value() / std::pow(node * spacing, 2);
        });
    };
    const int below = static_cast<int>(r / spacing + 1e-9);
    return r * r * std::lerp(at(below), at(below + 1), r / spacing - below);
}

} // namespace

std::optional<Nucleation> Nucleation::of(double r, double liquidDensity)
{
    const std::optional<TieLine> tie =
        temperatures.contains(r) ? oneModeTriangularLiquid(r) : std::nullopt;
    if (!tie)
        return std::nullopt;
    const double liquid = std::abs(liquidDensity);
    const double mu = one_mode::liquidPotential(r, liquid);
    // Newton's method finds the crystal that has this chemical potential.
    double density = tie->low;
    for (int step = 0; step < 12; ++step) {
        const std::optional<RelaxedCrystal> crystal = relaxedCrystal(r, density);
        if (!crystal || crystal->dMass <= 0)
            break;
        if (std::abs(crystal->mu - mu) < 1e-5)
            return Nucleation{interpolatedSurfaceEnergy(r), one_mode::liquidEnergy(r, liquid) -
                                                                mu * liquid - crystal->f +
                                                                mu * density};
        density += (mu - crystal->mu) / crystal->dMass;
    }
    return std::nullopt;
}

} // namespace pfc
