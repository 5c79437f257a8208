#include "ui/document/selection.h"

#include "ui/document/document.h"

namespace pfc {

Selection::Selection(Document& document) : QObject(&document), document_(document)
{
    connect(&document, &Document::frameChanged, this, [this] {
        if (awaited_ ? document_.upToDate() : row_ >= 0 && scene_ != document_.frame().scene) {
            entries();
            Q_EMIT changed();
        }
    });
    connect(&document, &Document::opened, this, [this] { select(-1); });
}

const std::vector<SceneEntry>& Selection::entries()
{
    if (!document_.isOpen() ||
        (awaited_ ? !document_.upToDate() : scene_ == document_.frame().scene))
        return entries_;
    if (!awaited_ && current())
        awaited_ = {current()->time, current()->command};
    scene_ = document_.frame().scene;
    entries_ = entriesOf(*scene_);
    row_ = -1;
    for (int row = 0; awaited_ && row < std::ssize(entries_); ++row)
        if (entries_[row].time == awaited_->first && entries_[row].command == awaited_->second)
            row_ = row;
    awaited_.reset();
    return entries_;
}

void Selection::select(int row)
{
    awaited_.reset();
    if (const int next = row < std::ssize(entries_) ? row : -1; std::exchange(row_, next) != next)
        Q_EMIT changed();
}

void Selection::replace(std::optional<double> time, const Command& command, int shift)
{
    const SceneEntry* entry = current();
    if (!entry)
        return;
    Scene scene = *scene_;
    if (time && time == entry->time) { // it keeps its place among those of its time
        removeEntry(scene, {.time = time, .first = entry->first + 1, .count = entry->count - 1});
        scene.events[entry->first].command = command;
    } else {
        removeEntry(scene, *entry);
        insertEntry(scene, time, command,
                    entry->time ? scene.initial.size() : entry->first + shift);
    }
    awaited_ = {time, command};
    document_.replaceScene(std::move(scene), time.value_or(0));
}

void Selection::remove()
{
    if (!current())
        return;
    Scene scene = *scene_;
    const double time = current()->time.value_or(0);
    removeEntry(scene, *current());
    select(-1);
    document_.replaceScene(std::move(scene), time);
}

void Selection::replaceScene(Scene scene, std::optional<double> time, const Command& command)
{
    awaited_ = {time, command};
    document_.replaceScene(std::move(scene));
}

} // namespace pfc
