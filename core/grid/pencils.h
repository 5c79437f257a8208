#pragma once

#include "core/base/buffer.h"
#include "core/base/parallel.h"
#include "core/grid/box.h"
#include "core/grid/plan.h"
#include "core/grid/tile.h"

#include <algorithm>
#include <span>

namespace pfc {

/// A real transform taken apart into two passes, so that the caller can work on each row and each
/// column while it is in cache.
///
/// Between the passes the data are transformed along x only. A *column* is all that has one kx: a
/// line along y, or one for each layer of a three-dimensional grid. Rows go through FFTW two at a
/// time, as a *pair*: row j in the real parts, and row j + 1 in the imaginary parts (zero past the
/// last row). `slot` is that of the parallel loop.
template <class Real>
class Pencils {
public:
    using Complex = std::complex<Real>;
    static constexpr int tileRows = Tile<Real>::rows;

    explicit Pencils(GridSize size);
    /// Changes to a grid no larger than the first, in the same memory. The data are lost. Only so
    /// many columns are worked on, and the others count as zero.
    void reshape(GridSize size, int columns);

    GridSize size() const { return size_; }
    int columns() const { return columnCount_; }
    int tiles() const { return (size_.rows() + tileRows - 1) / tileRows; }
    int pairsIn(int tile) const
    {
        return (std::min(tileRows, size_.rows() - tile * tileRows) + 1) / 2;
    }

    /// Scratch space for one pair or for the modes of one column, which the calls below fill and
    /// read. The modes with entry p along z begin at p · lineStride().
    Complex* line(int slot) const { return scratch_.data() + slot * slotLength_; }
    int lineStride() const { return paddedLength(size_.ny); }

    /// line ← the Fourier coefficients of column m.
    Complex* columnToModes(int m, int slot) const;
    /// Column m ← the coefficients in line, which are lost.
    void modesToColumn(int m, int slot) const;
    /// The mean of the field that the columns were filled from.
    double mean() const;

    /// Loads a tile of rows from the columns.
    void gather(int tile, int slot) const { columnsToPairs(tileAt(tile, slot)); }
    /// line ← pair `pair` of the loaded tile, in real space.
    Complex* tileToPair(int pair, int slot) const;
    /// Pair `pair` of the tile ← line.
    void pairToTile(int pair, int slot) const;
    /// Stores the tile in the columns, divided by the number of cells.
    void scatter(int tile, int slot) const
    {
        pairsToColumns(tileAt(tile, slot), 1 / static_cast<double>(size_.cells()));
    }

    /// Calls body(m, slot) for each column, in parallel.
    template <class Body>
    void forColumns(const Body& body) const
    {
        parallelForSlots(columns(), 1 + taskCells / size_.rows(), body);
    }
    /// Calls body(tile, slot) for each tile, in parallel.
    template <class Body>
    void forTiles(const Body& body) const
    {
        parallelForSlots(tiles(), 1 + taskCells / (tileRows * size_.nx), body);
    }

    /// Fills the columns from real space. If `only` lists rows, in rising order, the values are of
    /// those alone, and all other rows are zero.
    template <class Value>
    void readRows(const Value* values, std::span<const int> only = {}) const;
    /// Turns the columns into real space: all rows, or those that `only` lists.
    template <class Value>
    void writeRows(Value* values, std::span<const int> only = {}) const;

private:
    static constexpr int taskCells = 4000; ///< less work than this does not pay for a task

    /// Transforms the line along z, in place.
    void acrossLayers(int slot, bool forward) const;
    Complex* column(int m) const { return columns_.data() + static_cast<std::size_t>(m) * stride_; }
    Complex* pairAt(int pair, int slot) const
    {
        return line(slot) + lineLength_ + pair * pairStride_;
    }
    Tile<Real> tileAt(int tile, int slot) const
    {
        return {column(0) + tile * tileRows,
                stride_,
                pairAt(0, slot),
                pairStride_,
                size_.nx,
                columnCount_,
                pairsIn(tile)};
    }

    GridSize size_;
    int columnCount_ = 0;
    int stride_ = 0;
    int pairStride_ = 0;
    int lineLength_;
    std::size_t slotLength_;
    Buffer<Complex> columns_;
    Buffer<Complex> scratch_;
    Plan<Real> alongX_;
    Plan<Real> alongY_;
    Plan<Real> alongZ_;
};

} // namespace pfc
