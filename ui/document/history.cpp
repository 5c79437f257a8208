#include "ui/document/history.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace pfc {
namespace {

/// More than a slider has pixels would be of no use.
constexpr std::size_t mostFrames = 400;
constexpr std::size_t mostUndoSteps = 200;

double timeOf(const StatePtr& state)
{
    return state->time();
}

Checkpoint swapTop(std::deque<Checkpoint>& from, std::deque<Checkpoint>& to, Checkpoint now)
{
    to.push_back(std::move(now));
    Checkpoint top = std::move(from.back());
    from.pop_back();
    return top;
}

/// Drops the frame that leaves the smallest gap for its age, so that the recent past stays dense.
void thinOneFrame(std::vector<StatePtr>& frames)
{
    if (frames.size() < 3) {
        frames.erase(frames.begin());
        return;
    }
    const double now = timeOf(frames.back());
    const double span = now - timeOf(frames.front());
    const auto loss = [&](std::size_t k) {
        return (timeOf(frames[k + 1]) - timeOf(frames[k - 1])) / (now - timeOf(frames[k]) + span);
    };
    std::size_t least = 1;
    for (std::size_t k = 2; k + 1 < frames.size(); ++k)
        if (loss(k) < loss(least))
            least = k;
    frames.erase(frames.begin() + static_cast<std::ptrdiff_t>(least));
}

} // namespace

void History::setBudget(std::size_t bytes)
{
    budget_ = bytes;
    trim();
}

std::size_t History::bytes() const
{
    std::unordered_set<const void*> seen;
    std::size_t total = 0;
    const auto countArray = [&](const auto& array) {
        total += seen.insert(array.get()).second ? array->values().size_bytes() : 0;
    };
    const auto count = [&](const StatePtr& state) {
        total +=
            (state->series.samples.size() + state->unchangedSeries.samples.size()) * sizeof(Sample);
        for (const auto& [name, array] : state->bag.arrays)
            std::visit(countArray, array);
    };
    std::ranges::for_each(frames_, count);
    for (const std::deque<Checkpoint>* steps : {&undo_, &redo_}) {
        for (const Checkpoint& step : *steps) {
            if (step.notebook) {
                total += step.notebook->notes.size() +
                         step.notebook->points.size() * sizeof(Observation);
                continue;
            }
            count(step.state);
            std::ranges::for_each(step.later, count);
            total += step.scene->events.size() * sizeof(Event);
        }
    }
    return total;
}

void History::addFrame(StatePtr state)
{
    addFrames({std::move(state)});
}

void History::addFrames(const std::vector<StatePtr>& states)
{
    for (const StatePtr& state : states) {
        const auto at = std::ranges::lower_bound(frames_, state->time(), {}, timeOf);
        if (at != frames_.end() && timeOf(*at) == state->time())
            *at = state;
        else
            frames_.insert(at, state);
    }
    trim();
}

std::vector<StatePtr> History::takeFramesFrom(double time)
{
    const auto first = std::ranges::lower_bound(frames_, time, {}, timeOf);
    std::vector<StatePtr> taken(first, frames_.end());
    frames_.erase(first, frames_.end());
    return taken;
}

StatePtr History::frameNear(double time) const
{
    if (frames_.empty())
        return nullptr;
    return std::ranges::min(
        frames_, {}, [time](const StatePtr& state) { return std::abs(state->time() - time); });
}

StatePtr History::frameUpTo(double time) const
{
    const auto after = std::ranges::upper_bound(frames_, time, {}, timeOf);
    return after == frames_.begin() ? nullptr : *(after - 1);
}

void History::beforeEdit(Checkpoint now)
{
    undo_.push_back(std::move(now));
    redo_.clear();
    trim();
}

Checkpoint History::undo(Checkpoint now)
{
    return swapTop(undo_, redo_, std::move(now));
}

Checkpoint History::redo(Checkpoint now)
{
    return swapTop(redo_, undo_, std::move(now));
}

void History::addAnswer(const Notebook::Answer& answer)
{
    for (std::deque<Checkpoint>* steps : {&undo_, &redo_}) {
        for (Checkpoint& step : *steps) {
            if (!step.notebook)
                continue;
            auto answered = std::make_shared<Notebook>(*step.notebook);
            answered->add(answer);
            step.notebook = std::move(answered);
        }
    }
}

void History::trim()
{
    while (frames_.size() > mostFrames)
        thinOneFrame(frames_);
    while (undo_.size() > mostUndoSteps)
        undo_.pop_front();
    // Neither kind may starve the other: the more numerous gives way.
    while (bytes() > budget_) {
        std::vector<StatePtr>& frames = longestRun();
        const auto steps =
            static_cast<std::size_t>(std::ranges::count(undo_, nullptr, &Checkpoint::notebook) +
                                     std::ranges::count(redo_, nullptr, &Checkpoint::notebook));
        if (frames.size() > (steps == 0 ? 0 : std::max<std::size_t>(steps, 2)))
            thinOneFrame(frames);
        else
            (undo_.empty() ? redo_ : undo_).pop_front();
    }
}

/// The timeline's frames, or those that a step of undo has left behind if they are more.
std::vector<StatePtr>& History::longestRun()
{
    std::vector<StatePtr>* longest = &frames_;
    for (std::deque<Checkpoint>* steps : {&undo_, &redo_})
        for (Checkpoint& step : *steps)
            if (step.later.size() > std::max<std::size_t>(longest->size(), 1))
                longest = &step.later;
    return *longest;
}

void History::thin()
{
    const std::size_t most = std::max<std::size_t>(longestRun().size() / 2, 2);
    while (longestRun().size() > most)
        thinOneFrame(longestRun());
}

} // namespace pfc
