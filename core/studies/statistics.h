#pragma once

#include "core/studies/report.h"
#include "core/studies/run.h"

// Sums over the runs of a study. All of them pass over values that are missing.
namespace pfc {

using Runs = std::vector<Readings>;

struct Estimate {
    double mean = missing;
    double error = 0; ///< the standard error of the mean; 0 for one sample
    int samples = 0;
};

Estimate estimate(const std::vector<double>& values);
Estimate estimate(const Runs& runs, const std::string& name);

/// The runs in which a parameter has this value.
Runs where(const Runs& runs, const std::string& name, double value);
/// The values that a parameter takes, in rising order.
std::vector<double> valuesOf(const Runs& runs, const std::string& name);

/// The mean of `y` for each value of `x`, with its standard error.
Trace meansBy(const Runs& runs, const std::string& x, const std::string& y, Trace look = {});
/// The mean of a curve over the runs, at each x that any of them has, with its standard error.
Trace meanCurve(const Runs& runs, const std::string& name, Trace look = {});
/// The same, without the errors.
Trace meanLine(const Runs& runs, const std::string& name, Trace look = {});

/// The points with from ≤ x ≤ to.
Graph between(const Graph& curve, double from, double to);
/// Of the least-squares line. Missing for fewer than two points.
double slopeOf(const Graph& curve);

/// One row for each run.
CsvTable tableOfValues(const Runs& runs, const std::vector<std::string>& columns);
/// One row for each run and each x of its curves, with the columns `values`, `x` and `curves`.
CsvTable tableOfCurves(const Runs& runs, const std::vector<std::string>& values,
                       const std::string& x, const std::vector<std::string>& curves);
/// An object for each value of `x`, with the mean of each of `names`, and NAME_error if there is
/// more than one sample.
Json summaryBy(const Runs& runs, const std::string& x, const std::vector<std::string>& names);

} // namespace pfc
