#pragma once

#include "core/scene/fill.h"

namespace pfc {

/// Pins the field as it stands. Loading mode `grips` moves the grips of the two halves apart.
struct GripFill {
    static constexpr std::string_view name = "grip";

    double strength = 0.25;
    bool operator==(const GripFill&) const = default;
};

} // namespace pfc
