#pragma once

#include "core/analysis/analysis.h"

namespace pfc {

/// A grain or a dislocation that the user has picked. Its past stays when it is gone.
struct Followed {
    int id = -1;
    bool isDislocation = false;
    std::optional<Grain> grain;
    std::optional<Dislocation> dislocation;
    /// (time, glide, climb) of a dislocation: how far it has moved along
    /// its Burgers vector, and towards its extra rows.
    std::vector<Point> past;
    std::optional<Point> lastCentre; ///< of a grain
    std::optional<int> successor;    ///< the id of the grain that lies there, once this one is gone

    /// The dislocation at a position, if they may be picked, or else the grain there. None in a
    /// liquid.
    static std::optional<Followed> at(Point position, const Analysis& analysis,
                                      bool dislocationsToo);
    void update(const Analysis& analysis);
};

} // namespace pfc
