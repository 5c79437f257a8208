#pragma once

#include <QRgb>

#include <array>

namespace pfc {

/// Each changes evenly in the OKLab colour space, and can be read with red–green colour blindness.
enum class ColourMap {
    Glow,      ///< night blue through teal to warm white, for ψ
    Ember,     ///< indigo through red to pale yellow, for energies
    Tide,      ///< violet through blue and green to yellow, for densities
    Diverging, ///< blue for negative, pale at zero, red for positive
    Cyclic,    ///< ends where it starts, for angles
};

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
