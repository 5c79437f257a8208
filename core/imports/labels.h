#pragma once

#include "core/base/disjoint_sets.h"
#include "core/base/grid_array.h"
#include "core/base/job.h"
#include "core/base/point.h"

#include <climits>
#include <functional>

// Maps in which each pixel has the number of its region, or −1 for none. They do not wrap round.
namespace pfc {

using LabelMap = GridArray<int>;

/// Calls visit(index) for each of the up to four pixels beside pixel `index`.
template <class Visit>
void forNeighbours(int index, GridSize size, const Visit& visit)
{
    const int i = index % size.nx;
    if (i + 1 < size.nx)
        visit(index + 1);
    if (i > 0)
        visit(index - 1);
    if (index + size.nx < size.nx * size.ny)
        visit(index + size.nx);
    if (index >= size.nx)
        visit(index - size.nx);
}

/// Calls visit(index, index) once for each two pixels that lie side by side.
template <class Visit>
void forEachPair(GridSize size, const Visit& visit)
{
    for (int j = 0; j < size.ny; ++j) {
        checkCancelled();
        for (int i = 0, index = j * size.nx; i < size.nx; ++i, ++index) {
            if (i + 1 < size.nx)
                visit(index, index + 1);
            if (j + 1 < size.ny)
                visit(index, index + size.nx);
        }
    }
}

/// The same for the pairs whose step(index, index) is below `most`, the smallest steps first. If
/// regions are joined in this order, the insides of two are whole before their means are compared,
/// however blurred their boundary is.
template <class Step, class Visit>
void forPairsInOrder(GridSize size, double most, const Step& step, const Visit& visit)
{
    std::vector<std::vector<std::pair<int, int>>> levels(256);
    forEachPair(size, [&](int one, int other) {
        if (const double share = step(one, other) / most; share < 1)
            levels[static_cast<int>(255 * std::sqrt(share))].emplace_back(one, other);
    });
    for (const auto& level : levels) {
        checkCancelled();
        for (const auto& [one, other] : level)
            visit(one, other);
    }
}

/// The pairs of pixels that are alike across the edges of a map, along each axis on which it
/// repeats, as the picture of a simulation does. There, opposite edges match as well as two
/// neighbouring lines do.
std::vector<std::pair<int, int>> likeAcrossEdges(GridSize size,
                                                 const std::function<bool(int, int)>& areAlike);

/// A region for each set of pixels.
LabelMap labelsOf(DisjointSets& sets, GridSize size);
/// Numbers the regions from 0 without gaps, and returns how many there are.
int renumber(LabelMap& labels);
/// Gives each pixel that has no label the label of the nearest one that has.
void spreadLabels(LabelMap& labels);
/// For each pixel, the steps to the nearest at which isSource(index) holds, or INT_MAX.
GridArray<int> stepsFrom(GridSize size, const std::function<bool(int)>& isSource);
/// For each pixel, the steps to the nearest that touches another label.
GridArray<int> stepsFromEdges(const LabelMap& labels);

/// Takes its label from each pixel that lies under so many steps from another label.
void wearDown(LabelMap& labels, double steps);

/// The pixels of each region.
std::vector<int> areasOf(const LabelMap& labels);
/// The size of the region that a typical pixel lies in. The largest region is left out if there are
/// many others, since it may be a background.
int typicalOf(const std::vector<int>& sizes, const std::vector<int>& areas);
/// Takes its label from each region for which isDropped(label) holds.
void dropRegions(LabelMap& labels, const std::function<bool(int)>& isDropped);
/// Drops the regions that are minute beside the typical one.
void dropSlivers(LabelMap& labels);
/// For each region, the others that it touches, also across the edges of the map.
std::vector<std::vector<int>> neighboursOf(const LabelMap& labels, int count, bool acrossEdges);

/// The grains that were found in a file.
struct GrainMap {
    LabelMap labels; ///< −1 is liquid, and row 0 is the bottom one
    int count = 0;
    std::vector<float> angles;    ///< of each grain in degrees, or empty if the file has none
    std::vector<bool> areTilted;  ///< for each grain, whether its angle only roughly stands for it
    Point pixel{1, 1};            ///< its width and height
    bool isInMicrometres = false; ///< otherwise only their ratio counts
};

} // namespace pfc
