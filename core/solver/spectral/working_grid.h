#pragma once

#include "core/solver/solver.h"
#include "core/solver/spectral/stored_spectrum.h"

namespace pfc {

/// The same box, divided into nx × ny cells.
inline Box regridded(const Box& box, int nx, int ny)
{
    if (nx == box.nx && ny == box.ny)
        return box;
    return {nx, ny, box.width() / nx, box.height() / ny, box.shear};
}

/// The coarsest grid that still resolves the field, never finer than the medium's. It is judged by
/// the share of the field that lies near or beyond the grid's largest wave number. `h` is the
/// spectrum on the grid `working`.
template <class Real>
Box chooseWorkingGrid(const Medium& medium, const Box& working, const StoredSpectrum<Real>& h);

} // namespace pfc
