#include "ui/panels/scene/scene_entries.h"

#include "core/base/overloaded.h"
#include "core/editing/gesture.h"
#include "core/scene/names.h"
#include "ui/controls/number_field.h"
#include "ui/panels/scene/command_form.h"

#include <QCoreApplication>
#include <QFile>
#include <QHash>

#include <algorithm>

namespace pfc {
namespace {

struct SceneEntriesText {
    Q_DECLARE_TR_FUNCTIONS(SceneEntriesText)
};

/// A drag on the phase diagram sets two parameters in turn, and shows as its last two events.
bool isSliderDrag(const Event& event)
{
    return event.gesture > 0 && std::holds_alternative<SetParameter>(event.command);
}

} // namespace

QString commandText(const Command& command)
{
    const auto percent = [](double strain) { return numberText(100 * strain, 4); };
    return std::visit(
        Overloaded{[](const Paint& paint) {
                       return SceneEntriesText::tr("%1, %2").arg(wordsFor(paint.fill.name),
                                                                 wordsFor(nameOf(paint.shape)));
                   },
                   [](const ScatterSeeds& seeds) {
                       return SceneEntriesText::tr("%1 scattered seeds").arg(seeds.count);
                   },
                   [](const SetParameter& set) {
                       return (set.duration > 0 ? SceneEntriesText::tr("ramp %1 to %2")
                                                : SceneEntriesText::tr("%1 = %2"))
                           .arg(wordsFor(set.parameter.name), numberText(set.value, 4));
                   },
                   [&](const RampStrain& ramp) {
                       return SceneEntriesText::tr("ramp strain to %1%").arg(percent(ramp.strain));
                   },
                   [](const HoldStress& hold) {
                       return hold.stress ? SceneEntriesText::tr("hold stress at %1")
                                                .arg(numberText(*hold.stress, 4))
                                          : SceneEntriesText::tr("hold the strain");
                   },
                   [](const SetLoadingMode& set) {
                       return SceneEntriesText::tr("loading: %1").arg(wordsFor(nameOf(set.mode)));
                   },
                   [](const SetSolver& set) {
                       return SceneEntriesText::tr("solver: %1")
                           .arg(wordsFor(nameOf(set.settings.method)));
                   },
                   [&](const Pause& pause) {
                       return pause.atStrain ? SceneEntriesText::tr("pause at strain %1%")
                                                   .arg(percent(*pause.atStrain))
                                             : SceneEntriesText::tr("pause");
                   },
                   [&](const auto&) { return wordsFor(nameOf(command)); }},
        command);
}

std::vector<SceneEntry> entriesOf(const Scene& scene)
{
    std::vector<SceneEntry> entries;
    entries.reserve(scene.initial.size());
    for (std::size_t k = 0; k < scene.initial.size(); ++k)
        entries.push_back({std::nullopt, k, 1, scene.initial[k]});
    const std::vector<Event>& events = scene.events;
    for (std::size_t k = 0; k < events.size(); ++k) {
        const Event& event = events[k];
        const bool sameDrag = k > 0 && event.gesture > 0 && event.gesture == events[k - 1].gesture;
        const bool moreFollows = k + 1 < events.size() && events[k + 1].gesture == event.gesture;
        if (sameDrag && join(entries.back().command, event.command)) {
            ++entries.back().count;
        } else if (sameDrag && moreFollows && isSliderDrag(event) && isSliderDrag(events[k - 1])) {
            entries.back().command = event.command;
            ++entries.back().count;
        } else {
            entries.push_back({event.time, k, 1, event.command});
        }
    }
    return entries;
}

QString entryText(const SceneEntry& entry)
{
    return SceneEntriesText::tr("%1:  %2").arg(
        entry.time
            ? SceneEntriesText::tr("t = %1").arg(numberText(std::round(10 * *entry.time) / 10, 8))
            : SceneEntriesText::tr("start"),
        commandText(entry.command));
}

QString entryIcon(const SceneEntry& entry)
{
    static const QHash<QString, QString> icons{{"crystal", "seed"},
                                               {"bicrystal", "seed"},
                                               {"polycrystal", "scatter"},
                                               {"liquid", "erase"},
                                               {"scatter-seeds", "scatter"},
                                               {"remove-atom", "vacancy"},
                                               {"set", "line"},
                                               {"insert-dislocations", "dislocation"},
                                               {"ramp-strain", "grip"},
                                               {"hold-stress", "grip"},
                                               {"zero-strain", "reset"},
                                               {"set-loading-mode", "grip"},
                                               {"set-solver", "fastest"}};
    const auto* paint = std::get_if<Paint>(&entry.command);
    const QString name =
        QString::fromStdString(std::string(paint ? paint->fill.name : nameOf(entry.command)));
    return icons.value(name, QFile::exists(":/icons/" + name + ".svg") ? name : "brush");
}

void removeEntry(Scene& scene, const SceneEntry& entry)
{
    const auto remove = [&](auto& list) {
        const auto first = list.begin() + static_cast<std::ptrdiff_t>(entry.first);
        list.erase(first, first + static_cast<std::ptrdiff_t>(entry.count));
    };
    if (entry.time)
        remove(scene.events);
    else
        remove(scene.initial);
}

void insertEntry(Scene& scene, std::optional<double> time, const Command& command,
                 std::size_t place)
{
    if (time)
        scene.events.insert(std::ranges::upper_bound(scene.events, *time, {}, &Event::time),
                            {*time, command});
    else
        scene.initial.insert(scene.initial.begin() +
                                 static_cast<std::ptrdiff_t>(std::min(place, scene.initial.size())),
                             command);
}

} // namespace pfc
