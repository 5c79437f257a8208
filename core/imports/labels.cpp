#include "core/imports/labels.h"

#include <algorithm>

namespace pfc {
namespace {

/// Spreads the values that are not negative over the rest, with `next` applied at each step.
template <class Next>
void spreadOver(GridArray<int>& map, const Next& next)
{
    const std::span<int> values = map.values();
    std::vector<int> front;
    forEachPair(map.grid(), [&](int one, int other) {
        if ((values[one] < 0) != (values[other] < 0))
            front.push_back(values[one] < 0 ? other : one);
    });
    for (std::vector<int> later; !front.empty(); later.clear()) {
        checkCancelled();
        for (const int from : front)
            forNeighbours(from, map.grid(), [&](int to) {
                if (values[to] < 0) {
                    values[to] = next(values[from]);
                    later.push_back(to);
                }
            });
        front.swap(later);
    }
}

} // namespace

std::vector<std::pair<int, int>> likeAcrossEdges(GridSize size,
                                                 const std::function<bool(int, int)>& areAlike)
{
    std::vector<std::pair<int, int>> pairs;
    const auto tryAxis = [&](int length, int step, int lines, int lineStep) {
        const std::size_t before = pairs.size();
        std::size_t inside = 0;
        for (int line = 0; line < lines && length > 2; ++line) {
            const int first = line * lineStep;
            const int last = first + (length - 1) * step;
            inside += areAlike(first, first + step) && areAlike(last, last - step) ? 1 : 0;
            if (areAlike(first, last))
                pairs.emplace_back(first, last);
        }
        if (5 * (pairs.size() - before) < 4 * inside)
            pairs.resize(before);
    };
    tryAxis(size.nx, 1, size.ny, size.nx);
    tryAxis(size.ny, size.nx, size.nx, 1);
    return pairs;
}

LabelMap labelsOf(DisjointSets& sets, GridSize size)
{
    LabelMap labels = LabelMap::unfilled(size);
    for (int index = 0; int& label : labels.values())
        label = sets.of(index++);
    renumber(labels);
    return labels;
}

int renumber(LabelMap& labels)
{
    std::vector<int> numbers(std::ranges::max(labels.values()) + 1, -1);
    int count = 0;
    for (int& label : labels.values())
        if (label >= 0)
            label = numbers[label] >= 0 ? numbers[label] : numbers[label] = count++;
    return count;
}

void spreadLabels(LabelMap& labels)
{
    spreadOver(labels, std::identity());
}

GridArray<int> stepsFrom(GridSize size, const std::function<bool(int)>& isSource)
{
    auto steps = GridArray<int>::unfilled(size);
    for (int index = 0; int& step : steps.values())
        step = isSource(index++) ? 0 : -1;
    spreadOver(steps, [](int step) { return step + 1; });
    std::ranges::replace(steps.values(), -1, INT_MAX);
    return steps;
}

GridArray<int> stepsFromEdges(const LabelMap& labels)
{
    return stepsFrom(labels.grid(), [&, values = labels.values()](int index) {
        bool touches = false;
        forNeighbours(index, labels.grid(),
                      [&](int other) { touches = touches || values[other] != values[index]; });
        return touches;
    });
}

void wearDown(LabelMap& labels, double steps)
{
    const GridArray<int> depths = stepsFromEdges(labels);
    for (std::size_t index = 0; index < labels.size(); ++index)
        if (depths.values()[index] < steps)
            labels.values()[index] = -1;
}

std::vector<int> areasOf(const LabelMap& labels)
{
    std::vector<int> areas(std::ranges::max(labels.values()) + 1);
    for (const int label : labels.values())
        if (label >= 0)
            ++areas[label];
    return areas;
}

int typicalOf(const std::vector<int>& sizes, const std::vector<int>& areas)
{
    std::vector<std::pair<int, int>> regions;
    regions.reserve(areas.size());
    for (std::size_t n = 0; n < areas.size(); ++n)
        regions.emplace_back(sizes[n], areas[n]);
    double total = std::accumulate(areas.begin(), areas.end(), 0.0);
    if (const auto largest = std::ranges::max_element(regions, {}, &std::pair<int, int>::second);
        regions.size() > 10 && largest->second < 0.9 * total) {
        total -= largest->second;
        regions.erase(largest);
    }
    std::ranges::sort(regions);
    double sum = 0;
    for (const auto& [size, area] : regions) {
        sum += area;
        if (2 * sum >= total)
            return size;
    }
    return 0;
}

void dropRegions(LabelMap& labels, const std::function<bool(int)>& isDropped)
{
    std::vector<char> dropped(std::ranges::max(labels.values()) + 1);
    for (int label = 0; label < std::ssize(dropped); ++label)
        dropped[label] = isDropped(label) ? 1 : 0;
    for (int& label : labels.values())
        label = label < 0 || dropped[label] != 0 ? -1 : label;
}

void dropSlivers(LabelMap& labels)
{
    renumber(labels);
    const std::vector<int> areas = areasOf(labels);
    const int leastArea = std::max(typicalOf(areas, areas) / 150, 3);
    dropRegions(labels, [&](int label) { return areas[label] < leastArea; });
}

std::vector<std::vector<int>> neighboursOf(const LabelMap& labels, int count, bool acrossEdges)
{
    std::vector<std::vector<int>> neighbours(count);
    const auto add = [&](int own, int other) {
        if (neighbours[own].empty() || neighbours[own].back() != other)
            neighbours[own].push_back(other);
    };
    const int margin = acrossEdges ? 0 : 1;
    for (int j = 0; j < labels.ny(); ++j)
        for (int i = 0; i < labels.nx(); ++i)
            for (const int other : {i + margin < labels.nx() ? labels.periodic(i + 1, j) : -1,
                                    j + margin < labels.ny() ? labels.periodic(i, j + 1) : -1})
                if (const int own = labels(i, j); own != other && std::min(own, other) >= 0) {
                    add(own, other);
                    add(other, own);
                }
    for (std::vector<int>& others : neighbours) {
        std::ranges::sort(others);
        others.erase(std::unique(others.begin(), others.end()), others.end());
    }
    return neighbours;
}

} // namespace pfc
