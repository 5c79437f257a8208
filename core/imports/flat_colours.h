#pragma once

#include "core/imports/labels.h"
#include "core/imports/pixels.h"

namespace pfc {

/// Whether most neighbouring pixels are exactly alike, as in a drawing or a label image.
bool hasFlatColours(const Pixels& pixels);

/// A region for each patch of one exact colour. Soft edges and drawn boundaries go to the nearest,
/// and a black background round separate patches has no region. None if the picture is no such map,
/// or if only its lines tell its regions apart.
std::optional<LabelMap> regionsOfFlatColour(const Pixels& pixels);

} // namespace pfc
