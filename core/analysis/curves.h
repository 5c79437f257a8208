#pragma once

#include "core/base/phrase.h"
#include "core/scene/sample.h"
#include "core/scene/scene.h"

#include <span>

// What the plots of a run show. The window, a sweep and a study all take it from here.
namespace pfc {

/// A quantity that is plotted against time.
struct TimeCurve {
    std::string_view quantity; ///< a column of series.csv
    Words label;
    bool isLength = false;
};

std::span<const TimeCurve> timeCurves();
/// It must be one of them.
const TimeCurve& timeCurveOf(std::string_view quantity);

/// What a stress–strain curve has on its upright axis.
struct PullAxis {
    std::string_view quantity;
    double Sample::* value;
    Words label;
};

/// The load for a pull that ends with a notch or a liquid, or between grips, and else the stress.
/// It is what the load frame steers.
PullAxis pullAxis(bool endReadsLoad);

/// The time at which a stress–strain curve begins, once the first `eventsApplied` events are past:
/// when the strain was last zeroed, or the mode of loading changed.
double pullStart(const Scene& scene, std::size_t eventsApplied);
/// The times at which the run has settled so far, in rising order.
std::vector<double> settlingTimes(const Scene& scene, std::size_t eventsApplied);

/// What was painted at the start has a stress that it sheds within this time, and that is no peak.
inline constexpr double paintSettles = 5;

} // namespace pfc
