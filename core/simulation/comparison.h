#pragma once

#include "core/scene/scene.h"
#include "core/simulation/snapshot.h"

#include <span>

namespace pfc {

/// Where a run was split in two by a Compare command.
struct Split {
    double time = 0;
    std::size_t events = 0; ///< that had been applied

    /// Whether a later event changes only one of the two runs.
    bool setsApart(const Event& event) const
    {
        return event.gesture != 0 || event.time == time ||
               std::holds_alternative<Compare>(event.command);
    }
    /// The scene of the run that goes on unchanged.
    Scene unchangedScene(Scene scene) const;
    /// Labels the two runs by what the `applied` events have made different.
    void label(std::span<const Event> applied, Snapshot& changed, Snapshot& unchanged) const;
};

/// Whether a comparison has begun by that time.
bool comparesBy(const Scene& scene, double time);

} // namespace pfc
