#pragma once

#include "core/theory/coexistence.h"

#include <optional>
#include <span>
#include <vector>

// One side of a phase diagram. Those of the usual model are symmetric under ψ₀ → −ψ₀.
namespace pfc {

/// What becomes of a uniform liquid.
enum class LiquidState {
    Stable,
    Metastable, ///< it needs a seed
    Unstable,   ///< inside the spinodal: any disturbance grows
};

struct PhaseState {
    /// From ψ₀ = 0 outwards: 0 is the first phase, 1 its band with the next, and so on to the
    /// liquid.
    std::size_t region = 0;
    LiquidState liquid = LiquidState::Stable;
    double solidFraction = 0; ///< the ordered share of the area, by the lever rule
    /// Where two phases coexist. Its densities and μ have the sign of ψ₀.
    std::optional<TieLine> tie;
};

/// The ψ₀ ≥ 0 at which r + 3ψ₀² = 0. None for r > 0.
std::optional<double> spinodal(double r);

/// The share of the area that the phase at `tie.low` takes, from 0 to 1. Signs are ignored.
double leverRule(const TieLine& tie, double psi0);

/// `ties` are the bands between the phases, from ψ₀ = 0 outwards. One whose ends meet is a plain
/// boundary.
PhaseState phaseAmong(std::span<const TieLine> ties, double r, double psi0);
/// The same on the side of any diagram that lies towards `sign`. The ends of its ties are values of
/// sign · ψ₀. `ripplesGrow` says whether a uniform liquid is unstable.
PhaseState phaseOnSide(std::span<const TieLine> ties, double sign, double psi0, bool ripplesGrow);

/// Between stripes, crystal and liquid in one-mode theory, unless `melting` is given.
std::vector<TieLine> planarTies(double r, const std::optional<TieLine>& melting = {});
/// Between the periodic phase and the liquid of the 1D model. Above r = −1/4 it orders
/// continuously.
std::vector<TieLine> linearTies(double r);

} // namespace pfc
