#pragma once

#include "core/scene/fill.h"

namespace pfc {

/// Adds Gaussian noise to each cell, once.
struct NoiseFill {
    static constexpr std::string_view name = "noise";

    double amplitude = 0.1;
    int seed = 0;
    double composition = 0; ///< the amplitude in an alloy's c
    bool operator==(const NoiseFill&) const = default;
};

} // namespace pfc
