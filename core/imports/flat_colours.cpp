#include "core/imports/flat_colours.h"

#include "core/base/typical.h"

#include <algorithm>
#include <map>
#include <set>

namespace pfc {
namespace {

/// In a picture of up to so many pixels, each may be meant as a grain.
constexpr std::size_t tinyPicture = 1024;

struct ColourPatches {
    LabelMap labels;
    std::vector<int> areas;
    std::vector<int> depths; ///< 1 for a patch that is all edge
    std::vector<Pixel> colours;
};

ColourPatches patchesOf(const GridArray<Pixel>& pixels)
{
    const auto areAlike = [values = pixels.values()](int one, int other) {
        return values[one] == values[other];
    };
    DisjointSets sets(pixels.size());
    forEachPair(pixels.grid(), [&](int one, int other) {
        if (areAlike(one, other))
            sets.join(one, other);
    });
    for (const auto& [one, other] : likeAcrossEdges(pixels.grid(), areAlike))
        sets.join(one, other);
    ColourPatches patches{labelsOf(sets, pixels.grid())};
    patches.areas = areasOf(patches.labels);
    patches.depths.resize(patches.areas.size());
    patches.colours.resize(patches.areas.size());
    const GridArray<int> steps = stepsFromEdges(patches.labels);
    for (std::size_t index = 0; index < pixels.size(); ++index) {
        const int label = patches.labels.values()[index];
        patches.depths[label] =
            std::max(patches.depths[label], std::min(steps.values()[index], longestKeptSide) + 1);
        patches.colours[label] = pixels.values()[index];
    }
    return patches;
}

/// Boundaries are drawn in the darkest colour or the lightest, and are long for their width.
std::set<Pixel> inksOf(const ColourPatches& patches, int typicalDepth)
{
    std::set<Pixel> inks;
    const auto [darkest, lightest] = std::ranges::minmax(patches.colours, {}, lightnessOf);
    for (const Pixel& ink : {darkest, lightest}) {
        double area = 0;
        int deepest = 0;
        for (std::size_t n = 0; n < patches.areas.size(); ++n) {
            area += patches.colours[n] == ink ? patches.areas[n] : 0;
            deepest = std::max(deepest, patches.colours[n] == ink ? patches.depths[n] : 0);
        }
        if (area > 60.0 * deepest * deepest && deepest <= typicalDepth)
            inks.insert(ink);
    }
    return inks;
}

/// A photograph that was enlarged without smoothing is made of thousands of equal squares.
bool areEnlargedPixels(std::vector<int> areas)
{
    if (areas.size() < 2000)
        return false;
    const int usual = medianOf(areas);
    return 2 * std::ranges::count_if(
                   areas, [=](int area) { return 4 * std::abs(area - usual) <= usual; }) >
           std::ssize(areas);
}

/// A segmenter gives the label 0 to all that lies round its particles.
void dropBackground(LabelMap& labels, const std::vector<Pixel>& colours)
{
    const auto isBlack = [&](int label) {
        return lightnessOf(colours[label]) < 3 * 256 &&
               colours[label] == std::ranges::min(colours, {}, lightnessOf);
    };
    const auto neighbours = neighboursOf(labels, static_cast<int>(colours.size()), false);
    const auto widest = std::ranges::max_element(neighbours, {}, &std::vector<int>::size);
    const auto regions =
        std::ranges::count_if(neighbours, [](const auto& others) { return !others.empty(); });
    if (const auto label = static_cast<int>(widest - neighbours.begin());
        regions > 10 && 5 * std::ssize(*widest) > 4 * regions && isBlack(label))
        dropRegions(labels, [&](int each) { return colours[each] == colours[label]; });
}

} // namespace

bool hasFlatColours(const Pixels& pixels)
{
    double alike = 0;
    double pairs = 0;
    forEachPair(pixels.values.grid(), [&, values = pixels.values.values()](int one, int other) {
        alike += values[one] == values[other] ? 1 : 0;
        ++pairs;
    });
    return !pixels.lossy && (pixels.values.size() <= tinyPicture || alike > 0.6 * pairs);
}

std::optional<LabelMap> regionsOfFlatColour(const Pixels& pixels)
{
    ColourPatches patches = patchesOf(pixels.values);
    if (pixels.values.size() <= tinyPicture)
        return std::move(patches.labels);
    const int typical = typicalOf(patches.depths, patches.areas);
    // A soft edge is many thin bands. Its outermost ones may be some pixels wide.
    const bool isSoft = 4 * std::ranges::count(patches.depths, 1) > 3 * std::ssize(patches.depths);
    const int leastDepth = isSoft ? std::max(2, typical / 6) : 1;
    const int leastArea = std::clamp(typicalOf(patches.areas, patches.areas) / 20, 1, 4);
    const std::set<Pixel> inks = inksOf(patches, typical);
    const auto isGrain = [&](int n) {
        return patches.depths[n] >= leastDepth && patches.areas[n] >= leastArea &&
               !inks.contains(patches.colours[n]);
    };

    std::map<Pixel, std::vector<int>> patchesOfColour;
    std::vector<int> areas;
    double thin = 0;
    for (int n = 0; n < std::ssize(patches.areas); ++n) {
        if (isGrain(n)) {
            patchesOfColour[patches.colours[n]].push_back(n);
            areas.push_back(patches.areas[n]);
        } else if (!inks.contains(patches.colours[n])) {
            thin += patches.areas[n];
        }
    }
    std::size_t commonest = 0;
    for (const auto& [colour, alike] : patchesOfColour)
        commonest = std::max(commonest, alike.size());
    const bool isOutlined = (thin > 0 || !inks.empty()) && 2 * commonest > areas.size() &&
                            (patchesOfColour.size() == 1 || areas.size() > 10);
    // Where nearly each patch has a colour of its own, one label may be in several pieces.
    const bool areLabels = 5 * patchesOfColour.size() >= 4 * areas.size();
    if (areas.empty() || thin > 0.2 * static_cast<double>(pixels.values.size()) || isOutlined ||
        ((isSoft || !areLabels) && areEnlargedPixels(areas)))
        return std::nullopt;
    LabelMap& labels = patches.labels;
    dropRegions(labels, std::not_fn(isGrain));
    spreadLabels(labels);
    std::vector<int> first(patches.areas.size());
    for (const auto& [colour, alike] : patchesOfColour)
        for (const int n : alike)
            first[n] = areLabels ? alike.front() : n;
    for (int& label : labels.values())
        label = first[label];
    dropBackground(labels, patches.colours);
    return std::move(labels);
}

} // namespace pfc
