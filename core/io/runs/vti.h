#pragma once

#include "core/base/array2.h"
#include "core/grid/box.h"

#include <QString>

#include <string_view>

namespace pfc {

/// Writes VTK image data, for ParaView: one point for each cell of the box, with the shear in its
/// direction matrix. `name` is that of the array, and is made of [a-z_]. Atomic. Throws RunError.
void saveVti(const QString& path, std::string_view name, const Field& field, const Box& box,
             double time);

} // namespace pfc
