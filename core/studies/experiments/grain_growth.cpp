#include "core/analysis/analysis.h"
#include "core/analysis/curves.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/studies/requirements.h"
#include "core/studies/statistics.h"
#include "core/studies/study.h"
#include "core/theory/least_squares.h"

// Seeds grow until they meet, and the polycrystal then coarsens as a power of time.
namespace pfc {
namespace {

constexpr double firstReading = 100;
constexpr double readingsPerDecade = 8;
/// By this time the liquid is gone, and the grains coarsen.
constexpr double coarseningStart = 2000;

/// The line through the late part of a curve on logarithmic axes.
Line powerLaw(const Graph& curve, double from)
{
    Graph logs;
    for (const auto& [time, value, unused] : curve) {
        if (time >= from && value > 0)
            logs.push_back({std::log(time), std::log(value)});
    }
    return fitLine(logs).value_or(Line{missing, missing});
}

class GrainGrowthStudy : public Study {
public:
    GrainGrowthStudy() : Study("grain-growth", 7) {}

    std::string title() const override { return phrase("Grain growth"); }
    std::string purpose() const override
    {
        return phrase("Grows a polycrystal from seeds, and follows its grain size and its "
                      "dislocations as it coarsens.");
    }
    bool hasPaperSetup() const override { return true; }

    Design design(StudySize size) const override
    {
        const int side = bySize(size, 256, 768, 1024);
        return {{.grid = {side, side}, .model = {.r = -0.25, .psi0 = 0.285}},
                {{"seeds", StudyParameter::Count, 2, 10000, {bySize(size, 24.0, 150.0, 50.0)}},
                 samplesParameter(bySize(size, 1, 4, 1)),
                 {"until",
                  StudyParameter::Number,
                  1000,
                  1e7,
                  {bySize(size, 4000.0, 40000.0, 50000.0)}}}};
    }

    std::vector<Run> plan(const Design& design) const override
    {
        requireCrystal(design.scene.model);
        requireRoom(design.scene.grid, 100, 100);
        std::vector<Run> runs;
        for (int sample = 0; sample < design.count("samples"); ++sample) {
            Scene scene = design.sample(sample);
            // The paper's seeds are 10 × 10 cells of noise.
            const int seeds = design.count("seeds");
            scene.initial = {design.paperSetup
                                 ? ScatterSeeds{seeds, 5 * scene.grid.dx, SeedKind::Noise}
                                 : ScatterSeeds{seeds, 10, SeedKind::Crystal}};
            scene.view.view = "orientation";
            runs.push_back({scene, design.number("until"), {{"sample", sample + 1}}});
        }
        return runs;
    }

    void measure(Experiment& experiment) const override
    {
        const double span = experiment.until() / firstReading;
        const int intervals = static_cast<int>(std::ceil(readingsPerDecade * std::log10(span)));
        for (int i = 0; i <= intervals; ++i) {
            const double time =
                std::round(firstReading * std::pow(span, static_cast<double>(i) / intervals));
            const Measures& found = experiment.analysisAt(time).measures;
            experiment.readings.record("solid_fraction", time, found.solidFraction);
            experiment.readings.record("grains", time, found.grains);
            experiment.readings.record("grain_size", time, found.grainSize);
            experiment.readings.record("dislocations", time, found.dislocations);
            experiment.readings.record("orientation_length", time, found.orientationLength);
        }
    }

    Report report(const Design& design, const Runs& runs) const override
    {
        const double until = design.number("until");
        const double from = std::min(coarseningStart, until / 4);
        Report report;
        report.summary["fitted_from"] = from;
        // Fits a quantity, puts its exponent in the summary under `key`, and adds its figure.
        const auto follow = [&](const std::string& quantity, const std::string& key,
                                Figure figure) {
            const Trace mean = meanCurve(runs, quantity, {phrase("measured"), TraceStyle::Points});
            const Line law = powerLaw(mean.points, from);
            std::vector<double> exponents;
            for (const Readings& run : runs)
                exponents.push_back(powerLaw(run.curve(quantity), from).slope);
            report.summary[key] = law.slope;
            report.summary[key + "_error"] = runs.size() > 1 ? estimate(exponents).error : missing;
            report.summary["final_" + quantity] =
                mean.points.empty() ? missing : mean.points.back().y;
            figure.traces = {mean};
            if (std::isfinite(law.slope))
                figure.traces.push_back(
                    {phrase("power law, exponent %1", {toText(law.slope, 2)}), TraceStyle::Line, 1,
                     graphOf([&](double t) { return std::exp(law(std::log(t))); }, from, until,
                             2)});
            figure.logX = figure.logY = true;
            report.figures.push_back(std::move(figure));
            return law.slope;
        };
        const double growth = follow("grain_size", "exponent",
                                     {"grain-size", phrase("Mean grain size"), phrase("time"),
                                      timeCurveOf("grain_size").label.text()});
        const double decay =
            follow("dislocations", "dislocation_exponent",
                   {"dislocations", phrase("Dislocations"), phrase("time"), phrase("number")});
        follow("orientation_length", "orientation_exponent",
               {"orientation-length", phrase("Orientation length"), phrase("time"),
                timeCurveOf("orientation_length").label.text()});
        report.table = tableOfCurves(
            runs, {"sample"}, "time",
            {"solid_fraction", "grains", "grain_size", "dislocations", "orientation_length"});
        if (std::isfinite(growth + decay))
            report.finding = phrase(
                "From t = %1, the grain size goes as t^%2 and the number of dislocations as t^%3.",
                {toText(from, 6), toText(growth, 2), toText(decay, 2)});
        return report;
    }
};

const Registration<GrainGrowthStudy, Study> grainGrowthStudy;

} // namespace
} // namespace pfc
