#pragma once

#include "core/crystal/lattice.h"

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

    /// A z within the box. A plane draws no number for it.
    double nextDepth(const Box& box) { return box.nz > 1 ? next() * box.depth() : 0; }
    /// Any orientation, each as likely as another. None unless the box has three dimensions.
    std::optional<Turn> nextTurnInSpace(const Box& box)
    {
        return box.nz > 1 ? std::optional(nextTurn()) : std::nullopt;
    }

private:
    Turn nextTurn();

    std::uint64_t sceneSeed_;
    std::uint64_t ownSeed_;
    std::uint64_t counter_ = 0;
};

} // namespace pfc
