#pragma once

#include "core/scene/fill.h"

namespace pfc {

/// A peak at each point, and liquid where there are none.
struct AtomsFill {
    static constexpr std::string_view name = "atoms";
    std::vector<Point> points;
    bool operator==(const AtomsFill&) const = default;
};

} // namespace pfc
