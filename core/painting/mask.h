#pragma once

#include "core/painting/coverage.h"

#include <algorithm>
#include <cmath>

namespace pfc {

/// The mask is cut off this many edge widths out, where it is below 1e-4.
inline constexpr double reachInEdges = 5;

inline float weightAt(double outside, double edge)
{
    if (outside > reachInEdges * edge)
        return 0;
    if (outside <= -2 * reachInEdges * edge)
        return 1;
    return static_cast<float>(0.5 * (1 - std::tanh(outside / edge)));
}

/// The unwrapped indices of the cells within `reach` of `middle`, but no more than `most`.
struct Span {
    int first;
    int last;

    Span(double middle, double reach, double spacing, int most)
    {
        const double centre = middle / spacing;
        const double half = std::min(reach / spacing, most / 2.0);
        first = static_cast<int>(std::ceil(centre - half));
        last = std::min(static_cast<int>(std::floor(centre + half)), first + most - 1);
    }
};

/// A path may wrap round the box this often before the rest is cut off.
int mostTurns(const Box& grid);

} // namespace pfc
