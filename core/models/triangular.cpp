// The phase field crystal model of Elder and Grant.
#include "core/free_energy/model_kind.h"
#include "core/theory/one_mode.h"
#include "core/theory/space_phases.h"
#include "core/theory/usual_crystals.h"

#include <atomic>
#include <mutex>

namespace pfc {
namespace {

/// Converged over one-mode values change slowly with r, so a few of them do for all.
constexpr double rStep = -0.125;
std::array<TieLine, 13> ratios;
std::atomic<bool> prepared = false;

void refinePlanarPhases()
{
    static std::once_flag once;
    std::call_once(once, [] {
        ratios[0] = {1, 1, 1};
        for (std::size_t k = 1; k < ratios.size(); ++k) {
            const double r = rStep * static_cast<double>(k);
            const std::optional<TieLine> exact = convergedTriangularLiquid(r);
            const std::optional<TieLine> rough = oneModeTriangularLiquid(r);
            ratios[k] = exact && rough ? TieLine{exact->low / rough->low, exact->high / rough->high,
                                                 exact->mu / rough->mu}
                                       : ratios[k - 1];
        }
        prepared = true;
    });
}

/// Converged theory's tie line, interpolated. None where it is not known, or not yet.
std::optional<TieLine> convergedTie(double r)
{
    const double place = r / rStep;
    if (!prepared || place <= 0 || place > static_cast<double>(ratios.size() - 1))
        return std::nullopt;
    std::optional<TieLine> tie = oneModeTriangularLiquid(r);
    if (!tie)
        return std::nullopt;
    const std::size_t k = std::min(static_cast<std::size_t>(place), ratios.size() - 2);
    for (double TieLine::* part : {&TieLine::low, &TieLine::high, &TieLine::mu})
        (*tie).*part *=
            std::lerp(ratios[k].*part, ratios[k + 1].*part, place - static_cast<double>(k));
    return tie;
}

const Phases::Region liquidPhase{
    words("liquid"), words("Stable liquid: any crystal melts."), 0, 0.52,
    [](double r, double psi0) { return std::optional(one_mode::liquidEnergy(r, psi0)); }};

const Phases planar{
    .regions = {{words("stripes"), words("At equilibrium, stripes fill the box."), 2, 0.84,
                 one_mode::stripeEnergy},
                {words("stripes + crystal"), words("At equilibrium, stripes and crystal coexist."),
                 -1, 0.66},
                {words("crystal"), words("At equilibrium, crystal fills the box."), 1, 0.84,
                 one_mode::triangularEnergy},
                {words("liquid + crystal"), words("At equilibrium, liquid and crystal coexist."),
                 3},
                liquidPhase},
    .ties = [](double r) { return planarTies(r, convergedTie(r)); },
    .oneModeTies = [](double r) { return planarTies(r); },
    .crystal = [](double r, double psi0) { return relaxedStructure(Structure::Rods, r, psi0); },
    .refine = refinePlanarPhases};

template <Structure Which>
std::optional<double> energyOf(double r, double psi0)
{
    return structureEnergy(Which, r, psi0);
}

const Words twoOrders = words("At equilibrium, two ordered phases coexist.");

const Phases spatial{
    .regions = {{words("stripes"), words("At equilibrium, stripes fill the box."), 2, 0.84,
                 energyOf<Structure::Stripes>},
                {words("stripes + rods"), twoOrders, -1, 0.66},
                {words("rods"), words("At equilibrium, rods in a triangular pattern fill the box."),
                 4, 0.84, energyOf<Structure::Rods>},
                {words("rods + bcc"), twoOrders, -1, 0.3},
                {words("bcc"), words("At equilibrium, a bcc crystal fills the box."), 1, 0.5,
                 energyOf<Structure::Bcc>},
                {words("rods + hcp"), twoOrders, -1, 0.3},
                {words("hcp"), words("At equilibrium the crystal is hcp, but bcc may last."), 5,
                 0.67, energyOf<Structure::Hcp>},
                {words("hcp + fcc"), twoOrders, -1},
                {words("fcc"), words("At equilibrium the crystal is fcc, but bcc may last."), 0,
                 0.89, energyOf<Structure::Fcc>},
                {words("liquid + crystal"), words("At equilibrium, liquid and crystal coexist."),
                 3},
                liquidPhase},
    .ties = spaceTies,

    .bandsOverlap = true,
    .usualDepth = 0.75,
    .refine = refineSpacePhases};

const Phases linear{
    .regions = {{words("periodic"), words("At equilibrium, the periodic phase fills the box."), 2,
                 0.84, one_mode::stripeEnergy},
                {words("coexistence"), words("At equilibrium, liquid and crystal coexist."), 3},
                liquidPhase},
    .ties = linearTies};

const Registration<ModelKind> triangular({
    .name = "triangular",
    .rank = 0,
    .title = words("Triangular"),
    .fields = {{"psi", [](const Model& model,
                          const Polynomial& k2) { return model.r + (1 - k2) * (1 - k2); }}},
    .local = quarticWell(),
    .relaxesAsUsual = true,
    .phases = {&linear, &planar, &spatial},
});

} // namespace
} // namespace pfc
