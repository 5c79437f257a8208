#include "core/crystal/cubic.h"

#include <algorithm>

namespace pfc {
namespace {

/// The least turn that takes one cube into another.
struct EdgeMatch {
    double trace = 0;
    std::array<int, 3> order{}; ///< the edge of the second that each edge of the first goes to
};

EdgeMatch leastTurn(const CubeAxes& a, const CubeAxes& b)
{
    EdgeMatch least;
    std::array order{0, 1, 2};
    do {
        const double trace = std::abs(dot(a[0], b[order[0]])) + std::abs(dot(a[1], b[order[1]])) +
                             std::abs(dot(a[2], b[order[2]]));
        if (trace > least.trace)
            least = {trace, order};
    } while (std::next_permutation(order.begin(), order.end()));
    return least;
}

} // namespace

double angleBetween(const CubeAxes& a, const CubeAxes& b)
{
    return std::acos(std::min((leastTurn(a, b).trace - 1) / 2, 1.0));
}

Point axisOfTurn(const CubeAxes& axes)
{
    // Each of the box's axes turns into the nearest edge. The sum of the cross products of the
    // two is the axis, times twice the sine of the angle.
    const EdgeMatch turn = leastTurn(boxAxes, axes);
    Point sum;
    for (int n = 0; n < 3; ++n) {
        const Point edge = axes[turn.order[n]];
        sum = sum + std::copysign(1.0, dot(boxAxes[n], edge)) * cross(boxAxes[n], edge);
    }
    return norm(sum) > 0 ? (1 / norm(sum)) * sum : boxAxes[2];
}

CubeAxes meanOf(CubeAxes mean, const CubeAxes& other, double share)
{
    for (Point& axis : mean) {
        const Point like =
            std::ranges::max(other, {}, [&](Point p) { return std::abs(dot(p, axis)); });
        axis = (1 - share) * axis + std::copysign(share, dot(like, axis)) * like;
        axis = (1 / norm(axis)) * axis;
    }
    return mean;
}

double likenessOf(const CubeAxes& one, const CubeAxes& other)
{
    double sum = 0;
    for (const Point a : one) {
        for (const Point b : other) {
            const double square = dot(a, b) * dot(a, b);
            sum += square * square;
        }
    }
    return (5 * sum - 9) / 6;
}

} // namespace pfc
