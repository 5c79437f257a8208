#pragma once

#include "core/imports/pixels.h"

// A photograph as fields of brightness, and filters on them. Beyond its edge, a picture goes on as
// it ends.
namespace pfc {

/// Grey, or red, green and blue. What is transparent lies on white paper.
using Channels = std::vector<Field>;
Channels channelsOf(const Pixels& pixels);
/// The greatest range of any channel.
float contrastOf(const Channels& channels);

/// One pass blurs by σ = 0.7 pixels, and each further one about doubles that.
Field blurred(Field field, int passes);
/// The greatest value, or the least, in the square of this radius round each pixel.
Field greatestWithin(Field field, int radius);
Field leastWithin(Field field, int radius);

/// A threshold in per cent of the contrast. It is rounded, so that it can be shown and typed again.
double thresholdFor(double level, double contrast);

} // namespace pfc
