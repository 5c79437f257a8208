#pragma once

#include "core/scene/presentation.h"

#include <QRgb>

#include <array>

namespace pfc {

inline constexpr int colourLevels = 1024;
using ColourTable = std::array<QRgb, colourLevels>;

const ColourTable& colourTable(ColourMap map);
/// The colour at a fraction from 0 to 1 of the map.
QRgb colourAt(ColourMap map, double fraction);

inline constexpr int wheelSide = 256;
using ColourWheel = std::array<QRgb, wheelSide * wheelSide>;

/// Colours of the complex numbers in [−1, 1]², with the imaginary part as the row: the cyclic map
/// from −π to π on the unit circle, fading to a dark grey at zero.
const ColourWheel& colourWheel();

} // namespace pfc
