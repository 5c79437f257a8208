#include "core/scene/history.h"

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
    Checkpoint top = std::move(from.back());
    from.pop_back();
    to.push_back(std::move(now));
    return top;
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
        total += state->series.samples.size() * sizeof(Sample);
        for (const auto& [name, array] : state->bag.arrays)
            std::visit(countArray, array);
    };
    std::ranges::for_each(frames_, count);
    for (const std::deque<Checkpoint>* steps : {&undo_, &redo_}) {
        for (const Checkpoint& step : *steps) {
            count(step.state);
            total += step.scene->events.size() * sizeof(Event);
        }
    }
    return total;
}

void History::addFrame(StatePtr state)
{
    const auto at = std::ranges::lower_bound(frames_, state->time(), {}, timeOf);
    if (at != frames_.end() && timeOf(*at) == state->time())
        *at = std::move(state);
    else
        frames_.insert(at, std::move(state));
    trim();
}

void History::dropFramesFrom(double time)
{
    frames_.erase(std::ranges::lower_bound(frames_, time, {}, timeOf), frames_.end());
}

StatePtr History::frameNear(double time) const
{
    if (frames_.empty())
        return nullptr;
    return std::ranges::min(
        frames_, {}, [time](const StatePtr& state) { return std::abs(state->time() - time); });
}

void History::beforeEdit(Checkpoint now)
{
    redo_.clear();
    undo_.push_back(std::move(now));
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

void History::trim()
{
    while (frames_.size() > mostFrames)
        thinOneFrame();
    while (undo_.size() > mostUndoSteps)
        undo_.pop_front();
    // Neither kind may starve the other: the more numerous gives way.
    while (bytes() > budget_) {
        if (frames_.size() > undo_.size() + redo_.size())
            thinOneFrame();
        else
            (undo_.empty() ? redo_ : undo_).pop_front();
    }
}

/// Drops the frame that leaves the smallest gap for its age, so that the recent past stays dense.
void History::thinOneFrame()
{
    if (frames_.size() < 3) {
        frames_.erase(frames_.begin());
        return;
    }
    const double now = timeOf(frames_.back());
    const double span = now - timeOf(frames_.front());
    const auto loss = [&](std::size_t k) {
        return (timeOf(frames_[k + 1]) - timeOf(frames_[k - 1])) /
               (now - timeOf(frames_[k]) + span);
    };
    std::size_t least = 1;
    for (std::size_t k = 2; k + 1 < frames_.size(); ++k)
        if (loss(k) < loss(least))
            least = k;
    frames_.erase(frames_.begin() + static_cast<std::ptrdiff_t>(least));
}

} // namespace pfc
