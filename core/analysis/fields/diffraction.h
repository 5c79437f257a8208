#pragma once

#include "core/grid/box.h"
#include "core/grid/fourier.h"

#include <vector>

// The structure factor S(k) = |FFT ψ|² dx dy / (nx ny), without k = 0.
namespace pfc {

/// (k, S) averaged over rings of the given width, up to `highest`. Each k is the mean of its ring's
/// modes, and rings with none are left out. A width of 0 takes the spacing of the box's modes.
std::vector<Point> radialStructureFactor(const HalfSpectrum<float>& spectrum, const Box& box,
                                         double width = 0, double highest = 3);

/// The pattern covers |kx|, |ky| ≤ this.
inline constexpr double diffractionReach = 2.4;

/// S(k) on a square grid with k = 0 in cell (nx/2, ny/2), blurred just enough for a Bragg peak to
/// be seen. It has one row if the box has.
Field diffractionPattern(const HalfSpectrum<float>& spectrum, const Box& box);

} // namespace pfc
