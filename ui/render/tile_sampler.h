#pragma once

#include "core/grid/resampling.h"

#include <vector>

namespace pfc {

inline constexpr int tileRows = 16;

/// The pixels of an image that a box covers. Pixel (0, 0) is its top left.
struct PixelGrid {
    int columns = 0;
    int rows = 0;
    Point first;     ///< the position at the centre of pixel (0, 0)
    double step = 1; ///< the length of a pixel
};

/// Reads a field at the centres of pixels, a tile of rows at a time. A tile is filtered along y
/// row by row and then turned, so that the filter along x is also over whole vectors.
class TileSampler {
public:
    enum class Detail {
        Lattice, ///< the field holds the lattice's wave, which must not alias
        Smooth,
        Mask, ///< a rough reading is enough
    };

    /// Scratch space for one thread.
    struct Tile {
        std::vector<float> rows;
        std::vector<float> turned; ///< tileRows values for each cell along x
    };

    TileSampler(const Field& field, const Box& box, const PixelGrid& pixels, Detail detail);

    /// Prepares the tile that starts at a row of pixels. False if a mask is zero all over it.
    bool load(int firstRow, Tile& tile) const;
    /// tileRows values for each of `count` columns of pixels.
    void read(const Tile& tile, int firstColumn, int count, float* out) const;

private:
    void loadRow(int row, float* out, float* scratch) const;

    const Field& field_;
    Box grid_;
    PixelGrid pixels_;
    Detail detail_;
    Taps alongX_;
    Taps alongY_;
    int length_; ///< the cells along x that a row of pixels reads
};

} // namespace pfc
