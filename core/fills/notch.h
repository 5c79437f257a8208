#pragma once

#include "core/scene/fill.h"

namespace pfc {

/// Liquid of the density that coexists with the crystal, so that it stays open. It adds mass.
struct NotchFill {
    static constexpr std::string_view name = "notch";

    bool operator==(const NotchFill&) const = default;
};

} // namespace pfc
