#pragma once

#include "core/base/grid_array.h"

#include <algorithm>
#include <array>
#include <optional>

// Regions of a periodic field.
namespace pfc {

struct Cell {
    int i = 0;
    int j = 0;
};

inline constexpr std::array<Cell, 4> sides{{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}};

/// Calls visit(cells) for each connected region where inside(value) holds. The cells are not
/// wrapped, so a region that crosses an edge of the box stays in one piece. `steps` lead from a
/// cell to those that it connects to.
template <class Inside, class Visit>
void forEachRegion(const Field& field, const Inside& inside, const Visit& visit,
                   std::span<const Cell> steps = sides)
{
    GridArray<char> seen(field.grid());
    std::vector<Cell> region;
    const auto reach = [&](Cell cell) {
        const int i = wrap(cell.i, field.nx());
        const int j = wrap(cell.j, field.ny());
        if (seen(i, j) || !inside(field(i, j)))
            return;
        seen(i, j) = 1;
        region.push_back(cell);
    };
    for (int j = 0; j < field.ny(); ++j)
        for (int i = 0; i < field.nx(); ++i) {
            region.clear();
            reach({i, j});
            std::size_t next = 0;
            while (next < region.size()) {
                const Cell from = region[next++];
                for (const Cell step : steps)
                    reach({from.i + step.i, from.j + step.j});
            }
            if (!region.empty())
                visit(region);
        }
}

inline std::optional<double> medianWhere(const Field& field, const Field& mask, float low,
                                         float high, double quantile = 0.5)
{
    std::vector<float> values;
    for (std::size_t n = 0; n < field.size(); ++n)
        if (mask.values()[n] >= low && mask.values()[n] <= high)
            values.push_back(field.values()[n]);
    if (values.empty())
        return std::nullopt;
    const auto middle =
        values.begin() + static_cast<std::ptrdiff_t>(quantile * static_cast<double>(values.size()));
    std::ranges::nth_element(values, middle);
    return *middle;
}

} // namespace pfc
