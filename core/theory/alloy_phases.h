#pragma once

#include <vector>

namespace pfc {

/// A range of compositions over which the same phases are stable.
struct MixtureBand {
    double low = 0;
    double high = 0;
    bool solidAtLow = false;
    bool solidAtHigh = false;
    bool splits = false; ///< into the two phases at its ends

    int solids() const { return (solidAtLow ? 1 : 0) + (solidAtHigh ? 1 : 0); }
};

/// The one that holds c, or the nearest.
inline MixtureBand bandAt(const std::vector<MixtureBand>& bands, double c)
{
    for (const MixtureBand& band : bands)
        if (c < band.high)
            return band;
    return bands.back();
}

/// The binary alloy in one mode, in two dimensions.
struct Alloy {
    double r = 0;
    double r2 = 0;
    double eta = 0;
    double w = 0;
    double u = 1;

    /// From c = −1 to 1, to within 0.005, with ψ free to come and go at a potential μ ≥ 0.
    std::vector<MixtureBand> bands(double mu) const;
};

} // namespace pfc
