#include "core/imports/segments.h"

#include "core/base/errors.h"
#include "core/base/job.h"
#include "core/base/phrase.h"
#include "core/grid/regions.h"

#include <cmath>
#include <map>
#include <numbers>
#include <set>

namespace pfc {
namespace {

constexpr int halfOpaque = 0x8000;

/// The greatest difference between any two pixels.
int contrastOf(const GridArray<Pixel>& pixels)
{
    Pixel low = pixels(0, 0);
    Pixel high = low;
    for (const Pixel& pixel : pixels.values()) {
        for (std::size_t channel = 0; channel < pixel.size(); ++channel) {
            low[channel] = std::min(low[channel], pixel[channel]);
            high[channel] = std::max(high[channel], pixel[channel]);
        }
    }
    return differenceOf(low, high);
}

int lightnessOf(const Pixel& pixel)
{
    return pixel[0] + pixel[1] + pixel[2];
}

Pixel groundOf(const GridArray<Pixel>& pixels)
{
    std::vector<Pixel> border;
    for (int step = 0; step < 256; ++step) {
        const int i = step * pixels.nx() / 256;
        const int j = step * pixels.ny() / 256;
        border.insert(border.end(), {pixels(i, 0), pixels(i, pixels.ny() - 1), pixels(0, j),
                                     pixels(pixels.nx() - 1, j)});
    }
    std::ranges::sort(border, {}, lightnessOf);
    // A dark band along one edge, such as a substrate, is a figure.
    return border[border.size() * 2 / 3];
}

template <class Visit>
void forNeighbours(Cell cell, int nx, int ny, const Visit& visit)
{
    for (const Cell step : sides)
        if (const Cell to{cell.i + step.i, cell.j + step.j};
            to.i >= 0 && to.i < nx && to.j >= 0 && to.j < ny)
            visit(to);
}

struct Patch {
    Pixel colour; ///< the mean
    std::size_t size = 0;
    int depth = 0; ///< the most steps from its edge inwards
};

/// Connected pixels within `tolerance` of their mean colour.
std::vector<Patch> growPatches(const GridArray<Pixel>& pixels, int tolerance,
                               GridArray<int>& labels)
{
    std::vector<Patch> patches;
    std::vector<Cell> front;
    for (int j = 0; j < pixels.ny(); ++j) {
        checkCancelled();
        for (int i = 0; i < pixels.nx(); ++i) {
            if (labels(i, j) >= 0)
                continue;
            const int label = labels(i, j) = static_cast<int>(patches.size());
            Patch& patch = patches.emplace_back();
            std::array<std::uint64_t, 4> sum{};
            front = {{i, j}};
            for (; patch.size < front.size();) {
                const Cell from = front[patch.size++];
                for (std::size_t channel = 0; channel < sum.size(); ++channel) {
                    sum[channel] += pixels(from.i, from.j)[channel];
                    patch.colour[channel] = static_cast<std::uint16_t>(sum[channel] / patch.size);
                }
                forNeighbours(from, pixels.nx(), pixels.ny(), [&](Cell to) {
                    if (labels(to.i, to.j) < 0 &&
                        differenceOf(pixels(to.i, to.j), patch.colour) <= tolerance) {
                        labels(to.i, to.j) = label;
                        front.push_back(to);
                    }
                });
            }
        }
    }
    return patches;
}

/// Spreads the values that are not negative over the rest, with `next` applied at each step.
template <class Next>
void spreadOver(GridArray<int>& values, const Next& next)
{
    checkCancelled();
    std::vector<Cell> front;
    for (int j = 0; j < values.ny(); ++j)
        for (int i = 0; i < values.nx(); ++i)
            if (values(i, j) >= 0)
                front.push_back({i, j});
    for (std::size_t at = 0; at < front.size(); ++at) {
        const int value = next(values(front[at].i, front[at].j));
        forNeighbours(front[at], values.nx(), values.ny(), [&](Cell to) {
            if (values(to.i, to.j) < 0) {
                values(to.i, to.j) = value;
                front.push_back(to);
            }
        });
    }
}

void measureDepths(std::vector<Patch>& patches, const GridArray<int>& labels)
{
    const int nx = labels.nx();
    const int ny = labels.ny();
    GridArray<int> depths(nx, ny, -1);
    for (int j = 0; j < ny; ++j)
        for (int i = 0; i < nx; ++i)
            forNeighbours({i, j}, nx, ny, [&](Cell to) {
                if (labels(to.i, to.j) != labels(i, j))
                    depths(i, j) = 1;
            });
    spreadOver(depths, [](int depth) { return depth + 1; });
    for (std::size_t n = 0; n < labels.size(); ++n) {
        int& depth = patches[labels.values()[n]].depth;
        depth = patches.size() == 1 ? nx + ny : std::max(depth, depths.values()[n]);
    }
}

/// The pairs of patches that touch in `spread`, mostly across pixels that are unlike either.
std::vector<std::pair<int, int>> partedByLines(const GridArray<Pixel>& pixels,
                                               const std::vector<Patch>& patches,
                                               const GridArray<int>& thick,
                                               const GridArray<int>& spread, int tolerance)
{
    std::map<std::pair<int, int>, int> votes;
    for (int j = 0; j < spread.ny(); ++j)
        for (int i = 0; i < spread.nx(); ++i)
            forNeighbours({i, j}, spread.nx(), spread.ny(), [&](Cell to) {
                const int own = spread(i, j);
                if (const int other = spread(to.i, to.j); other != own)
                    votes[std::minmax(own, other)] +=
                        thick(i, j) < 0 &&
                                differenceOf(pixels(i, j), patches[own].colour) > 2 * tolerance
                            ? 3
                            : -1;
            });
    std::vector<std::pair<int, int>> parted;
    for (const auto& [pair, count] : votes)
        if (count > 20)
            parted.push_back(pair);
    return parted;
}

/// With no count if nothing is thick enough.
Segments segmentsWithin(const GridArray<Pixel>& pixels, int tolerance, double thinnest)
{
    Segments found{GridArray<int>(pixels.grid(), -1), 0, 1};
    std::vector<Patch> patches = growPatches(pixels, tolerance, found.labels);
    measureDepths(patches, found.labels);
    std::map<Pixel, int> colours;
    std::vector<int> labelOf(patches.size(), -1); // with 0 for what is transparent
    std::vector<std::size_t> solid;
    for (std::size_t n = 0; n < patches.size(); ++n) {
        const Patch& patch = patches[n];
        if (2 * patch.depth - 1 < thinnest)
            continue;
        found.dissolved -= static_cast<double>(patch.size) / static_cast<double>(pixels.size());
        labelOf[n] = 0;
        if (patch.colour[3] < halfOpaque)
            continue;
        const auto like =
            tolerance == 0 ? colours.end() : std::ranges::find_if(colours, [&](const auto& known) {
                return differenceOf(known.first, patch.colour) <= tolerance / 2;
            });
        labelOf[n] = like != colours.end()
                         ? like->second
                         : colours.try_emplace(patch.colour, colours.size() + 1).first->second;
        solid.push_back(n);
    }
    found.count = static_cast<int>(colours.size() == 1 ? solid.size() : colours.size());
    for (std::size_t k = 0; colours.size() == 1 && k < solid.size(); ++k)
        labelOf[solid[k]] = static_cast<int>(k) + 1;
    for (int& patch : found.labels.values())
        patch = labelOf[patch] < 0 ? -1 : patch;
    const GridArray<int> thick = found.labels;
    spreadOver(found.labels, std::identity());
    // Two regions of nearly one colour are two grains if a line is drawn between them.
    for (const auto& [first, second] :
         partedByLines(pixels, patches, thick, found.labels, tolerance))
        if (labelOf[first] > 0 && labelOf[first] == labelOf[second])
            labelOf[second] = ++found.count;
    for (int& label : found.labels.values())
        label = label < 0 ? -1 : labelOf[label] - 1;
    return found;
}

} // namespace

Field figureOf(const Pixels& pixels)
{
    const GridArray<Pixel>& values = pixels.values;
    const int opaque =
        std::ranges::max(values.values(), {}, [](const Pixel& p) { return p[3]; })[3];
    const auto clear = std::ranges::count_if(
        values.values(), [=](const Pixel& pixel) { return 2 * pixel[3] < opaque; });
    const bool cutOut = 50 * clear > std::ssize(values);
    const Pixel ground = groundOf(values);
    Field figure(values.grid());
    std::ranges::transform(values.values(), figure.values().begin(), [&](const Pixel& pixel) {
        return static_cast<float>(cutOut ? pixel[3] : differenceOf(pixel, ground));
    });
    // Half way to the typical colour of what stands out, since compression overshoots.
    const float strongest = std::ranges::max(figure.values());
    if (strongest < (pixels.lossy ? 4000 : 1))
        throw InputError(phrase("the picture is all of one colour, so it has no shape."));
    const double level = *medianWhere(figure, figure, strongest / 2, strongest) / 2;
    for (float& value : figure.values())
        value = value > level ? 1 : 0;
    return figure;
}

Segments segmentsOf(const Pixels& pixels, double thinnest)
{
    // Exact colours first, since a map of labels may hold 1, 2, 3 and so on.
    Segments found{.dissolved = 1};
    if (!pixels.lossy)
        found = segmentsWithin(pixels.values, 0, thinnest);
    if (found.dissolved > 0.15) {
        Segments blurred =
            segmentsWithin(pixels.values, contrastOf(pixels.values) / 18 + 1, thinnest);
        if (blurred.dissolved < found.dissolved - 0.05 || pixels.lossy)
            found = std::move(blurred);
    }
    if (found.count == 0 || found.dissolved > 0.8)
        throw InputError(phrase("it has almost no region of one colour that is wider than an atom. "
                                "Use a larger grid, or a picture with flat colours."));
    return found;
}

std::vector<float> anglesFor(const Segments& segments, double period)
{
    const GridArray<int>& labels = segments.labels;
    std::vector<std::set<int>> neighbours(segments.count);
    for (int j = 0; j < labels.ny(); ++j)
        for (int i = 0; i < labels.nx(); ++i)
            for (const int other : {labels.periodic(i + 1, j), labels.periodic(i, j + 1)})
                if (const int own = labels(i, j); own != other && std::min(own, other) >= 0)
                    neighbours[std::max(own, other)].insert(std::min(own, other));
    // Multiples of the golden ratio spread evenly. One that is too like a neighbour's is passed
    // over.
    std::vector<float> angles;
    double turn = 0;
    for (const std::set<int>& earlier : neighbours) {
        checkCancelled();
        const auto room = [&](double angle) {
            double least = period;
            // The next but one may come to touch it too.
            for (const int other : earlier)
                for (const int beyond : neighbours[other])
                    least = std::min(least,
                                     2 * std::abs(std::remainder(angle - angles[beyond], period)));
            for (const int other : earlier)
                least = std::min(least, std::abs(std::remainder(angle - angles[other], period)));
            return least;
        };
        for (int tries = 0; room(turn * period) < period / 7 * std::pow(0.95, tries); ++tries)
            turn = std::fmod(turn + std::numbers::phi, 1);
        angles.push_back(static_cast<float>(turn * period));
        turn = std::fmod(turn + std::numbers::phi, 1);
    }
    return angles;
}

} // namespace pfc
