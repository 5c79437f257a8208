#pragma once

#include <cstdint>
#include <vector>

namespace pfc {

/// What the solver knows of the whole box at one time. Tension is positive.
struct Sample {
    double time = 0;
    double psi0 = 0;
    double freeEnergy = 0; ///< per area
    double strainXX = 0;   ///< engineering strain since the start or the last ZeroStrain
    double strainYY = 0;
    double strainXY = 0;
    double stressXX = 0;
    double stressYY = 0;
    double stressXY = 0;
    double strain = 0; ///< the component that the loading mode drives
    double stress = 0; ///< and the stress that works on it
    double r = 0;
    double dt = 0; ///< of the last step
    std::int64_t steps = 0;
    /// What a load cell reads, with the sample in its own liquid: the stress less the pressure that
    /// the two share. NaN in the samples of a project that was saved without it.
    double loadXX = 0;
    double loadYY = 0;
    double load = 0; ///< the one that works on `strain`

    double c0 = 0; ///< the mean of an alloy's c
    // In three dimensions.
    double strainZZ = 0;
    double stressZZ = 0;
    double loadZZ = 0;

    double chemicalPotential = 0; ///< the mean of μ
    /// 1 while a loaded sample has a notch or a liquid, and between grips. Otherwise 0.
    double readsLoad = 0;

    bool operator==(const Sample&) const = default;
};

/// The sample at a time within the step from `before` to `after`, on straight lines between them.
Sample sampleBetween(const Sample& before, const Sample& after, double time);

/// Samples over a run, thinned so that there are never more than `capacity`.
struct Series {
    static constexpr std::size_t capacity = 2048;
    std::vector<Sample> samples;
    std::int64_t stride = 1; ///< steps between samples

    /// Keeps the sample if it is due, or if it is at the time of the last, which it then replaces.
    void offer(const Sample& sample);
    bool operator==(const Series&) const = default;
};

} // namespace pfc
