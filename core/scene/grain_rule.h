#pragma once

#include "core/base/numbers.h"
#include "core/grid/box.h"

#include <optional>

namespace pfc {

/// The thresholds that decide what counts as a grain. They do not change the run.
struct GrainRule {
    std::optional<double> leastAngle; ///< in degrees
    std::optional<double> leastAtoms;

    // Boundaries in bcc are wider, and the axes of its atoms scatter more.
    double angleIn(const Box& box) const { return leastAngle.value_or(box.nz > 1 ? 5 : 2.5); }
    double atomsIn(const Box& box) const { return leastAtoms.value_or(box.nz > 1 ? 12 : 5); }

    bool operator==(const GrainRule&) const = default;
};

inline constexpr Range leastAngleRange{0.1, 30};
inline constexpr Range leastAtomsRange{1, 1e6};

} // namespace pfc
