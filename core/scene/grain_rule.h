#pragma once

#include "core/base/numbers.h"
#include "core/crystal/lattice.h"

#include <optional>

namespace pfc {

/// The thresholds that decide what counts as a grain. They do not change the run.
struct GrainRule {
    std::optional<double> leastAngle; ///< in degrees
    std::optional<double> leastAtoms;

    double angleIn(const Box& box) const
    {
        return leastAngle.value_or(usualLattice(box).leastGrainAngle);
    }
    double atomsIn(const Box& box) const
    {
        return leastAtoms.value_or(usualLattice(box).leastGrainAtoms);
    }

    bool operator==(const GrainRule&) const = default;
};

inline constexpr Range leastAngleRange{0.1, 30};
inline constexpr Range leastAtomsRange{1, 1e6};

} // namespace pfc
