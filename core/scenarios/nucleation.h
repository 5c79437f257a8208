#pragma once

#include "core/base/numbers.h"

#include <numbers>
#include <optional>

namespace pfc {

/// Classical theory for a round triangular crystal of radius R in its liquid:   ΔF = 2πRγ − πR²Δ.
struct Nucleation {
    double surfaceEnergy = 0; ///< γ
    /// Δ: the grand potential per area of the liquid, less that of a crystal with the same chemical
    /// potential. It is positive in a liquid that would freeze.
    double gain = 0;

    static constexpr Range temperatures{-0.6, -0.1};
    /// None if r is not among the `temperatures`, or no crystal has the liquid's chemical
    /// potential.
    static std::optional<Nucleation> of(double r, double liquidDensity);

    double edgeCost(double radius) const { return 2 * std::numbers::pi * radius * surfaceEnergy; }
    double areaGain(double radius) const { return std::numbers::pi * radius * radius * gain; }
    double criticalRadius() const { return surfaceEnergy / gain; }
};

} // namespace pfc
