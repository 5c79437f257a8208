#pragma once

#include "core/imports/labels.h"

namespace pfc {

/// A region for each area that lines enclose, with the lines given to the nearest. A boundary that
/// is drawn for most of its length counts as whole, since etching and thresholds leave gaps.
LabelMap enclosedRegions(const GridArray<char>& isLine);

} // namespace pfc
