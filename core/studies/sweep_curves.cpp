#include "core/studies/sweep_curves.h"

#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/io/runs/series.h"

#include <algorithm>
#include <cmath>

namespace pfc {
namespace {

/// Before the names of the curves that hold the close looks.
constexpr const char* closely = "close_";
constexpr double sameStrain = 1e-9;

double pullStartOf(const Runs& runs)
{
    return std::fmax(paintSettles, estimate(runs, "pull_start").mean - Simulation::sameTime);
}

/// The times of the looks at which the strain had changed since the last look.
std::vector<double> pullingTimes(const Readings& run)
{
    const Graph strain =
        between(run.curve("strain"), run["pull_start"] - Simulation::sameTime, Simulation::forever);
    std::vector<double> times;
    for (std::size_t n = 1; n < strain.size(); ++n)
        if (std::abs(strain[n].y - strain[n - 1].y) > sameStrain)
            times.push_back(strain[n].x);
    return times;
}

} // namespace

bool isUsualLook(double time, double until)
{
    const double looks = until > 0 ? time / until * looksAtARun : 0;
    return std::abs(looks - std::round(looks)) < 1e-9;
}

void recordAll(Readings& readings, const Observation& now)
{
    for (const std::string_view quantity : quantityNames())
        readings.record(std::string(quantity), now.sample.time, quantityNamed(now, quantity));
}

void recordShortPull(Readings& readings, const std::vector<Observation>& looks)
{
    const std::size_t usual = pullingTimes(readings).size();
    if (usual == 0 || 2 * usual >= looksAtARun)
        return;
    for (const Observation& now : looks)
        for (const std::string quantity : {"strain", "stress", "load"})
            readings.record(closely + quantity, now.sample.time, quantityNamed(now, quantity));
}

Trace meanOverSamples(const Runs& runs, const std::string& quantity, double from)
{
    double end = Simulation::forever;
    for (const Readings& run : runs)
        if (run["stopped"] == 1 && runs.size() > 1)
            end = std::min(end, std::nextafter(run["time"], 0));
    Runs parts;
    for (const Readings& run : runs)
        parts.push_back({.curves = {{quantity, between(run.curve(quantity), from, end)}}});
    return meanCurve(parts, quantity);
}

Trace pullCurve(const Runs& runs, const PullAxis& axis)
{
    const bool close = std::ranges::none_of(runs, [](const Readings& run) {
        return run.curve(closely + std::string("strain")).empty();
    });
    const std::string kind = close ? closely : "";
    const Graph strain = meanOverSamples(runs, kind + "strain", pullStartOf(runs)).points;
    Trace trace = meanOverSamples(runs, kind + std::string(axis.quantity), pullStartOf(runs));
    for (std::size_t n = 0; n < std::min(strain.size(), trace.points.size()); ++n)
        trace.points[n].x = strain[n].y;
    return trace;
}

std::string cautionAboutRests(const Runs& runs)
{
    std::vector<double> rests;
    for (const Readings& run : where(runs, "finished", 1))
        if (const std::vector<double> times = pullingTimes(run); !times.empty())
            rests.push_back(run["time"] - times.back());
    const double halfALook = 0.5 * estimate(runs, "time").mean / looksAtARun;
    if (rests.empty() || std::ranges::max(rests) - std::ranges::min(rests) < halfALook)
        return {};
    return phrase("The pulls ended at different times, so the stress relaxed for up to %1 units of "
                  "time in some runs and less in others. To compare their last stresses, stop "
                  "them at one strain, with a rule such as strain>0.05.",
                  {toText(std::ceil(std::ranges::max(rests)), 9)});
}

} // namespace pfc
