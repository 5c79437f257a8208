#include "core/imports/boundary_lines.h"

#include <algorithm>
#include <cmath>

namespace pfc {
namespace {

/// Without the dark lines that are up to twice the radius wide: a morphological closing.
Field withoutDarkLines(const Field& field, int radius)
{
    return leastWithin(greatestWithin(field, radius), radius);
}

/// Some thousands of the values, in rising order.
std::vector<float> sortedSample(const Field& field)
{
    std::vector<float> values;
    const std::size_t stride = field.size() / 50'000 * 2 + 1;
    for (std::size_t index = 0; index < field.size(); index += stride)
        values.push_back(field.values()[index]);
    std::ranges::sort(values);
    return values;
}

float quantileOf(const std::vector<float>& sorted, double share)
{
    return sorted[static_cast<std::size_t>(share * static_cast<double>(sorted.size() - 1))];
}

/// The level that best parts the values in two classes, by Otsu's method.
float partingLevel(const std::vector<float>& sorted)
{
    const auto count = static_cast<double>(sorted.size());
    const double total = std::accumulate(sorted.begin(), sorted.end(), 0.0);
    double sum = 0;
    double best = 0;
    double level = 0;
    for (std::size_t n = 1; n < sorted.size(); ++n) {
        sum += sorted[n - 1];
        const auto below = static_cast<double>(n);
        const double low = sum / below;
        const double high = (total - sum) / (count - below);
        if (const double score = below * (count - below) * (high - low) * (high - low);
            score > best) {
            best = score;
            level = (low + high) / 2;
        }
    }
    return static_cast<float>(level);
}

/// The mean of the channels in the middle of the picture, which is enough to judge its lines by.
Field greyMiddleOf(const Channels& channels)
{
    const GridSize size = channels[0].grid();
    Field middle(std::min(size.nx, 1500), std::min(size.ny, 1500));
    for (const Field& channel : channels)
        for (int j = 0; j < middle.ny(); ++j)
            for (int i = 0; i < middle.nx(); ++i)
                middle(i, j) +=
                    channel(i + (size.nx - middle.nx()) / 2, j + (size.ny - middle.ny()) / 2);
    return middle;
}

Field negated(Field field)
{
    for (float& value : field.values())
        value = -value;
    return field;
}

/// Ever wider closings fill the lines, and then gain little until they begin to fill grains.
int radiusOfDarkLines(const Field& grey)
{
    double before = 0;
    double most = 0;
    int last = 0;
    for (const int radius : {1, 2, 3, 4, 6, 8, 11, 15, 20}) {
        const Field closed = withoutDarkLines(grey, radius);
        double filled = 0;
        for (std::size_t index = 0; index < grey.size(); ++index)
            filled += std::pow(closed.values()[index] - grey.values()[index], 2);
        const double gain =
            (filled - std::exchange(before, filled)) / (radius - std::exchange(last, radius));
        if (gain < 0.3 * most || 40 * radius > std::max(grey.nx(), grey.ny()))
            break;
        most = std::max(most, gain);
    }
    return last;
}

/// Scratches, pits and dust are short, and touch no boundary.
void removeSpecks(GridArray<char>& isLine, int longest)
{
    const int nx = isLine.nx();
    std::vector<std::pair<int, int>> speck;
    GridArray<char> seen(isLine.grid());
    for (int index = 0; index < std::ssize(isLine); ++index) {
        speck.clear();
        const auto reach = [&](int i, int j) {
            if (i >= 0 && i < nx && j >= 0 && j < isLine.ny() && isLine(i, j) &&
                !std::exchange(seen(i, j), 1))
                speck.emplace_back(i, j);
        };
        reach(index % nx, index / nx);
        int extent = 0;
        for (std::size_t next = 0; next < speck.size(); ++next) {
            const auto [i, j] = speck[next];
            extent = std::max({extent, std::abs(i - speck[0].first), j - speck[0].second});
            for (int step = 0; step < 9; ++step)
                reach(i + step % 3 - 1, j + step / 3 - 1);
        }
        for (const auto& [i, j] : speck)
            isLine(i, j) = extent >= longest ? 1 : 0;
    }
}

} // namespace

double skewOfLines(const Channels& channels)
{
    const Field grey = blurred(greyMiddleOf(channels), 1);
    const Field around = blurred(grey, 4);
    double cubes = 0;
    double sizes = 0;
    for (std::size_t index = 0; index < grey.size(); ++index) {
        const double detail = grey.values()[index] - around.values()[index];
        cubes += detail * detail * detail;
        sizes += std::abs(detail * detail * detail);
    }
    return sizes > 0 ? cubes / sizes : 0;
}

BoundaryLines findBoundaryLines(Channels channels, bool areDark, bool isDrawn,
                                std::optional<double> threshold)
{
    for (Field& channel : channels)
        channel =
            blurred(areDark ? std::move(channel) : negated(std::move(channel)), isDrawn ? 0 : 1);
    const int radius = radiusOfDarkLines(greyMiddleOf(channels));
    Field strength(channels[0].grid());
    for (const Field& channel : channels) {
        const Field closed = withoutDarkLines(channel, radius);
        const Field brightest = greatestWithin(closed, isDrawn ? 1 : 2);
        // The depth of a line, and the height of a step on its darker side.
        for (std::size_t index = 0; index < strength.size(); ++index)
            strength.values()[index] = std::max(
                {strength.values()[index], closed.values()[index] - channel.values()[index],
                 brightest.values()[index] - closed.values()[index]});
    }
    const std::vector<float> sorted = sortedSample(strength);
    const float parting = partingLevel(sorted);
    const float noise =
        quantileOf(sorted, 0.5) + 4 * (quantileOf(sorted, 0.5) - quantileOf(sorted, 0.16));
    const float contrast = contrastOf(channels);
    BoundaryLines lines{GridArray<char>(strength.grid()),
                        threshold.value_or(thresholdFor(
                            std::clamp(noise, 0.4F * parting, 0.7F * parting), contrast))};
    std::ranges::transform(strength.values(), lines.isLine.values().begin(),
                           [&](float value) { return 100 * value > lines.threshold * contrast; });
    removeSpecks(lines.isLine, 3 * radius);
    return lines;
}

} // namespace pfc
