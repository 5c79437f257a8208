#include "core/imports/like_colours.h"

#include "core/base/typical.h"

namespace pfc {

LabelMap regionsOfLikeColour(Channels channels, std::optional<double>& threshold)
{
    const GridSize size = channels[0].grid();
    const int passes = size.cells() > 200'000 ? 2 : 1;
    for (Field& channel : channels)
        channel = blurred(std::move(channel), passes);
    // The pixel that a region is named after comes to hold its mean.
    const auto between = [&](int one, int other) {
        float most = 0;
        for (const Field& channel : channels)
            most = std::max(most, std::abs(channel.values()[one] - channel.values()[other]));
        return most;
    };
    std::vector<float> steps{0};
    const int apart = 2 * passes * (size.nx + 1);
    for (int index = apart; index < std::ssize(channels[0]); index += size.nx / 40 * 2 + 1)
        steps.push_back(between(index - apart, index));
    const float contrast = contrastOf(channels);
    threshold = threshold.value_or(thresholdFor(
        std::clamp(2.5 * medianOf(steps), 0.04 * contrast, 0.075 * contrast), contrast));
    const double least = *threshold / 100 * contrast;

    DisjointSets sets(size.cells());
    forPairsInOrder(size, least, between, [&](int one, int other) {
        const auto [small, large] = sets.bySize(one, other);
        // The mean of a few pixels is less sure.
        if (small == large ||
            between(small, large) > least * std::sqrt(1 + 25.0 * passes / sets.size[small]))
            return;
        sets.add(large, small);
        const float share =
            static_cast<float>(sets.size[small]) / static_cast<float>(sets.size[large]);
        for (Field& channel : channels)
            channel.values()[large] += share * (channel.values()[small] - channel.values()[large]);
    });
    LabelMap labels = labelsOf(sets, size);
    wearDown(labels, passes + 1);
    dropSlivers(labels);
    spreadLabels(labels);
    return labels;
}

} // namespace pfc
