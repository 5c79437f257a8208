#pragma once

#include "core/scene/fill.h"

namespace pfc {

/// Uniform liquid. It also clears substrates, walls, grips, reservoirs and heat: it is the eraser.
struct LiquidFill {
    static constexpr std::string_view name = "liquid";
    std::optional<double> density;
    std::optional<double> composition;
    bool operator==(const LiquidFill&) const = default;
};

} // namespace pfc
