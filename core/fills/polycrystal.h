#pragma once

#include "core/scene/fill.h"

namespace pfc {

/// Periodic Voronoi grains, with orientations spread evenly over `spread` sixtieths of all that
/// there are.
struct PolycrystalFill {
    static constexpr std::string_view name = "polycrystal";

    int grains = 9;
    double gap = 3;
    int seed = 0; ///< mixed with the scene's seed
    double spread = 60;
    bool operator==(const PolycrystalFill&) const = default;
};

} // namespace pfc
