#pragma once

#include "core/analysis/analysis.h"
#include "core/io/json.h"

namespace pfc {

/// What `pfc-cli analyze` prints: the measures, and with `details` the lists too.
Json analysisReport(const Analysis& analysis, const Sample& sample, bool details);

} // namespace pfc
