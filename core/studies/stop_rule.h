#pragma once

#include "core/scene/presentation.h"
#include "core/simulation/simulation.h"

namespace pfc {

/// When a run of a sweep ends early.
struct StopRule {
    std::optional<Condition> condition;
    bool whenParted = false; ///< once a crack has met itself round the box

    /// Whether a run, which is asked after each step, is to end. If the rule needs an analysis, it
    /// is judged at fixed steps, so the answer does not depend on the run's latest end.
    bool isMetBy(const Simulation& simulation) const;

    /// From "QUANTITY>X", "QUANTITY<X", "parted", or nothing. Throws InputError.
    static StopRule parse(const std::string& text);
};

} // namespace pfc
