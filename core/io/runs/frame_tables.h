#pragma once

#include "core/analysis/analysis.h"

#include <string>
#include <vector>

// The tables that a recording adds rows to at each frame. Each row begins with a time.
namespace pfc {

struct FrameTable {
    const char* file;
    std::string header;
    std::string rows;
    std::vector<std::size_t> rates; ///< the columns that hold a slope since the last frame
};

std::vector<FrameTable> frameTablesOf(const Analysis& analysis);

/// The rows of the frame before, with each rate as the slope from its last frame to its next: the
/// centred difference. Rows belong together if their second cells, the ids, are the same.
std::string withCentredRates(const std::string& earlierRows, const FrameTable& next);

} // namespace pfc
