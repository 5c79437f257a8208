#pragma once

#include "core/grid/box.h"
#include "core/scene/command.h"
#include "core/scene/shape.h"

namespace pfc {

struct CoveredCell {
    int i;
    int j;        ///< the row of the field
    float weight; ///< from 0 to 1
};

/// The cells under a shape, each once.
using Coverage = std::vector<CoveredCell>;

Coverage cover(const Paint& paint, const Box& grid);
inline Coverage cover(const Shape& shape, double edge, const Box& grid)
{
    return cover(Paint{shape, {}, edge}, grid);
}

/// In rising order: the rows that cover() may touch.
std::vector<int> rowsUnder(const Paint& paint, const Box& grid);

/// For each cell, how far it is to where the labels change, or a large number beyond `reach`.
Field distanceToChange(const Field& labels, double reach, const Box& grid);

/// A shape's centre, or its first point.
Point anchor(const Shape& shape, const Box& grid);

} // namespace pfc
