#pragma once

#include "core/base/grid_array.h"
#include "core/grid/box.h"

#include <algorithm>
#include <complex>
#include <optional>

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

/// Half of the Fourier coefficients h = FFT ψ / (nx ny nz) of a real field. Row m is the column of
/// modes with m periods along x, from 0 to nx/2. Its entry n + ny p has signedMode(n, ny) periods
/// along y and signedMode(p, nz) along z.
template <class Real>
struct HalfSpectrum : GridArray<std::complex<Real>> {
    GridSize fieldGrid;

    /// All zero. It leaves out the columns that the grid `keptOn` could not hold.
    explicit HalfSpectrum(GridSize field, std::optional<GridSize> keptOn = {})
        : GridArray<std::complex<Real>>(field.rows(),
                                        SharedModes(field.nx, keptOn.value_or(field).nx).positive),
          fieldGrid(field)
    {
    }
};

// Real is float or double. The transforms are threaded, and may be called from any thread.

template <class Real>
HalfSpectrum<Real> toSpectrum(const GridArray<Real>& field, std::optional<GridSize> keptOn = {});

/// The field on its own grid, or on another. Modes that the other lacks are dropped.
template <class Real>
GridArray<Real> toField(const HalfSpectrum<Real>& spectrum, std::optional<GridSize> grid = {});

/// The same field on another grid of the same box.
inline Field resampled(const Field& field, GridSize grid)
{
    return field.grid() == grid ? field : toField(toSpectrum(field, grid), grid);
}

/// The smallest length from n up that transforms fast.
int fastLengthFrom(int n);
/// The fast length nearest to n.
int fastLengthNear(int n);
/// Whether n has a prime factor above 13, which makes its transform several times slower.
bool isSlowLength(int n);

} // namespace pfc
