#pragma once

#include "core/solver/solver.h"
#include "core/solver/spectral/mode_kernels.h"
#include "core/solver/spectral/stored_spectrum.h"

namespace pfc {

/// The narrowest band that still resolves the fields, on a grid that is never finer than the
/// medium's. It is judged by the share of a field that lies near or beyond the band's edge. `sums`
/// are over all their modes, and `speed` is their relative change in unit time.
template <class Real>
WorkingGrid chooseWorkingGrid(const Medium& medium, const ModeLayout& inUse,
                              std::span<const StoredSpectrum<Real>* const> spectra,
                              const SpectrumSums& sums, double speed);

} // namespace pfc
