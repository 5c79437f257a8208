#pragma once

#include "core/scene/properties.h"

#include <algorithm>

namespace pfc {

/// How the shapes of a scene change when they are moved, or when the scene gets another grid.
struct Remapping {
    Point factor{1, 1, 1}; ///< on positions
    Point offset;
    bool scalesSizes = false; ///< whether sizes follow the factor too
    double more = 1;          ///< the factor on the number of grains that fill the box
    Box from;                 ///< the grid as it was
    bool fillsBox = false;    ///< whether the shape of the fill at hand covers the whole box

    void place(Point& p) const
    {
        p = Point{p.x * factor.x, p.y * factor.y, p.z * factor.z} + offset;
    }
    void resize(double& length) const
    {
        length *= scalesSizes ? from.sideOf(factor.x * factor.y * factor.z) : 1;
    }
    void multiply(int& count) const
    {
        count = static_cast<int>(
            std::clamp<double>(std::round(count * more), std::min(count, 1), limits::shapes));
    }
};

/// Changes the spacing along an axis, so that a whole number of periods fits into the box.
inline void fitPeriods(Box& grid, int axis, double period)
{
    const int cells = grid.*axisCells[axis];
    double& spacing = grid.*axisSpacings[axis];
    spacing = std::max(1.0, std::round(cells * spacing / period)) * period / cells;
}

} // namespace pfc
