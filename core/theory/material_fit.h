#pragma once

#include "core/base/point.h"

#include <string>
#include <vector>

namespace pfc {

/// The model liquid 1/S = 1/peak + λ (q₀² − q²)² that matches the main peak of a measured S(q).
struct MaterialFit {
    double q0 = 0;
    double peak = 0;
    double lambda = 0;
    double from = 0; ///< the range of q that was fitted
    double to = 0;
    int points = 0;
    double residual = 0; ///< the root mean square of S_fit / S − 1 over those points
    /// Why the table may be no liquid's S(q), or the model suits the liquid badly.
    std::vector<std::string> warnings;

    double structureFactor(double q) const;
    /// The model's unit of length, in the inverse of the unit of q.
    double unitLength() const { return 1 / q0; }
    /// r + 3ψ₀²: how far the liquid is from its spinodal.
    double spinodalDistance() const;
};

/// Fits the main peak down to half its height, or as far as the form holds. `table` holds (q, S) in
/// rising order of q. Throws InputError if it has no peak, or holds S − 1.
MaterialFit fitMaterial(const std::vector<Point>& table);

} // namespace pfc
