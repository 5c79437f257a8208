#pragma once

#include "core/solver/dispersion.h"
#include "core/solver/solver.h"

namespace pfc {

/// The kicks of one step. Each depends on the seed, the step's number and the mode alone.
struct ThermalNoise {
    Medium medium; ///< with the box on which the solver works
    std::uint64_t seed = 0;
    std::int64_t step = 0;
    double dt = 0;
    /// With a shift, the kick is that of an Ornstein–Uhlenbeck process which relaxes at the rate
    /// M (w + shift) during the step. Without, it is that of an Euler step.
    std::optional<double> shift;
    Dispersion<float> dispersion{medium.model, 0};

    /// The room for the real parts of a line's kicks, and that for the imaginary parts behind it.
    static int roomFor(int ny) { return ny + 16; }
    /// Writes the kicks of the modes with m periods along x and p along z, or returns false if
    /// there are none. A column that is its own mirror image must be made Hermitian after.
    bool kick(int m, int p, float* kicks) const;
};

/// Whether column m of a half spectrum is its own mirror image: kx = 0, or the Nyquist column.
constexpr bool isSelfConjugate(int m, int nx)
{
    return m == 0 || 2 * m == nx;
}

} // namespace pfc
