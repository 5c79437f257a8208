#include "core/scenarios/griffith.h"

#include "core/base/parallel.h"
#include "core/editing/builders.h"
#include "core/fills/crystal.h"
#include "core/fills/liquid.h"
#include "core/simulation/simulation.h"
#include "core/theory/coexistence.h"
#include "core/theory/usual_crystals.h"

namespace pfc {
namespace {

Sample settled(const Scene& scene, double time)
{
    Simulation simulation(scene);
    simulation.runTo(time);
    return simulation.sample();
}

/// The grand potential of a slab, one atom wide, less that of the phases, for each of its two
/// faces.
double energyOfAFace(Model model, const TieLine& tie, double spacing)
{
    model.psi0 = (tie.low + tie.high) / 2;
    const double height = 16 * std::numbers::sqrt3 * spacing;
    const Scene slab{.grid = {10, 280, spacing / 10, height / 280},
                     .model = model,
                     .solver = {Method::Draft},
                     .initial = {Paint{Everywhere{}, LiquidFill{tie.high}},
                                 Paint{Rectangle{{0, height / 2}, spacing, height / 2},
                                       CrystalFill{.origin = Point{0, height / 2 + height / 64},
                                                   .density = tie.low,
                                                   .spacing = spacing}}}};
    const double liquid = model.w()(0) * tie.high * tie.high / 2 + model.localAt(tie.high).energy;
    return height / 2 *
           (settled(slab, 6000).freeEnergy - liquid - tie.mu * (model.psi0 - tie.high));
}

} // namespace

std::optional<double> surfaceEnergyAt(double r)
{
    const std::optional<TieLine> tie = convergedTriangularLiquid(r);
    const std::optional<RelaxedCrystal> crystal = tie ? relaxedCrystal(r, tie->low) : std::nullopt;
    if (!crystal)
        return std::nullopt;
    const SerialScope serial;
    return energyOfAFace({.r = r}, *tie, crystal->a);
}

std::optional<Griffith> Griffith::of(const Model& model)
{
    if (model.kind != "triangular" || !model.conserved || model.r > -0.05 || model.r < -1.5)
        return std::nullopt;
    const Model quiet{.r = model.r, .psi0 = std::abs(model.psi0)};

    const std::optional<RelaxedCrystal> crystal = relaxedCrystal(quiet.r, quiet.psi0);
    const std::optional<double> surface = surfaceEnergyAt(quiet.r);
    if (!crystal || !surface)
        return std::nullopt;
    const SerialScope serial;
    Griffith found{*surface, crystal->youngsModulus()};
    for (int percent = 0; percent <= 16; ++percent) {
        const double strain = percent / 100.0;
        const double load =
            settled(singleCrystal({.grid = {10, 16}, .model = quiet}, 0, strain), 30).loadYY;
        if (!found.loads.empty() && load <= found.loads.back().y)
            break;
        found.loads.push_back({strain, load});
    }
    return found;
}

std::optional<double> Griffith::criticalStrain(double length) const
{
    const double load = toughness() / std::sqrt(std::numbers::pi * length / 2);
    const auto above = std::ranges::lower_bound(loads, load, {}, &Point::y);
    if (above == loads.end())
        return std::nullopt;
    if (above == loads.begin())
        return 0;
    const Point below = *(above - 1);
    return std::lerp(below.x, above->x, (load - below.y) / (above->y - below.y));
}

} // namespace pfc
