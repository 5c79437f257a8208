#pragma once

#include "core/studies/study.h"

#include <memory>

namespace pfc {

/// A user's own scene, run for each combination of some values, and for several seeds.
struct SweepRequest {
    Scene scene;
    std::vector<std::string> vary; ///< each KEY=V1,V2,…
    int samples = 1;
    double until = 1000;
    std::string stop; ///< a StopRule, by which a run may end before `until`
    std::string fit;  ///< a quantity to fit a power of the time to, or empty
    double fitFrom = 0;
    bool operator==(const SweepRequest&) const = default;
};

inline constexpr std::size_t mostSweepRuns = 10'000;

/// Throws InputError.
std::shared_ptr<const Study> sweepStudy(const SweepRequest& request);

} // namespace pfc
