#pragma once

#include "core/scene/fill.h"

namespace pfc {

enum class BoundaryKind {
    Tilt,  ///< about z
    Twist, ///< about x, in three dimensions
};
template <>
inline constexpr std::string_view namesIn<BoundaryKind>[] = {"tilt", "twist"};

/// Two grains turned by ± angle/2, which meet in boundaries along y at x = 0 and at half the width.
struct BicrystalFill {
    static constexpr std::string_view name = "bicrystal";

    double angle = 10;
    double gap = 6; ///< the width of the liquid left at each boundary
    BoundaryKind boundary = BoundaryKind::Tilt;
    bool operator==(const BicrystalFill&) const = default;
};

} // namespace pfc
