#include "core/simulation/comparison.h"

#include "core/base/numbers.h"
#include "core/base/overloaded.h"
#include "core/base/phrase.h"

#include <algorithm>

namespace pfc {
namespace {

/// For the changed run, and for the unchanged one.
using Labels = std::pair<std::string, std::string>;

std::string valueLabel(const Parameter& parameter, const Snapshot& snapshot)
{
    const std::string symbol = parameter.kindIn(snapshot.model).symbol;
    const std::string name = parameter == Parameter::strainRate ? phrase("strain rate")
                             : parameter == Parameter::psi0     ? "ψ₀"
                             : symbol.empty()                   ? parameter.name
                                                                : symbol;
    // The mean of ψ drifts in its last digits.
    const double value = parameter.in(snapshot.model, snapshot.loading);
    const std::string size = toText(std::abs(value) < 1e-12 ? 0 : std::abs(value), 4);
    return name + (value <= -1e-12 ? " = −" : " = ") + size;
}

Labels paintLabels(const FillTraits& fill)
{
    if (fill.isNotch)
        return {phrase("with a notch"), phrase("no notch")};
    if (fill.heat)
        return {phrase("with heat"), phrase("no heat")};
    if (fill.isCrystal)
        return {phrase("with a new seed"), phrase("no new seed")};
    return {phrase("painted"), phrase("not painted")};
}

Labels labelsFor(const Command& command, const Snapshot& changed, const Snapshot& unchanged)
{
    const auto loading = [] { return Labels{phrase("new loading"), phrase("loading as before")}; };
    return std::visit(
        Overloaded{[&](const SetParameter& set) {
                       return Labels{valueLabel(set.parameter, changed),
                                     valueLabel(set.parameter, unchanged)};
                   },
                   [&](const Paint& paint) { return paintLabels(paint.fill.traits(changed.grid)); },
                   [](const ScatterSeeds&) { return paintLabels({.isCrystal = true}); },
                   [](const RemoveAtom&) { return paintLabels({}); },
                   [](const InsertDislocations&) { return paintLabels({}); },
                   [&](const RampStrain&) { return loading(); },
                   [&](const HoldStress&) { return loading(); },
                   [&](const SetLoadingMode&) { return loading(); },
                   [&](const SetQuasiStatic&) { return loading(); },
                   [](const Settle&) { return Labels{phrase("settled"), phrase("not settled")}; },
                   [](const SetSolver&) {
                       return Labels{phrase("new solver"), phrase("solver as before")};
                   },
                   [](const auto&) { return Labels{}; }},
        command);
}

} // namespace

Scene Split::unchangedScene(Scene scene) const
{
    std::vector<Event>& all = scene.events;
    all.erase(std::remove_if(all.begin() + static_cast<std::ptrdiff_t>(events), all.end(),
                             [this](const Event& event) { return setsApart(event); }),
              all.end());
    return scene;
}

void Split::label(std::span<const Event> applied, Snapshot& changed, Snapshot& unchanged) const
{
    std::vector<Labels> differences;
    for (const Event& event : applied.subspan(events))
        if (setsApart(event))
            if (const Labels labels = labelsFor(event.command, changed, unchanged);
                labels.first != labels.second && std::ranges::count(differences, labels) == 0)
                differences.push_back(labels);
    if (differences.empty())
        differences.emplace_back(phrase("your run"), phrase("unchanged"));
    for (const auto& [ours, theirs] : differences) {
        changed.label += (changed.label.empty() ? "" : ", ") + ours;
        unchanged.label += (unchanged.label.empty() ? "" : ", ") + theirs;
    }
}

bool comparesBy(const Scene& scene, double time)
{
    return std::ranges::any_of(scene.events, [=](const Event& event) {
        return event.time <= time && event.command == Command(Compare{});
    });
}

} // namespace pfc
