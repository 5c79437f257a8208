#pragma once

#include "core/base/point.h"

#include <optional>
#include <string_view>
#include <vector>

namespace pfc {

/// One layer of atoms, in the units of its file.
struct AtomLayer {
    std::vector<Point> positions;
    std::optional<Point> box; ///< its sides, if the file gives an upright periodic cell
    double spacing = 0;       ///< the typical distance between neighbours, or 0 for a lone atom
};

/// The last frame of a plain or extended XYZ file, in any encoding. Throws InputError.
AtomLayer parseXyz(std::string_view bytes);

} // namespace pfc
