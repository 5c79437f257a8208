#pragma once

#include <optional>

namespace pfc {

/// The ends of a common tangent, for ψ₀ > 0. Those for ψ₀ < 0 are their mirror images.
struct TieLine {
    double low = 0;  ///< the density of the more ordered phase
    double high = 0; ///< the density of the other
    double mu = 0;   ///< the tangent's slope
};

// Each is empty where the two phases do not coexist.
std::optional<TieLine> oneModeTriangularLiquid(double r);
std::optional<TieLine> oneModeStripeTriangular(double r);
/// The periodic and the uniform phase of the 1D model.
std::optional<TieLine> oneModeStripeLiquid(double r);
/// What a simulation follows. Takes a few milliseconds.
std::optional<TieLine> convergedTriangularLiquid(double r);

// The same for bcc, even where hcp is more stable.
std::optional<TieLine> oneModeBccLiquid(double r);
std::optional<TieLine> convergedBccLiquid(double r);

} // namespace pfc
