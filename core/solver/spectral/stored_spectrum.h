#pragma once

#include "core/base/array2.h"
#include "core/grid/buffer.h"

namespace pfc {

/// A half spectrum in the layout of the mode kernels, with room for the scene's whole grid, of
/// which a working grid may use less.
template <class Real>
class StoredSpectrum {
public:
    StoredSpectrum(int nx, int ny);

    Real* column(int m) const { return values_.data() + static_cast<std::size_t>(m) * 2 * imag_; }
    /// How far the imaginary parts of a column lie behind its real parts.
    int imag() const { return imag_; }

    void clear(int nx, int ny) const;
    /// Moves the modes from one working grid to another.
    void regrid(int fromNx, int fromNy, int nx, int ny) const;
    /// Removes from a column that is its own mirror image the part that no real field has. Left
    /// alone, it would grow from round-off, unseen by the terms that hold the field in bounds.
    void makeHermitian(int m, int ny) const;

    /// One column to a row: ny real parts, then ny imaginary parts.
    Array2<Real> packed(int nx, int ny) const;
    void unpack(const Array2<Real>& packed) const;

private:
    int imag_;
    Buffer<Real> values_;
};

} // namespace pfc
