#pragma once

#include "core/analysis/observer.h"

namespace pfc {

/// The first time from `time` on at which the window measures a run for its plots. It depends on
/// the scene alone, and so not on the pace.
double observationTimeFrom(const Scene& scene, double time);

/// Whether such a time is to be passed over, when the run was last measured at step `last`.
bool tooSoonToObserve(const Scene& scene, std::int64_t last, std::int64_t now);

/// Those two as a plan. The simulation must outlive it.
Observer::Plan planOfPlots(const Simulation& simulation);

} // namespace pfc
