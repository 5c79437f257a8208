#pragma once

#include "core/base/numbers.h"
#include "core/base/point.h"

#include <map>
#include <string>
#include <vector>

namespace pfc {

/// A free energy as a user types it. The values of its parameters belong to the Model.
struct Formula {
    static constexpr std::size_t mostParameters = 16;
    static constexpr std::size_t mostPoints = 5000;
    static constexpr Range parameterRange{-1e4, 1e4};

    std::string w = "r + (1 - k^2)^2";
    std::string f = "psi^4/4";
    std::vector<std::string> parameters;
    /// What the sliders of some of them span, as x and y.
    std::map<std::string, Point> ranges;
    /// (q, S) of a measured liquid, in rising order of q. The formula may call it as S(q).
    std::vector<Point> structureFactor;

    bool operator==(const Formula&) const = default;
};

} // namespace pfc
