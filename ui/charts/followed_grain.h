#pragma once

#include "core/analysis/analysis.h"

namespace pfc {

/// A grain that the user has picked. Its past stays when it is gone.
struct FollowedGrain {
    int id = -1;
    std::optional<Grain> grain;
    std::vector<Point> areas; ///< (time, area)

    /// That of the atom nearest to a position, or none in a liquid.
    static std::optional<FollowedGrain> at(Point position, const Analysis& analysis);
    void update(const Analysis& analysis);
};

} // namespace pfc
