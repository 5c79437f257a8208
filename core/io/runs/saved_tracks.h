#pragma once

#include "core/analysis/grain_lineage.h"
#include "core/io/json.h"

namespace pfc {

Json toJson(const Tracks& tracks);
/// Throws InputError.
Tracks tracksFromJson(const Json& json);

Json toJson(const GrainLineage& lineage);
/// Throws InputError.
LineagePtr lineageFromJson(Json json);

} // namespace pfc
