#include "core/editing/entries.h"

#include "core/editing/gesture.h"

#include <algorithm>

namespace pfc {
namespace {

/// A drag on the phase diagram sets two parameters in turn, and shows as its last two events.
bool isSliderDrag(const Event& event)
{
    return event.gesture > 0 && std::holds_alternative<SetParameter>(event.command);
}

} // namespace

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
            entries.push_back({event.time, k, 1, event.command, event.gesture});
        }
    }
    return entries;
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
                 std::size_t place, int gesture)
{
    if (time)
        scene.events.insert(std::ranges::upper_bound(scene.events, *time, {}, &Event::time),
                            {*time, command, gesture});
    else
        scene.initial.insert(scene.initial.begin() +
                                 static_cast<std::ptrdiff_t>(std::min(place, scene.initial.size())),
                             command);
}

int lastGestureOf(const Scene& scene)
{
    // Far below the largest int, whatever a file says, so that counting on cannot overflow.
    constexpr int most = 1'000'000'000;
    return scene.events.empty()
               ? 0
               : std::min(most, std::ranges::max(scene.events, {}, &Event::gesture).gesture);
}

std::vector<Command> commandsByHand(const Scene& scene, int after)
{
    std::vector<Command> commands;
    for (const SceneEntry& entry : entriesOf(scene))
        if (entry.gesture > after &&
            (commands.empty() || !std::holds_alternative<SetParameter>(entry.command) ||
             !join(commands.back(), entry.command)))
            commands.push_back(entry.command);
    return commands;
}

Scene startOf(Scene scene, int ownGestures)
{
    const bool isLesson = !scene.lesson.empty();
    const std::vector<Command> setUp = isLesson ? std::vector<Command>() : commandsByHand(scene, 0);
    std::erase_if(scene.events,
                  [&](const Event& event) { return event.gesture > (isLesson ? ownGestures : 0); });
    for (const Command& command : setUp)
        insertEntry(scene, 0.0, command, 0);
    return scene;
}

} // namespace pfc
