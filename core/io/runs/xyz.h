#pragma once

#include "core/analysis/analysis.h"

#include <QString>

namespace pfc {

/// Writes the atoms as extended XYZ, for OVITO and ASE, with the box as a cell that is periodic
/// along x and y. Lengths are multiplied by `unit`. Atomic. Throws RunError.
void saveXyz(const QString& path, const Analysis& analysis, double unit = 1);
/// One frame of such a file.
std::string xyzText(const Analysis& analysis, double unit);

} // namespace pfc
