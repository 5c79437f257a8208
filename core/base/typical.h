#pragma once

#include <algorithm>
#include <numeric>
#include <span>
#include <vector>

// Typical values that outliers do not disturb. There must be at least one value.
namespace pfc {

/// Of an even number of values, the upper of the middle two.
template <class T>
T medianOf(std::vector<T> values)
{
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

/// The mean of the middle half.
inline double midMean(std::vector<double> values)
{
    std::ranges::sort(values);
    const std::span middle =
        std::span(values).subspan(values.size() / 4, values.size() - values.size() / 4 * 2);
    return std::accumulate(middle.begin(), middle.end(), 0.0) / static_cast<double>(middle.size());
}

} // namespace pfc
