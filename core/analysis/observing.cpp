#include "core/analysis/observing.h"

#include <algorithm>

namespace pfc {

double observationTimeFrom(const Scene& scene, double time)
{
    // An analysis costs some tens of steps, which shows on a large grid only.
    const double count = std::clamp(12e6 / static_cast<double>(scene.grid.cells()), 4.0, 128.0);
    // That many over the scene's story. They lie closer at its start, and thin out after its end.
    const double story = std::max(scene.about.duration, 1.0);
    // Each octave of time is divided evenly, so that the times do not depend on where one asks.
    const auto powerOfTwo = [](double x) { return std::exp2(std::floor(std::log2(x))); };
    const double octave = powerOfTwo(std::max(time, 1e-9));
    const double wanted = std::max(std::clamp(8 * octave, story / 8, story), 2 * octave) / count;
    const double interval =
        std::min(powerOfTwo(wanted), std::max(octave, powerOfTwo(story / 8 / count)));
    return interval * std::ceil(time / interval);
}

bool tooSoonToObserve(const Scene& scene, std::int64_t last, std::int64_t now)
{
    // Above 512², where it is felt, measuring keeps to a twentieth of a long run's work.
    const auto beyond = static_cast<std::int64_t>(scene.grid.cells()) - (1 << 18);
    return beyond > 0 && now - last < std::min({beyond / 550, now / 2, std::int64_t{1500}});
}

Observer::Plan planOfPlots(const Simulation& simulation)
{
    return {.measures =
                [&simulation](double from) {
                    return observationTimeFrom(simulation.scene(), std::max(from, 0.0));
                },
            .tooSoon =
                [&simulation](std::int64_t last, std::int64_t now) {
                    return tooSoonToObserve(simulation.scene(), last, now);
                }};
}

} // namespace pfc
