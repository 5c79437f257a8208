#pragma once

#include "core/base/parallel.h"
#include "core/grid/buffer.h"
#include "core/grid/plan.h"

#include <algorithm>

namespace pfc {

/// A real 2D transform taken apart into its two passes, so that the caller can work on each row
/// and each column while it is in cache.
///
/// Between the passes the data are transformed along x only, and stored one kx to a column. Rows go
/// through FFTW two at a time, as a *pair*: row j in the real parts, and row j + 1 in the imaginary
/// parts (zero past the last row). `slot` is that of the parallel loop.
template <class Real>
class Pencils {
public:
    using Complex = std::complex<Real>;
    static constexpr int tileRows = 16;

    Pencils(int nx, int ny);
    /// Changes to a grid no larger than the first, in the same memory. The data are lost.
    void reshape(int nx, int ny);

    int nx() const { return nx_; }
    int ny() const { return ny_; }
    int columns() const { return nx_ / 2 + 1; }
    int tiles() const { return (ny_ + tileRows - 1) / tileRows; }
    int pairsIn(int tile) const { return (std::min(tileRows, ny_ - tile * tileRows) + 1) / 2; }

    /// Scratch space for one pair or one column, which the calls below fill and read.
    Complex* line(int slot) const { return scratch_.data() + slot * slotLength_; }

    /// line ← the Fourier coefficients of column m.
    Complex* columnToModes(int m, int slot) const;
    /// Column m ← the coefficients in line.
    void modesToColumn(int m, int slot) const;
    void clearColumn(int m) const;
    /// The mean of the field that the columns were filled from.
    double mean() const;

    /// Loads a tile of rows from the columns.
    void gather(int tile, int slot) const;
    /// line ← pair `pair` of the loaded tile, in real space.
    Complex* tileToPair(int pair, int slot) const;
    /// Pair `pair` of the tile ← line.
    void pairToTile(int pair, int slot) const;
    /// Stores the tile in the columns, divided by nx ny.
    void scatter(int tile, int slot) const;

    /// Calls body(m, slot) for each column, in parallel.
    template <class Body>
    void forColumns(const Body& body) const
    {
        parallelForSlots(columns(), 1 + taskCells / ny_, body);
    }
    /// Calls body(tile, slot) for each tile, in parallel.
    template <class Body>
    void forTiles(const Body& body) const
    {
        parallelForSlots(tiles(), 1 + taskCells / (tileRows * nx_), body);
    }

    /// Fills the columns from nx × ny values in real space.
    template <class Value>
    void readRows(const Value* rows) const;
    /// Turns the columns into nx × ny values in real space.
    template <class Value>
    void writeRows(Value* rows) const;

private:
    static constexpr int taskCells = 4000; ///< less work than this does not pay for a task

    Complex* column(int m) const { return columns_.data() + static_cast<std::size_t>(m) * stride_; }
    Complex* tileRow(int pair, int slot) const
    {
        return line(slot) + lineLength_ + pair * rowStride_;
    }

    int nx_ = 0;
    int ny_ = 0;
    int stride_ = 0;
    int rowStride_ = 0;
    int lineLength_;
    std::size_t slotLength_;
    Buffer<Complex> columns_;
    Buffer<Complex> scratch_;
    Plan<Real> alongX_;
    Plan<Real> alongY_;
};

} // namespace pfc
