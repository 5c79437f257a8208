#pragma once

#include "core/base/point.h"

#include <cstdint>

namespace pfc {

/// Random numbers that are the same on every platform, and can be drawn in any order.
class Random {
public:
    Random(std::uint64_t sceneSeed, int ownSeed);

    /// Number `index` of a stream, in (0, 1).
    double uniform(std::uint64_t index) const;
    /// With mean 0 and variance 1.
    double gaussian(std::uint64_t index) const;
    /// The next uniform number, from a stream apart from the indexed ones.
    double next() { return uniform(--counter_); }

    struct Turn {
        double angle; ///< in radians
        Point axis;
    };
    /// Any orientation in space, each as likely as another.
    Turn nextTurn();

private:
    std::uint64_t sceneSeed_;
    std::uint64_t ownSeed_;
    std::uint64_t counter_ = 0;
};

} // namespace pfc
