#include "core/scenarios/advice.h"

#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/free_energy/model_kind.h"

namespace pfc {
namespace {

std::string adviceOnGrains(const FillTraits::Grains& grains, const Box& grid, double leastAngle)
{
    const double each = grid.volume() / grains.count / std::numbers::pi;
    const double diameter = grid.nz > 1 ? 0.75 * std::cbrt(6 * each) : 2 * std::sqrt(each);
    if (diameter < 30)
        return phrase("Grains of under four atoms across melt or merge at once.");
    if (grains.count == 1)
        return phrase("The box has room for only one such grain. Make the grid larger.");
    return grains.spread < 2 * leastAngle
               ? phrase("Grains that differ by under %1° are counted as one.", {toText(leastAngle)})
               : "";
}

std::string adviceOnLoad(const Scene& scene)
{
    const auto loads = [&](const Command& command) {
        const auto* paint = std::get_if<Paint>(&command);

        const auto* set = std::get_if<SetParameter>(&command);
        return (paint && paint->fill.traits(scene.grid).isStretched) ||
               (set && set->parameter == Parameter::strainRate) ||
               std::holds_alternative<RampStrain>(command) ||
               std::holds_alternative<HoldStress>(command);
    };
    return scene.loading.strainRate != 0 || scene.loading.stress ||
                   std::ranges::any_of(scene.initial, loads) ||
                   std::ranges::any_of(scene.events, loads, &Event::command)
               ? ""
               : phrase("Nothing pulls on the notch yet: give it a strain or a strain rate.");
}

} // namespace

std::string adviceOnNotches(const Model& model, const Box& grid)
{
    if (grid.nz > 1)
        return phrase("In three dimensions a notch heals. A wall keeps a cut open.");
    return model.kind == "triangular" && model.r > -0.6
               ? phrase("At this temperature a notch heals or rounds off. Cracks need r near −1, "
                        "as in File → New → Crack.")
               : "";
}

std::string adviceOnCrystals(const Model& model, const Box& grid)
{
    const PhasesPtr phases = refineIsotherm(model, grid);
    if (!phases)
        return {};
    const PhaseState phase = phases->at(model);
    const std::string r = toText(model.r, 3);
    const std::string psi0 = toText(model.psi0, 3);
    if (phase.solidFraction < 0.01)
        return phrase("At r = %1 and ψ₀ = %2 the crystal melts.", {r, psi0});
    if (phase.solidFraction < 0.8)
        return phrase("At r = %1 and ψ₀ = %2 about %3% of the crystal melts.",
                      {r, psi0, toText(std::round(100 - 100 * phase.solidFraction))});
    if (model.kind->typed) // it is painted as the lattice that is stable
        return {};
    if (grid.nz > 1 && phase.region > 0 && phase.region < 3)
        return phrase("At r = %1 and ψ₀ = %2 rods are more stable than bcc.", {r, psi0});
    return phase.region == 0 && grid.dimensions() > 1
               ? phrase("At r = %1 and ψ₀ = %2 the crystal turns into stripes.", {r, psi0})
               : "";
}

std::vector<std::string> adviceOn(const Scene& scene)
{
    std::vector<std::string> advice;
    const auto say = [&](std::string text) {
        if (!text.empty() && std::ranges::count(advice, text) == 0)
            advice.push_back(std::move(text));
    };
    const auto look = [&](const Command& command) {
        const auto* paint = std::get_if<Paint>(&command);
        if (!paint)
            return;
        const FillTraits fill = paint->fill.traits(scene.grid);
        const bool everywhere = std::holds_alternative<Everywhere>(paint->shape);
        if (everywhere && fill.isCrystal)
            say(adviceOnCrystals(scene.model, scene.grid));
        if (fill.grains && everywhere)
            say(adviceOnGrains(*fill.grains, scene.grid, scene.analysis.angleIn(scene.grid)));
        if (!fill.isNotch)
            return;
        say(adviceOnNotches(scene.model, scene.grid));
        say(adviceOnLoad(scene));
        if (const auto* cut = std::get_if<Rectangle>(&paint->shape);
            cut && cut->width > 0.6 * scene.grid.width())
            say(phrase("The notch leaves a crack little room to run. Make the grid wider."));
    };
    std::ranges::for_each(scene.initial, look);
    std::ranges::for_each(scene.events, look, &Event::command);
    return advice;
}

} // namespace pfc
