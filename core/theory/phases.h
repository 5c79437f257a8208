#pragma once

#include "core/theory/coexistence.h"

#include <optional>

// The phase diagram of the triangular model. It is symmetric under ψ₀ → −ψ₀.
namespace pfc {

/// The state of least free energy.
enum class Region {
    Liquid,
    LiquidCrystal, ///< in 1D, the crystal is the periodic phase
    Triangular,
    TriangularStripe,
    Stripe, ///< in 1D, the periodic phase
};

/// What becomes of a uniform liquid.
enum class LiquidState {
    Stable,
    Metastable, ///< it needs a seed
    Unstable,   ///< inside the spinodal: any disturbance grows
};

struct PhaseState {
    Region region = Region::Liquid;
    LiquidState liquid = LiquidState::Stable;
    double solidFraction = 0; ///< the ordered share of the area, by the lever rule
    /// Where two phases coexist. Its densities and μ have the sign of ψ₀.
    std::optional<TieLine> tie;
};

/// The ψ₀ ≥ 0 at which r + 3ψ₀² = 0. None for r > 0.
std::optional<double> spinodal(double r);

/// The share of the area that the phase at `tie.low` takes, from 0 to 1. Signs are ignored.
double leverRule(const TieLine& tie, double psi0);

/// In one-mode theory, except that `liquidTie`, from convergedTriangularLiquid(r), replaces its
/// liquid/crystal boundaries if given.
PhaseState phaseAt(double r, double psi0, const std::optional<TieLine>& liquidTie = std::nullopt);

/// The 1D model, in one-mode theory. Above r = −1/4 it orders continuously, at the spinodal.
PhaseState phaseAt1D(double r, double psi0);

} // namespace pfc
