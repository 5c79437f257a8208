#pragma once

#include "core/base/grid_array.h"

#include <array>
#include <cmath>

namespace pfc {

/// Lagrange interpolation through eight cells. At dx = π/4 it moves a lattice to 1e-4.
struct Interpolator {
    static constexpr int points = 8;
    int first; ///< the unwrapped index of the first of them
    std::array<double, points> weights;

    explicit Interpolator(double index)
        : first(static_cast<int>(std::floor(index)) - points / 2 + 1), weights{}
    {
        const double x = index - first;
        for (int k = 0; k < points; ++k) {
            double above = 1;
            double below = 1;
            for (int other = 0; other < points; ++other) {
                above *= other == k ? 1 : x - other;
                below *= other == k ? 1 : k - other;
            }
            weights[k] = above / below;
        }
    }

    /// The value in row j, which wraps.
    template <class T>
    double alongRow(const GridArray<T>& field, int j) const
    {
        const T* row = field.row(wrap(j, field.rows()));
        const bool inside = first >= 0 && first + points <= field.nx();
        double sum = 0;
        for (int k = 0; k < points; ++k)
            sum += weights[k] * row[inside ? first + k : wrap(first + k, field.nx())];
        return sum;
    }
};

/// The field between its cells.
inline double interpolate(const ExactField& field, double i, double j)
{
    const Interpolator x(i);
    const Interpolator y(j);
    double sum = 0;
    for (int k = 0; k < Interpolator::points; ++k)
        sum += y.weights[k] * x.alongRow(field, y.first + k);
    return sum;
}

} // namespace pfc
