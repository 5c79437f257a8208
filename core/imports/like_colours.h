#pragma once

#include "core/imports/channels.h"
#include "core/imports/labels.h"

namespace pfc {

/// A region for each area of nearly one colour, in a photograph whose grains have no lines between
/// them. `threshold` is the least difference of two, in per cent of the picture's contrast. If it
/// is absent, it is set to one that stands clear of the noise.
LabelMap regionsOfLikeColour(Channels channels, std::optional<double>& threshold);

} // namespace pfc
