#pragma once

#include "core/scene/fill.h"

namespace pfc {

/// Sets an alloy's c, and leaves ψ alone.
struct CompositionFill {
    static constexpr std::string_view name = "composition";
    double composition = 0.3;

    bool operator==(const CompositionFill&) const = default;
};

} // namespace pfc
