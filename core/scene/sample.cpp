#include "core/scene/sample.h"

namespace pfc {

void Series::offer(const Sample& sample)
{
    if (!samples.empty() && samples.back().time == sample.time) {
        samples.back() = sample;
        return;
    }
    if (!samples.empty() && sample.steps - samples.back().steps < stride)
        return;
    if (samples.size() >= capacity) {
        for (std::size_t k = 0; 2 * k < samples.size(); ++k)
            samples[k] = samples[2 * k];
        samples.resize((samples.size() + 1) / 2);
        stride *= 2;
    }
    samples.reserve(capacity); // once, so that steps allocate nothing
    samples.push_back(sample);
}

} // namespace pfc
