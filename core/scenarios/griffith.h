#pragma once

#include "core/base/point.h"
#include "core/free_energy/model.h"

#include <cmath>
#include <optional>

namespace pfc {

/// γ of a close-packed face of the triangular crystal against its coexisting liquid. It runs a
/// small box, in some tens of milliseconds. None where the two do not coexist.
std::optional<double> surfaceEnergyAt(double r);

/// Griffith's criterion for a crystal with its rows along x, stretched along y: a crack of length
/// 2ℓ along x runs once the load is √(2γY₂ / πℓ).
struct Griffith {
    double surfaceEnergy = 0; ///< γ, of a close-packed face against the coexisting liquid
    double modulus = 0;       ///< Y₂
    std::vector<Point> loads; ///< (strain, load) of the uncut crystal, as far as the load rises

    /// None if the model has no crystal beside a liquid. It runs a few small boxes, in some tens of
    /// milliseconds.
    static std::optional<Griffith> of(const Model& model);

    double toughness() const { return std::sqrt(2 * surfaceEnergy * modulus); }
    /// None if the crystal gives way before its load is that high.
    std::optional<double> criticalStrain(double length) const;
};

} // namespace pfc
