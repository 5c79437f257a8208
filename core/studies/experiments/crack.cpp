#include "core/analysis/analysis.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/editing/builders.h"
#include "core/fills/notch.h"
#include "core/studies/requirements.h"
#include "core/studies/statistics.h"
#include "core/studies/study.h"

// A notch of liquid in a crystal that is stretched along y, with its close-packed rows along x.
namespace pfc {
namespace {

constexpr double notchTime = 30;
constexpr double lengthInterval = 250;
/// Past this share of the width, the crack feels its periodic image.
constexpr double longestShare = 0.7;
/// A crack runs once it is this much longer than the notch: three atoms at each tip.
constexpr double startingGrowth = 44;

/// Adds the speed of one tip, and when it started, to the readings of a run.
Readings withSpeed(Readings run)
{
    const Graph& length = run.curve("length");
    if (length.empty())
        return run;
    Graph running;
    for (const Point& point : length) {
        if (point.y > length.front().y + startingGrowth)
            running.push_back(point);
    }
    // A crack that has not started by the end of the run counts as arrested.
    if (running.size() > 2)
        run.values.insert({{"speed", slopeOf(running) / 2}, {"start_time", running.front().x}});
    else if (std::isfinite(run["final_length"]) && running.empty())
        run.values["speed"] = 0;
    return run;
}

class CrackStudy : public Study {
public:
    CrackStudy() : Study("crack", 8) {}

    std::string title() const override { return phrase("Crack"); }
    std::string purpose() const override
    {
        return phrase(
            "Notches a stretched crystal, and measures how fast the crack runs at each strain.");
    }

    Design design(StudySize size) const override
    {
        constexpr double spacing = std::numbers::pi / 3;
        return {
            {.grid = {bySize(size, 256, 512, 4096), bySize(size, 128, 256, 1024), spacing, spacing},
             .model = {.r = -1, .psi0 = 0.49}},
            {{"strains", StudyParameter::Numbers, 0, 0.2,
              bySize<std::vector<double>>(size, {0.04, 0.12}, {0.05, 0.06, 0.08, 0.1, 0.12},
                                          {0.1, 0.05, 0.08, 0.12})},
             {"notch", StudyParameter::Number, 10, 1000, {bySize(size, 40.0, 40.0, 20.0)}},
             {"until",
              StudyParameter::Number,
              2 * lengthInterval,
              1e7,
              {bySize(size, 5000.0, 14000.0, 15000.0)}}}};
    }

    std::vector<Run> plan(const Design& design) const override
    {
        requireCrystal(design.scene.model);
        const double notch = design.number("notch") * design.scene.grid.dx;
        requireRoom(design.scene.grid, 2 * (notch + startingGrowth), 80);
        std::vector<Run> runs;
        for (const double strain : design.list("strains")) {
            Scene scene = singleCrystal(design.scene, 0, strain);
            const Box& grid = scene.grid;
            scene.events = {
                {notchTime,
                 Paint{Rectangle{{grid.width() / 2, grid.height() / 2}, notch, 10 * grid.dy},
                       NotchFill{}, 0}}};
            runs.push_back({scene, design.number("until"), {{"strain", strain}}});
        }
        return runs;
    }

    void measure(Experiment& experiment) const override
    {
        const double longest = longestShare * experiment.simulation().box().width();
        double length = 0;
        while (!experiment.isOver() && length < longest) {
            experiment.runTo(experiment.time() + lengthInterval);
            const SnapshotPtr snapshot = experiment.simulation().snapshot();
            // A notch that has healed has no length.
            length = crackLengthOf(*snapshot).value_or(0);
            experiment.readings.record("length", experiment.time(), length);
            experiment.readings.record("stress_yy", experiment.time(), snapshot->sample.stressYY);
        }
        experiment.readings.values["final_length"] = length;
    }

    Report report(const Design& /*design*/, const Runs& measured) const override
    {
        Runs runs;
        for (const Readings& run : measured)
            runs.push_back(withSpeed(run));

        Figure lengths{"length", phrase("Length of the crack"), phrase("time"), phrase("length")};
        Trace speeds{"", TraceStyle::LinePoints};
        std::optional<double> arrested;
        std::string finding;
        for (const double strain : valuesOf(runs, "strain")) {
            const Readings run = where(runs, "strain", strain).front();
            const std::string percent = toText(100 * strain, 3) + "%";
            lengths.traces.push_back({percent, TraceStyle::Line,
                                      static_cast<int>(lengths.traces.size()),
                                      run.curve("length")});
            const double speed = run["speed"];
            if (!std::isfinite(speed))
                continue;
            speeds.points.push_back({100 * strain, speed});
            if (speed == 0)
                arrested = strain;
            finding +=
                (finding.empty() ? "" : ", ") +
                phrase("%1 at %2", {speed == 0 ? phrase("arrested") : toText(speed, 2), percent});
        }

        Report report;
        report.summary["highest_arrested_strain"] = arrested;
        report.summary["by_strain"] =
            summaryBy(runs, "strain", {"speed", "start_time", "final_length"});
        report.table = tableOfCurves(runs, {"strain"}, "time", {"length", "stress_yy"});
        report.figures = {lengths,
                          {"speed",
                           phrase("Speed of a crack tip"),
                           phrase("strain (%)"),
                           phrase("speed"),
                           {speeds}}};
        if (!finding.empty())
            report.finding = phrase("The speed of a tip: %1.", {finding});
        return report;
    }
};

const Registration<CrackStudy, Study> crackStudy;

} // namespace
} // namespace pfc
