#pragma once

#include "core/solver/state_bag.h"

#include <QString>

class QIODevice;

// NumPy's array format. A field has the shape (ny, nx) or (nz, ny, nx), and row 0 is y = 0.
namespace pfc {

/// Reads float32 or float64, of either byte order and either memory order; the shape (nx,) is one
/// row. Throws InputError for anything else, and for a value that is not finite.
ExactField readNpy(QIODevice& device);
ExactField loadNpy(const QString& path);
struct NumberMap {
    ExactField values;    ///< NaN where one is missing
    bool isWhole = false; ///< the file's type is an integer
};
/// As readNpy(), but it also takes integers, and values that are not finite.
NumberMap readNpyMap(QIODevice& device, std::size_t maxValues);
/// In the precision that it has in the file: a part of a saved state.
StateBag::Array readStateArray(QIODevice& device);

/// Real is float or double, and is written as it is.
template <class Real>
void writeNpy(QIODevice& device, const GridArray<Real>& field);
/// Atomic. Throws RunError.
template <class Real>
void saveNpy(const QString& path, const GridArray<Real>& field);

} // namespace pfc
