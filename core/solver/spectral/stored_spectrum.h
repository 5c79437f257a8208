#pragma once

#include "core/base/buffer.h"
#include "core/base/grid_array.h"
#include "core/solver/spectral/mode_layout.h"

#include <complex>

namespace pfc {

/// A half spectrum in a ModeLayout, which each call must name.
template <class Real>
class StoredSpectrum {
public:
    using Complex = std::complex<Real>;

    /// All zero, and with no memory yet.
    StoredSpectrum() = default;
    /// All zero.
    explicit StoredSpectrum(const ModeLayout& layout);
    /// With no values yet.
    static StoredSpectrum unfilled(const ModeLayout& layout)
    {
        StoredSpectrum spectrum;
        spectrum.values_ = Buffer<Real>(layout.numbers());
        return spectrum;
    }
    /// From one line to a row: ny real parts, then ny imaginary parts.
    StoredSpectrum(const ModeLayout& layout, const GridArray<Real>& packed);
    GridArray<Real> packed(const ModeLayout& layout) const;

    Real* data() const { return values_.data(); }
    void clear(const ModeLayout& layout) const;
    /// Gives `result` its modes, as far as the layout of that holds them.
    void copyTo(const ModeLayout& from, const StoredSpectrum& result, const ModeLayout& to) const;

    /// Adds factor · modes to a line, from a line of ny modes in the order of their transform.
    void add(const ModeLine& line, Real factor, const Complex* modes, int ny) const;
    /// Adds factor · line to such modes.
    void addTo(const ModeLine& line, Real factor, Complex* modes, int ny) const;

    /// Removes from a column that is its own mirror image the part that no real field has. Left
    /// alone, it would grow from round-off, unseen by the terms that hold the field in bounds.
    void makeHermitian(const ModeLayout& layout, int m) const;

private:
    Buffer<Real> values_;
};

} // namespace pfc
