#pragma once

#include "core/scene/shape.h"
#include "core/solver/box.h"

namespace pfc {

struct CoveredCell {
    int i;
    int j;
    float weight; ///< from 0 to 1
};

/// The cells under a shape, each once.
using Coverage = std::vector<CoveredCell>;

Coverage cover(const Shape& shape, double edge, const Box& grid);

/// A shape's centre, or its first point.
Point anchor(const Shape& shape, const Box& grid);

} // namespace pfc
