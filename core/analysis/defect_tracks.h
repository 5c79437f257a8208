#pragma once

#include "core/analysis/analysis.h"

// Parts of follow(). Each gives ids and speeds, and adds to the analysis's tracks.
namespace pfc {

void followCracks(Analysis& analysis, const Tracks& before);
void followDislocations(Analysis& analysis, const Tracks& before);

} // namespace pfc
