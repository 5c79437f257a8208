#pragma once

#include "core/analysis/analysis.h"

#include <string>

// The grains of a plane as a map, for a label image or a .ctf.
namespace pfc {

/// For each cell of an upright grid over the box, the index of the nearest atom's grain, or −1
/// where no atom is near.
GridArray<int> grainLabels(const Analysis& analysis);

/// What a label image does not show, which is kept as its description. Label n is the grain with
/// angles[n − 1], and 0 is liquid.
struct LabelKey {
    std::vector<float> angles; ///< in degrees
    Point pixel;               ///< its width and height
};

std::string labelKeyText(const Analysis& analysis);
/// None for any other description.
std::optional<LabelKey> parseLabelKey(const std::string& text);

} // namespace pfc
