#pragma once

#include "core/analysis/tracks.h"
#include "core/io/json.h"

namespace pfc {

Json toJson(const Tracks& tracks);
/// Throws InputError.
Tracks tracksFromJson(const Json& json);

} // namespace pfc
