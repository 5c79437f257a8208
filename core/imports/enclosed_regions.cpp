// A watershed of the distance from the lines cuts the picture at every narrow place. The pieces are
// then joined again, the widest openings first, unless most of their border is a line, or the
// opening is under a third of their width.
#include "core/imports/enclosed_regions.h"

#include <algorithm>
#include <unordered_map>

namespace pfc {
namespace {

/// Distances are chamfer distances, in which a step along an axis is 3, and a diagonal one 4.
constexpr int chamferStep = 3;

GridArray<int> distanceFromLines(const GridArray<char>& isLine)
{
    const int nx = isLine.nx();
    const int ny = isLine.ny();
    GridArray<int> distance(isLine.grid(), chamferStep * (nx + ny));
    for (const int way : {1, -1})
        for (int j = way > 0 ? 0 : ny - 1; j >= 0 && j < ny; j += way)
            for (int i = way > 0 ? 0 : nx - 1; i >= 0 && i < nx; i += way) {
                int& own = distance(i, j) = isLine(i, j) ? 0 : distance(i, j);
                const auto from = [&](int column, int row, int step) {
                    if (column >= 0 && column < nx && row >= 0 && row < ny)
                        own = std::min(own, distance(column, row) + step);
                };
                from(i - way, j, chamferStep);
                from(i, j - way, chamferStep);
                from(i - 1, j - way, 4);
                from(i + 1, j - way, 4);
            }
    return distance;
}

/// A basin round each summit of the distance that stands at least a pixel above its saddles.
LabelMap basinsOf(const GridArray<int>& distances)
{
    const std::span<const int> distance = distances.values();
    std::vector<std::vector<int>> levels(std::ranges::max(distance) + 1);
    for (int index = 0; index < std::ssize(distance); ++index)
        if (distance[index] > 0)
            levels[distance[index]].push_back(index);
    DisjointSets sets(distance.size()); // each is named after its summit
    for (int level = static_cast<int>(levels.size()) - 1; level > 0; --level) {
        checkCancelled();
        const auto meet = [&](int one, int other) {
            const auto [low, high] = std::ranges::minmax(
                {sets.of(other), sets.of(one)}, {}, [&](int summit) { return distance[summit]; });
            if (distance[other] >= level && low != high && distance[low] - level < chamferStep)
                sets.add(high, low);
        };
        // Each pixel goes uphill first, or a basin would run along a straight line into the next.
        for (const int index : levels[level]) {
            int highest = index;
            forNeighbours(index, distances.grid(), [&](int other) {
                highest = distance[other] > distance[highest] ? other : highest;
            });
            meet(index, highest);
        }
        for (const int index : levels[level])
            forNeighbours(index, distances.grid(), [&](int other) { meet(index, other); });
    }
    LabelMap basins = LabelMap::unfilled(distances.grid());
    for (int index = 0; index < std::ssize(distance); ++index)
        basins.values()[index] = distance[index] > 0 ? sets.of(index) : -1;
    return basins;
}

struct Border {
    int drawn = 0; ///< its pixels that lie on a line
    int open = 0;
    int widest = 0; ///< the greatest distance from a line along it
};

} // namespace

LabelMap enclosedRegions(const GridArray<char>& isLine)
{
    const GridArray<int> distances = distanceFromLines(isLine);
    LabelMap labels = basinsOf(distances);
    const int count = renumber(labels);
    if (count == 0)
        return labels;
    LabelMap spread = labels;
    spreadLabels(spread);

    std::vector<std::unordered_map<int, Border>> borders(count);
    forEachPair(labels.grid(), [&, basin = spread.values()](int one, int other) {
        if (basin[one] == basin[other])
            return;
        const int distance = std::min(distances.values()[one], distances.values()[other]);
        Border& border = borders[basin[one]][basin[other]];
        ++(distance == 0 ? border.drawn : border.open);
        border.widest = std::max(border.widest, distance);
        borders[basin[other]][basin[one]] = border;
    });
    std::vector<std::array<int, 3>> openings;
    for (int basin = 0; basin < count; ++basin)
        for (const auto& [other, border] : borders[basin])
            if (other > basin && border.open > 0)
                openings.push_back({-border.widest, basin, other});
    std::ranges::sort(openings);

    std::vector<int> summits(count);
    for (std::size_t index = 0; index < labels.size(); ++index)
        if (const int basin = labels.values()[index]; basin >= 0)
            summits[basin] = std::max(summits[basin], distances.values()[index]);

    DisjointSets regions(count);
    for (const auto& [width, first, second] : openings) {
        const auto [small, large] = std::ranges::minmax({regions.of(first), regions.of(second)}, {},
                                                        [&](int n) { return borders[n].size(); });
        const bool isGap = 3 * -width < std::min(summits[small], summits[large]);
        if (small == large || isGap || borders[large][small].drawn > borders[large][small].open)
            continue;
        regions.add(large, small);
        summits[large] = std::max(summits[large], summits[small]);
        for (const auto& [other, border] : std::exchange(borders[small], {})) {
            borders[other].erase(small);
            if (other == large)
                continue;
            Border& sum = borders[large][other];
            sum.drawn += border.drawn;
            sum.open += border.open;
            borders[other][large] = sum;
        }
    }
    for (int& label : labels.values())
        label = label < 0 ? -1 : regions.of(label);

    dropSlivers(labels); // which lines enclose where they meet, or run double
    spreadLabels(labels);
    return labels;
}

} // namespace pfc
