#pragma once

#include "core/base/grid_array.h"

#include <QString>

#include <array>
#include <cstdint>

namespace pfc {

/// Red, green, blue and alpha, of 16 bits each. What is wholly transparent is all zero.
using Pixel = std::array<std::uint16_t, 4>;

struct Pixels {
    GridArray<Pixel> values; ///< row 0 is the bottom one
    bool lossy = false;
};

inline constexpr int mostPicturePixels = 8192 * 8192;
inline constexpr int longestKeptSide = 4096;

/// The most by which two pixels differ in one channel.
int differenceOf(const Pixel& a, const Pixel& b);

/// Whether the file begins as a picture does.
bool isPicture(const QString& path);
/// Turned as its camera says, and thinned to the longest side that is kept. Throws InputError.
Pixels readPixels(const QString& path);

} // namespace pfc
