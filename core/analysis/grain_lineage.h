#pragma once

#include "core/analysis/tracks.h"
#include "core/scene/grain_rule.h"
#include "core/simulation/lineage.h"

#include <cstdint>
#include <future>

namespace pfc {

/// Gives grains ids that do not depend on when, or how often, a run is analysed. At steps that the
/// run alone decides, it takes a census of the grains on another thread. Any analysis then names
/// its grains after the last census.
class GrainLineage : public Lineage {
public:
    /// When and how the last census was taken.
    struct Taken {
        std::int64_t steps = -1; ///< −1 before the first
        double time = 0;
        GrainRule rule;
        /// Whether all have been taken from t = 0 on, and by this rule.
        bool unbroken = true;
    };

    GrainLineage() = default;
    GrainLineage(const Taken& taken, Tracks census);
    GrainLineage(const Taken& taken, std::shared_future<Tracks> census)
        : taken_(taken), census_(std::move(census))
    {
    }

    /// Null if it is.
    static const GrainLineage* of(const LineagePtr& lineage)
    {
        return static_cast<const GrainLineage*>(lineage.get());
    }

    LineagePtr next(const Simulation& simulation) const override;

    /// For each grain of an analysis that has not been followed yet.
    std::vector<int> idsIn(const Analysis& analysis) const;

    const Taken& taken() const { return taken_; }
    /// Waits for it.
    const Tracks& census() const;

private:
    Taken taken_;
    std::shared_future<Tracks> census_; ///< not valid before the first
};

/// Gives the simulation a lineage, unless it has one.
void keepGrainIds(Simulation& simulation);

/// Whether the scene, run again from t = 0, would give its grains the ids that the snapshot's have.
bool idsRepeat(const Snapshot& snapshot);

} // namespace pfc
