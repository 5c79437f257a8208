#include "core/io/scenes/setting_effects.h"

#include "core/base/numbers.h"
#include "core/base/overloaded.h"
#include "core/base/phrase.h"
#include "core/base/warnings.h"
#include "core/editing/builders.h"
#include "core/free_energy/model_kind.h"
#include "core/scene/properties.h"

#include <algorithm>
#include <set>
#include <span>
#include <utility>

#include <QRegularExpression>

namespace pfc {
namespace {

constexpr const char* strainRateKey = "loading.strain_rate";
constexpr const char* stressKey = "loading.stress";

/// The keys of the scene that a command sets, or puts an end to.
std::vector<std::string> keysSetBy(const Command& command, const Model& model)
{
    using Keys = std::vector<std::string>;
    return std::visit(Overloaded{[&](const SetParameter& set) {
                                     return set.parameter == Parameter::strainRate && set.value != 0
                                                ? Keys{strainRateKey, stressKey}
                                                : Keys{set.parameter.key(model)};
                                 },
                                 [](const RampStrain&) { return Keys{strainRateKey, stressKey}; },
                                 [](const HoldStress&) { return Keys{strainRateKey, stressKey}; },
                                 [](const SetLoadingMode&) { return Keys{"loading.mode"}; },
                                 [](const SetQuasiStatic&) { return Keys{"loading.quasi_static"}; },
                                 [](const SetSolver&) { return Keys{"solver"}; },
                                 [](const auto&) { return Keys(); }},
                      command);
}

/// A command that sets the key to the value that the scene starts with.
Command commandSetting(const std::string& key, const Command& like, const Scene& scene)
{
    if (key == "solver")
        return SetSolver{scene.solver};
    if (key == "loading.mode")
        return SetLoadingMode{scene.loading.mode};
    if (key == "loading.quasi_static")
        return SetQuasiStatic{scene.loading.quasiStatic};
    if (key == stressKey)
        return HoldStress{scene.loading.stress};
    const Parameter parameter = key == strainRateKey ? Parameter(Parameter::strainRate)
                                                     : std::get<SetParameter>(like).parameter;
    return SetParameter{parameter, parameter.in(scene.model, scene.loading)};
}

/// Whether a setting names this item of a list, however its index is written.
bool namesItem(const std::string& list, std::size_t index, const SceneSettings& settings)
{
    const QRegularExpression item(
        QStringLiteral(R"(^\s*%1[.\[\s]+0*%2\b)").arg(QString::fromStdString(list)).arg(index));
    return std::ranges::any_of(settings, [&](const std::string& setting) {
        return item.match(QString::fromStdString(setting)).hasMatch();
    });
}

bool isNamed(const std::string& key, const SceneSettings& settings)
{
    return std::ranges::any_of(settings, [&](const std::string& setting) {
        return setting.starts_with(key) && setting.find_first_of("=. ", key.size()) == key.size();
    });
}

/// How far the lattice that fills the box is stretched to fit it, along x and y.
Point misfitOf(const Scene& scene)
{
    const Box fitted = resized(scene, scene.grid.nx, scene.grid.ny, false).grid;
    return {scene.grid.dx / fitted.dx - 1, scene.grid.dy / fitted.dy - 1,
            scene.grid.dz / fitted.dz - 1};
}

/// Of a crystal that fills the box, from the nearest angle at which it is the same.
double turnOf(const Scene& scene)
{
    const auto* paint =
        scene.initial.empty() ? nullptr : std::get_if<Paint>(&scene.initial.front());
    return paint && std::holds_alternative<Everywhere>(paint->shape)
               ? paint->fill.traits(scene.grid).seamAngle
               : 0;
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
                        fallsShort(band->height, before.grid.extent().y, after.grid.extent().y));
    };
    if (std::ranges::any_of(after.initial, isCut) ||
        std::ranges::any_of(after.events, isCut, &Event::command))
        warn(phrase("Shapes keep their sizes, so a rectangle that spanned the box no "
                    "longer does. The window's Edit → Grid Size stretches it with the box."));
}

bool isLoadedIn(LoadingMode mode)
{
    return mode != LoadingMode::Free;
}

/// When an event first lets the box be loaded.
std::optional<double> firstLoading(std::span<const Event> events)
{
    const auto found = std::ranges::find_if(events, [](const Event& event) {
        const auto* change = std::get_if<SetLoadingMode>(&event.command);
        return change && isLoadedIn(change->mode);
    });
    return found == events.end() ? std::nullopt : std::optional(found->time);
}

/// Whether the command goes on at this rate, from no strain.
bool pullsAt(const Command& command, double rate)
{
    const auto* ramp = std::get_if<RampStrain>(&command);
    return ramp && std::abs(ramp->strain - rate * ramp->duration) <= 1e-9 * std::abs(ramp->strain);
}

/// Makes the ramp of that event last `duration`. What happens during it keeps its strain, and what
/// follows it keeps its distance.
void retimeRamp(Scene& scene, std::size_t index, double duration)
{
    const double start = scene.events[index].time;
    const double before =
        std::exchange(std::get<RampStrain>(scene.events[index].command).duration, duration);
    const auto move = [=](double& time) {
        if (time >= start + before)
            time = start + duration + (time - (start + before));
        else if (time > start)
            time = start + (time - start) * duration / before;
    };
    for (Event& event : std::span(scene.events).subspan(index + 1))
        move(event.time);
    move(scene.about.duration);
}

/// In a scene that anneals first, the scene's own rate or stress would never act. So the event that
/// starts the load takes it.
void giveToTheFirstLoad(Scene& scene, const SceneSettings& settings)
{
    const std::optional<double> start = firstLoading(scene.events);
    if (isLoadedIn(scene.loading.mode) || !start)
        return;
    const double rate = scene.loading.strainRate;
    bool zeroed = false;
    for (std::size_t k = 0; k < scene.events.size() && scene.events[k].time <= *start; ++k) {
        Command& command = scene.events[k].command;
        if (scene.events[k].time < *start || namesItem("events", k, settings))
            continue;
        zeroed = zeroed || std::holds_alternative<ZeroStrain>(command);
        if (auto* hold = std::get_if<HoldStress>(&command); hold && isNamed(stressKey, settings))
            hold->stress = scene.loading.stress;
        if (!isNamed(strainRateKey, settings))
            continue;
        const auto* ramp = std::get_if<RampStrain>(&command);
        auto* set = std::get_if<SetParameter>(&command);
        if (set && set->parameter == Parameter::strainRate)
            set->value = rate;
        else if (ramp && ramp->strain * rate <= 0) // it would never get there
            command = SetParameter{Parameter::strainRate, rate};
        else if (ramp && zeroed && start.value() + ramp->strain / rate < limits::time / 2)
            retimeRamp(scene, k, ramp->strain / rate);
    }
}

} // namespace

void yieldToSettings(Scene& scene, const SceneSettings& settings)
{
    if (isNamed(strainRateKey, settings) && !isNamed(stressKey, settings) &&
        scene.loading.strainRate != 0)
        scene.loading.stress.reset();
    giveToTheFirstLoad(scene, settings);
    for (std::size_t k = 0; k < scene.events.size() && scene.events[k].time == 0; ++k) {
        Event& event = scene.events[k];
        for (const std::string& key : keysSetBy(event.command, scene.model))
            if (event.gesture > 0 && isNamed(key, settings) && !namesItem("events", k, settings))
                event.command = commandSetting(key, event.command, scene);
    }
}

void warnOfOverrides(const Scene& scene, const SceneSettings& settings,
                     std::optional<std::size_t> eventsApplied)
{
    std::set<std::string> told;
    const auto& check = [&](const Command& command, const std::string& list, std::size_t index,
                            double time) {
        for (const std::string& key : keysSetBy(command, scene.model)) {
            if (!isNamed(key, settings) || told.contains(key) || namesItem(list, index, settings) ||
                command == commandSetting(key, command, scene) ||
                (key == strainRateKey && pullsAt(command, scene.loading.strainRate)))
                continue;
            told.insert(key);
            warn(
                phrase("The new value of %1 holds only until t = %2, when the scene sets it again. "
                       "To change it from then on, change that command, %3. The window's scene "
                       "list and `pfc-cli scene` show the commands.",
                       {key, toText(time, 6), list + "[" + std::to_string(index) + "]"}));
        }
    };
    for (std::size_t k = 0; !eventsApplied && k < scene.initial.size(); ++k)
        check(scene.initial[k], "initial", k, 0);
    for (std::size_t k = eventsApplied.value_or(0); k < scene.events.size(); ++k)
        check(scene.events[k].command, "events", k, scene.events[k].time);
    for (const ModelKind* other : Registry<ModelKind>::all())
        for (const ParameterKind& own : other->parameters)
            if (const std::string key = Parameter(own.name).key();
                !scene.model.kind->typed && !scene.model.uses(own.name) && isNamed(key, settings))
                warn(phrase("--set %1 has no effect unless model.kind is %2.",
                            {key, inQuotes(other->name)}));
    const bool loads = isLoadedIn(scene.loading.mode) ||
                       firstLoading(std::span(scene.events).subspan(eventsApplied.value_or(0)));
    for (const char* key : {strainRateKey, stressKey})
        if (!loads && isNamed(key, settings))
            warn(phrase("--set %1 has no effect while loading.mode is \"free\".", {key}));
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
                                after.grid.dy == before.grid.dy &&
                                (after.grid != before.grid || after.initial != before.initial);
        const std::string spacings =
            "grid.dx=" + toText(fitted.grid.dx, 7) + " grid.dy=" + toText(fitted.grid.dy, 7) +
            (fitted.grid.dz != after.grid.dz ? " grid.dz=" + toText(fitted.grid.dz, 7) : "");
        if (cellsAlone) {
            after.grid = fitted.grid;
            after.initial.front() = fitted.initial.front();
            warn(phrase("The crystal would not fit the box, so the box was fitted to it "
                        "again, with %1.",
                        {spacings}));
            if (const std::optional<double> angle =
                    std::get<Paint>(after.initial.front()).fill.traits(after.grid).fittedAngle)
                warn(phrase("The angle between the grains is now %1°.", {toText(*angle, 4)}));
        } else {
            const Point misfit = misfitOf(after);
            warn(phrase(
                "The crystal no longer fits the box, by %1% along x and %2% along y, so it is "
                "strained or has a seam. It would fit with %3.",
                {toText(100 * misfit.x, 2), toText(100 * misfit.y, 2), spacings}));
        }
    }
    if (turnOf(before) == 0 && turnOf(after) != 0)
        warn(phrase("A turned crystal does not fit the box, so it has a seam of defects along the "
                    "edges."));
    warnOfBands(before, after);
}

} // namespace pfc
