#include "core/scene/sample.h"

#include <cmath>

namespace pfc {

Sample sampleBetween(const Sample& before, const Sample& after, double time)
{
    Sample sample{
        .time = time, .dt = after.dt, .steps = before.steps, .readsLoad = after.readsLoad};
    const double share = (time - before.time) / (after.time - before.time);
    for (const auto value :
         {&Sample::psi0, &Sample::freeEnergy, &Sample::strainXX, &Sample::strainYY,
          &Sample::strainXY, &Sample::stressXX, &Sample::stressYY, &Sample::stressXY,
          &Sample::strain, &Sample::stress, &Sample::r, &Sample::loadXX, &Sample::loadYY,
          &Sample::load, &Sample::c0, &Sample::strainZZ, &Sample::stressZZ, &Sample::loadZZ,
          &Sample::chemicalPotential})
        sample.*value = std::lerp(before.*value, after.*value, share);
    return sample;
}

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
