#pragma once

#include "core/base/grid_array.h"

#include <cstdint>
#include <optional>
#include <string>

class QIODevice;

namespace pfc {

/// Red, green, blue and alpha, of 16 bits each.
using Pixel = std::array<std::uint16_t, 4>;

inline constexpr int mostPicturePixels = 8192 * 8192;
/// Throws InputError if a picture is larger than that.
void checkPictureSize(double width, double height);

struct TiffPage {
    GridArray<Pixel> pixels; ///< as they are stored, which is usually from the top row down
    int orientation = 1;     ///< the tag that says how to turn them
    int pages = 1;
    bool lossy = false;
    std::string description;
};

/// The page of that number, from 1, or else the first. Samples of 8 and 16 bits keep their values.
/// Others are spread over 16 bits, so that those which differ still do. Throws InputError.
TiffPage readTiff(QIODevice& device, std::optional<int> page = {});

/// A grey picture, whose row 0 is the top one. Throws RunError.
void writeTiff(QIODevice& device, const GridArray<std::uint16_t>& values,
               const std::string& description);

} // namespace pfc
