#include "core/imports/channels.h"

#include "core/base/job.h"

#include <algorithm>
#include <cmath>

namespace pfc {
namespace {

/// Each value with those `reach` before and after it along both axes, combined by combine(before,
/// own, after).
template <class Combine>
Field combinedAround(const Field& field, int reach, const Combine& combine)
{
    checkCancelled();
    Field result = Field::unfilled(field.grid());
    const int nx = field.nx();
    std::vector<float> line(nx + 2 * reach);
    for (int j = 0; j < field.ny(); ++j) {
        const float* below = field.row(std::max(j - reach, 0));
        const float* above = field.row(std::min(j + reach, field.ny() - 1));
        for (int i = 0; i < nx; ++i)
            line[reach + i] = combine(below[i], field(i, j), above[i]);
        std::fill_n(line.begin(), reach, line[reach]);
        std::fill_n(line.end() - reach, reach, line[reach + nx - 1]);
        for (int i = 0; i < nx; ++i)
            result(i, j) = combine(line[i], line[i + reach], line[i + 2 * reach]);
    }
    return result;
}

template <class Choose>
Field chosenWithin(Field field, int radius, const Choose& choose)
{
    for (int done = 0, reach = 1; done < radius; done += reach, reach = done + 1) {
        reach = std::min(reach, radius - done);
        field = combinedAround(field, reach,
                               [&](float a, float b, float c) { return choose(choose(a, b), c); });
    }
    return field;
}

} // namespace

Channels channelsOf(const Pixels& pixels)
{
    const std::span<const Pixel> values = pixels.values.values();
    const auto coloured = std::ranges::count_if(values, [](const Pixel& pixel) {
        return std::abs(pixel[0] - pixel[1]) + std::abs(pixel[1] - pixel[2]) > 2000;
    });
    Channels channels(100 * coloured > std::ssize(values) ? 3 : 1);
    for (std::size_t k = 0; k < channels.size(); ++k) {
        channels[k] = Field::unfilled(pixels.values.grid());
        std::ranges::transform(values, channels[k].values().begin(), [=](const Pixel& pixel) {
            return 65535 -
                   static_cast<float>(65535 - pixel[k]) * static_cast<float>(pixel[3]) / 65535;
        });
    }
    return channels;
}

float contrastOf(const Channels& channels)
{
    float contrast = 1;
    for (const Field& channel : channels) {
        const auto [low, high] = std::ranges::minmax(channel.values());
        contrast = std::max(contrast, high - low);
    }
    return contrast;
}

Field blurred(Field field, int passes)
{
    for (int pass = 0; pass < passes; ++pass)
        field = combinedAround(field, 1 << pass,
                               [](float a, float b, float c) { return (a + 2 * b + c) / 4; });
    return field;
}

Field greatestWithin(Field field, int radius)
{
    return chosenWithin(std::move(field), radius, [](float a, float b) { return std::max(a, b); });
}

Field leastWithin(Field field, int radius)
{
    return chosenWithin(std::move(field), radius, [](float a, float b) { return std::min(a, b); });
}

double thresholdFor(double level, double contrast)
{
    return std::max(std::round(1000 * level / contrast) / 10, 0.1);
}

} // namespace pfc
