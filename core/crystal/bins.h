#pragma once

#include "core/base/grid_array.h"
#include "core/grid/box.h"

#include <algorithm>
#include <array>
#include <utility>

namespace pfc {

/// Points of a periodic box, sorted so that those near a place are found at once.
class Bins {
public:
    Bins(std::vector<Point> points, const Box& box, double reach)
        : points_(std::move(points)), box_(box), reach_(reach)
    {
        const std::array lengths{box.width() / std::hypot(1.0, box.shear), box.height(),
                                 box.depth()};
        for (int axis = 0; axis < box.dimensions(); ++axis) {
            counts_[axis] =
                static_cast<int>(std::clamp(lengths[axis] / std::max(reach, 7.0), 1.0, 1e5));
            spans_[axis] =
                static_cast<int>(std::min(std::ceil(reach * counts_[axis] / lengths[axis]), 4.0));
        }
        first_.assign(static_cast<std::size_t>(counts_[0]) * counts_[1] * counts_[2], -1);
        for (Point& point : points_) {
            const auto [bin, shift] = wrapped(binOf(point));
            point = point - shift;
            next_.push_back(std::exchange(first_[bin], static_cast<int>(next_.size())));
        }
    }

    /// Calls visit(index, offset) for each point, and each image of one, within the reach.
    template <class Visit>
    void forNear(Point place, const Visit& visit) const
    {
        const std::array<int, 3> own = binOf(place);
        for (int k = -spans_[2]; k <= spans_[2]; ++k)
            for (int j = -spans_[1]; j <= spans_[1]; ++j)
                for (int i = -spans_[0]; i <= spans_[0]; ++i) {
                    const auto [bin, shift] = wrapped({own[0] + i, own[1] + j, own[2] + k});
                    for (int n = first_[bin]; n >= 0; n = next_[n])
                        if (const Point offset = points_[n] + shift - place;
                            dot(offset, offset) < reach_ * reach_)
                            visit(n, offset);
                }
    }

private:
    std::array<int, 3> binOf(Point p) const
    {
        const Point cell = box_.cell(p);
        const auto along = [](double share, int count) {
            return static_cast<int>(std::floor(share * count));
        };
        return {along(cell.x / box_.nx, counts_[0]), along(cell.y / box_.ny, counts_[1]),
                along(cell.z / box_.nz, counts_[2])};
    }

    /// The bin inside the box, and the way from it to the one that was asked for.
    std::pair<int, Point> wrapped(std::array<int, 3> bin) const
    {
        std::array<double, 3> turns{};
        for (int axis = 0; axis < 3; ++axis) {
            if (bin[axis] < 0 || bin[axis] >= counts_[axis]) {
                turns[axis] = std::floor(1.0 * bin[axis] / counts_[axis]);
                bin[axis] = wrap(bin[axis], counts_[axis]);
            }
        }
        return {bin[0] + counts_[0] * (bin[1] + counts_[1] * bin[2]),
                box_.position(turns[0] * box_.nx, turns[1] * box_.ny, turns[2] * box_.nz)};
    }

    std::vector<Point> points_;
    Box box_;
    double reach_;
    std::array<int, 3> counts_{1, 1, 1};
    std::array<int, 3> spans_{};
    std::vector<int> first_; ///< each bin is a list, through next_
    std::vector<int> next_;
};

} // namespace pfc
