#include "core/io/setting_effects.h"

#include "core/base/numbers.h"
#include "core/base/overloaded.h"
#include "core/base/phrase.h"
#include "core/base/warnings.h"
#include "core/scene/builders.h"
#include "core/scene/ramps.h"

#include <algorithm>
#include <set>

namespace pfc {
namespace {

std::string keyOf(Parameter parameter)
{
    constexpr std::array keys{"model.r", "model.psi0", "model.noise", "model.r1",
                              "loading.strain_rate"};
    return keys.at(static_cast<std::size_t>(parameter));
}

double valueIn(const Scene& scene, Parameter parameter)
{
    Model model = scene.model;
    Loading loading = scene.loading;
    return valueOf(parameter, model, loading);
}

/// The key that was changed between the scenes and that the command sets too, or nothing.
std::string keyOverridden(const Command& command, const Scene& before, const Scene& after)
{
    const auto ifChanged = [&](Parameter parameter) {
        return valueIn(before, parameter) != valueIn(after, parameter) ? keyOf(parameter) : "";
    };
    return std::visit(
        Overloaded{[&](const SetParameter& set) { return ifChanged(set.parameter); },
                   [&](const RampStrain&) { return ifChanged(Parameter::StrainRate); },
                   [&](const SetLoadingMode&) -> std::string {
                       return before.loading.mode != after.loading.mode ? "loading.mode" : "";
                   },
                   [&](const SetSolver&) -> std::string {
                       return before.solver != after.solver ? "solver" : "";
                   },
                   [](const auto&) { return std::string(); }},
        command);
}

/// How far the lattice that fills the box is stretched to fit it, along x and y.
Point misfitOf(const Scene& scene)
{
    const Box fitted = resized(scene, scene.grid.nx, scene.grid.ny, false).grid;
    return {scene.grid.dx / fitted.dx - 1, scene.grid.dy / fitted.dy - 1};
}

void warnOfBands(const Scene& before, const Scene& after)
{
    const auto isCut = [&](const Command& command) {
        const auto* paint = std::get_if<Paint>(&command);
        const auto* band = paint ? std::get_if<Rectangle>(&paint->shape) : nullptr;
        const auto fallsShort = [](double side, double was, double is) {
            return side >= 0.9999 * was && side < 0.9999 * is;
        };
        return band && (fallsShort(band->width, before.grid.width(), after.grid.width()) ||
                        (before.grid.ny > 1 &&
                         fallsShort(band->height, before.grid.height(), after.grid.height())));
    };
    if (std::ranges::any_of(after.initial, isCut) ||
        std::ranges::any_of(after.events, isCut, &Event::command))
        warn(phrase("Shapes keep their sizes under --set, so a rectangle that spanned the box no "
                    "longer does. The window's Edit → Grid Size stretches it with the box."));
}

} // namespace

void warnOfOverrides(const Scene& before, const Scene& after,
                     std::optional<std::size_t> eventsApplied)
{
    std::set<std::string> told{""};
    const auto check = [&](const Command& command, const std::string& list, std::size_t index,
                           double time) {
        if (const std::string key = keyOverridden(command, before, after); told.insert(key).second)
            warn(phrase("--set %1 holds only until t = %2, when %3 sets it again. To change that "
                        "too, --set its values: `pfc-cli scene` lists them.",
                        {key, toText(time, 6), list + "[" + std::to_string(index) + "]"}));
    };
    for (std::size_t k = 0; !eventsApplied && k < after.initial.size(); ++k)
        check(after.initial[k], "initial", k, 0);
    for (std::size_t k = eventsApplied.value_or(0); k < after.events.size(); ++k)
        if (k < before.events.size() && after.events[k] == before.events[k])
            check(after.events[k].command, "events", k, after.events[k].time);
    if (after.loading.mode == LoadingMode::Free &&
        after.loading.strainRate != before.loading.strainRate)
        warn(phrase("--set loading.strain_rate has no effect while loading.mode is \"free\"."));
}

void keepBoxFitted(const Scene& before, Scene& after)
{
    if (after.grid == before.grid && after.model == before.model && after.initial == before.initial)
        return;
    constexpr double negligible = 2e-3;
    const auto fits = [](const Scene& scene) { return norm(misfitOf(scene)) < negligible; };
    if (fits(before) && !fits(after)) {
        const Scene fitted = resized(after, after.grid.nx, after.grid.ny, false);
        const bool cellsAlone = after.grid.dx == before.grid.dx &&
                                after.grid.dy == before.grid.dy && after.grid != before.grid;
        const std::string spacings =
            "grid.dx=" + toText(fitted.grid.dx, 7) + " grid.dy=" + toText(fitted.grid.dy, 7);
        if (cellsAlone) {
            after.grid = fitted.grid;
            after.initial.front() = fitted.initial.front();
            warn(phrase("The crystal would not fit this many cells, so the box was fitted to it "
                        "again, with %1.",
                        {spacings}));
            if (const auto* pair =
                    std::get_if<BicrystalFill>(&std::get<Paint>(after.initial.front()).fill))
                warn(phrase("The angle between the grains is now %1°.", {toText(pair->angle, 4)}));
        } else {
            const Point misfit = misfitOf(after);
            warn(phrase("With --set, the crystal no longer fits the box, and is strained by %1% "
                        "along x and %2% along y. It would fit with %3.",
                        {toText(100 * misfit.x, 2), toText(100 * misfit.y, 2), spacings}));
        }
    }
    warnOfBands(before, after);
}

} // namespace pfc
