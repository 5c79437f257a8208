#pragma once

#include <memory>

namespace pfc {

class Simulation;
class Lineage;

using LineagePtr = std::shared_ptr<const Lineage>;

/// What a run remembers of its grains, so that they have the same ids however it is looked at. It
/// never changes, travels with the run's state, and has no effect on the run. See GrainLineage.
class Lineage {
public:
    virtual ~Lineage() = default;
    /// Is called before each step. Returns the lineage that takes this one's place, or null.
    virtual LineagePtr next(const Simulation& simulation) const = 0;
};

} // namespace pfc
