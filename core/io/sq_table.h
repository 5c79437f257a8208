#pragma once

#include "core/base/point.h"

#include <string>
#include <string_view>
#include <vector>

namespace pfc {

/// A measured structure factor.
struct SqTable {
    std::vector<Point> points; ///< (q in Å⁻¹, S), in rising order of q
    int qColumn = 0;           ///< where they were found, counted from 0
    int sColumn = 1;
    bool fromNanometres = false; ///< the heading gave q in nm⁻¹, and it was converted
};

inline constexpr long long maxSqTableBytes = 32 << 20;

/// Reads the bytes of a text table, as people and spreadsheets save it: see docs/studies.md.
/// Throws InputError.
SqTable parseSqTable(std::string_view bytes);

} // namespace pfc
