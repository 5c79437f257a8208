#pragma once

#include "core/base/point.h"

#include <optional>
#include <vector>

namespace pfc {

/// A straight line through a part of one curve. For a power law, it is the line of log y on log x.
struct SlopeFit {
    bool isPowerLaw = false;
    double from = 0; ///< the x of the first and of the last point that were used
    double to = 0;
    double slope = 0;
    double intercept = 0;
    /// The standard error of the slope, given that neighbouring points stray together. It says how
    /// well this curve fixes the slope, and nothing of how another seed would differ.
    double error = 0;

    double operator()(double x) const;
};

/// Takes the points with from ≤ x ≤ to, which for a power law must be positive. None if they are
/// under three, or all at one x.
std::optional<SlopeFit> fitSlope(const std::vector<Point>& curve, double from, double to,
                                 bool isPowerLaw);

} // namespace pfc
