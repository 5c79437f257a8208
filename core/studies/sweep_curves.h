#pragma once

#include "core/analysis/curves.h"
#include "core/studies/statistics.h"

// The curves over time that a sweep records of each run, and what it draws of them.
namespace pfc {

/// A run is looked at this often after its start, at even times.
inline constexpr int looksAtARun = 100;
/// A pull may take only a small part of the run, and is then drawn from these looks.
inline constexpr int closeLooksAtARun = 8 * looksAtARun;

bool isUsualLook(double time, double until);
/// Adds a point to the curve of each quantity.
void recordAll(Readings& readings, const Observation& now);
/// Once the run is over: keeps the close looks at a pull that has few of the usual ones.
void recordShortPull(Readings& readings, const std::vector<Observation>& looks);

/// The mean over the samples of one case, which share their times, with its standard error. It ends
/// where the first of them has stopped, since the rest would be no fair sample.
Trace meanOverSamples(const Runs& runs, const std::string& quantity, double from = 0);
/// The same for the stress or the load, against the strain.
Trace pullCurve(const Runs& runs, const PullAxis& axis);

/// Empty, unless the runs rested for different times after their pulls. Their last stresses then
/// say more about the rest than about the pull.
std::string cautionAboutRests(const Runs& runs);

} // namespace pfc
