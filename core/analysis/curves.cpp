#include "core/analysis/curves.h"

#include <algorithm>

namespace pfc {

const TimeCurve& timeCurveOf(std::string_view quantity)
{
    return timeCurves.at(std::ranges::find(timeCurves, quantity, &TimeCurve::quantity) -
                         timeCurves.begin());
}

PullAxis pullAxis(bool endReadsLoad)
{
    return endReadsLoad ? PullAxis{"load", &Sample::load, words("load")}
                        : PullAxis{"stress", &Sample::stress, words("stress")};
}

double pullStart(const Scene& scene, std::size_t eventsApplied)
{
    for (std::size_t k = eventsApplied; k-- > 0;) {
        const Event& event = scene.events[k];
        if (std::holds_alternative<ZeroStrain>(event.command) ||
            std::holds_alternative<SetLoadingMode>(event.command))
            return event.time;
    }
    return 0;
}

} // namespace pfc
