#pragma once

#include "core/base/array2.h"
#include "core/grid/box.h"

#include <algorithm>
#include <complex>

namespace pfc {

/// The modes that transforms of two lengths have in common: the first `positive` entries of each,
/// and the last `negative`. A Nyquist mode has no sign, so it passes only between equal lengths.
struct SharedModes {
    int positive;
    int negative;

    SharedModes(int from, int to)
        : positive(from == to ? to / 2 + 1 : (std::min(from, to) + 1) / 2),
          negative((std::min(from, to) - 1) / 2)
    {
    }
};

/// Half of the Fourier coefficients h = FFT ψ / (nx ny) of a real field. Entry (n, m) has m periods
/// along x (0 … nx/2) and signedMode(n, ny) along y, so row(m) is one contiguous column of kx.
template <class Real>
using HalfSpectrum = Array2<std::complex<Real>>;

/// Real is float or double. Both transforms are threaded, and may be called from any thread.
template <class Real>
HalfSpectrum<Real> toSpectrum(const Array2<Real>& field);

/// The field on nx × ny cells, for a spectrum that was made from `fromNx` cells a row. Modes that
/// the new grid lacks are dropped and those it adds are zero, so this also resamples.
template <class Real>
Array2<Real> toField(const HalfSpectrum<Real>& spectrum, int fromNx, int nx, int ny);

template <class Real>
Array2<Real> toField(const HalfSpectrum<Real>& spectrum, int nx)
{
    return toField(spectrum, nx, nx, spectrum.nx());
}

/// The same two in any number of dimensions. A column of kx then has its layers one after another.
HalfSpectrum<float> toSpectrum(const Field& field, GridSize size);
Field toField(const HalfSpectrum<float>& spectrum, GridSize size);

/// The same field on another grid of the same box, in any number of dimensions.
Field resampled(const Field& field, GridSize from, GridSize to);

/// The smallest length from n up that transforms fast.
int fastLengthFrom(int n);
/// The fast length nearest to n.
int fastLengthNear(int n);
/// Whether n has a prime factor above 13, which makes its transform several times slower.
bool isSlowLength(int n);

} // namespace pfc
