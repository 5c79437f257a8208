#pragma once

#include "core/scene/fill.h"

namespace pfc {

/// A grain for each region of one angle in a map, which is stretched over the box.
struct GrainMapFill {
    static constexpr std::string_view name = "grain-map";
    Raster angles;               ///< below 0 is liquid
    std::optional<double> width; ///< of the map, if it repeats within the box
    std::optional<double> height;
    double gap = 3;
    bool operator==(const GrainMapFill&) const = default;
};

} // namespace pfc
