#pragma once

#include "core/scene/fill.h"

namespace pfc {

/// Pins ψ to a uniform value, so that no crystal enters.
struct WallFill {
    static constexpr std::string_view name = "wall";

    std::optional<double> density;
    double strength = 0.2;
    bool operator==(const WallFill&) const = default;
};

} // namespace pfc
