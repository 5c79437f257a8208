#include "core/simulation/settling_watcher.h"

#include <utility>

namespace pfc {
namespace {

thread_local SettlingWatcher* innermost = nullptr;

} // namespace

SettlingWatcher::SettlingWatcher(See see)
    : see_(std::move(see)), outer_(std::exchange(innermost, this))
{
}

SettlingWatcher::~SettlingWatcher()
{
    innermost = outer_;
}

bool SettlingWatcher::goesOn(const Simulation& simulation, const Settled& soFar)
{
    return !innermost || innermost->see_(simulation, soFar);
}

} // namespace pfc
