#pragma once

#include "core/base/grid_array.h"
#include "core/grid/box.h"

#include <QString>

#include <string_view>
#include <vector>

namespace pfc {

struct VtiArray {
    std::string_view name; ///< made of [a-z_]
    const Field* field = nullptr;
};

/// Writes VTK image data, for ParaView: one point for each cell of the box, with the shear in its
/// direction matrix. Atomic. Throws RunError.
void saveVti(const QString& path, const std::vector<VtiArray>& arrays, const Box& box, double time);

} // namespace pfc
