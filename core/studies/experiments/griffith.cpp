#include "core/scenarios/griffith.h"
#include "core/analysis/analysis.h"
#include "core/editing/builders.h"
#include "core/studies/requirements.h"
#include "core/studies/statistics.h"
#include "core/studies/study.h"

// Notches of several lengths, each at a ladder of strains: which is the least that makes it run?
namespace pfc {
namespace {

constexpr double lookInterval = 1500;
/// A crack has run once it is this much longer than its notch: two atoms at each tip.
constexpr double runningGrowth = 30;

/// Half way between the greatest strain at which it stood and the least at which it ran.
Readings thresholdOf(const Runs& ladder)
{
    double ran = missing;
    double stood = missing;
    for (const Readings& run : ladder)
        ran = run["ran"] == 1 ? std::fmin(ran, run["strain"]) : ran;
    for (const Readings& run : ladder)
        stood = run["ran"] == 0 && run["strain"] < ran ? std::fmax(stood, run["strain"]) : stood;
    const double notch = ladder.front()["notch"];
    const double load = (estimate(where(ladder, "strain", ran), "load").mean +
                         estimate(where(ladder, "strain", stood), "load").mean) /
                        2;
    return {{{"notch", notch},
             {"toughness", load * std::sqrt(std::numbers::pi * notch / 2)},
             {"critical_strain", (ran + stood) / 2},
             {"critical_strain_error", (ran - stood) / 2}}};
}

class GriffithStudy : public Study {
public:
    GriffithStudy() : Study("griffith", 8) {}
    std::string title() const override { return phrase("Griffith's criterion"); }

    std::string purpose() const override
    {
        return phrase("Finds the strain at which a notch starts to run, for several lengths, and "
                      "compares its load with Griffith's.");
    }

    Design design(StudySize size) const override
    {
        const int side = bySize(size, 192, 384, 768);
        std::vector<double> strains;
        for (int step = 0; step < bySize(size, 4, 12, 22); ++step)
            strains.push_back(
                bySize(size, 0.045 + 0.015 * step, 0.04 + 0.005 * step, 0.03 + 0.003 * step));
        return {
            {.grid = {side, side, 1.05, 1.05},
             .model = {.r = -1, .psi0 = 0.49},
             .solver = {Method::Draft}},
            {{"notches", StudyParameter::Numbers, 10, 1e4,
              bySize<std::vector<double>>(size, {42}, {20, 42, 85, 129}, {20, 42, 85, 129, 200})},
             {"strains", StudyParameter::Numbers, 0, 0.16, strains},
             {"until",
              StudyParameter::Number,
              2 * lookInterval,
              1e7,
              {bySize(size, 18000.0, 36000.0, 72000.0)}}}};
    }

    std::vector<Run> plan(const Design& design) const override
    {
        requireCrystal(design.scene.model);
        std::vector<Run> runs;
        for (const double notch : design.list("notches")) {
            requireRoom(design.scene.grid, 1.5 * (notch + runningGrowth), 80);
            for (const double strain : design.list("strains")) {
                Scene scene = singleCrystal(design.scene, 0, strain);
                scene.events = {{0, notchAcross(scene, notch)}};
                runs.push_back(
                    {scene, design.number("until"), {{"notch", notch}, {"strain", strain}}});
            }
        }
        return runs;
    }

    void measure(Experiment& experiment) const override
    {
        const double running = experiment.readings["notch"] + runningGrowth;
        double length = 0;
        while (!experiment.isOver() && length < running) {
            experiment.runPast(experiment.time() + lookInterval);
            length = crackLengthOf(*experiment.simulation().snapshot()).value_or(0);
            experiment.readings.record("length", experiment.time(), length);
            // Once the notch has opened, and before it has run.
            if (experiment.readings.curve("length").size() <= 2)
                experiment.readings.values["load"] = experiment.simulation().sample().loadYY;
            if (length == 0) // it has healed
                break;
        }
        experiment.readings.values["ran"] = length < running ? 0 : 1;
        experiment.readings.values["final_length"] = length;
    }

    Report report(const Design& design, const Runs& runs) const override
    {
        const std::optional<Griffith> theory = Griffith::of(design.scene.model);
        Trace measured{phrase("measured"), TraceStyle::Points};
        Runs thresholds;
        for (const double notch : valuesOf(runs, "notch")) {
            Readings& found = thresholds.emplace_back(thresholdOf(where(runs, "notch", notch)));
            if (!std::isfinite(found["critical_strain"]))
                continue;
            measured.points.push_back({notch, 100 * found["critical_strain"]});
            measured.errors.push_back(100 * found["critical_strain_error"]);
            if (theory)
                found.values["griffith_strain"] = theory->criticalStrain(notch).value_or(missing);
        }
        Report report{.table =
                          tableOfValues(runs, {"notch", "strain", "load", "ran", "final_length"}),
                      .figures = {{"critical-strain",
                                   phrase("The strain at which a notch runs"),
                                   phrase("length of the notch"),
                                   phrase("strain (%)"),
                                   {measured}}}};
        report.summary["by_notch"] =
            summaryBy(thresholds, "notch",
                      {"critical_strain", "critical_strain_error", "griffith_strain", "toughness"});
        if (!theory)
            return report;
        report.summary["surface_energy"] = theory->surfaceEnergy;
        report.summary["Y2"] = theory->modulus;
        report.summary["griffith_toughness"] = theory->toughness();
        const auto [shortest, longest] = std::ranges::minmax(design.list("notches"));
        report.figures.front().traces.push_back(
            {phrase("Griffith"), TraceStyle::Dashed, 1,
             graphOf(
                 [&](double length) {
                     return 100 * theory->criticalStrain(length).value_or(missing);
                 },
                 0.8 * shortest, 1.2 * longest)});
        if (const double toughness = estimate(thresholds, "toughness").mean;
            std::isfinite(toughness))
            report.finding =
                phrase("The critical load times √(πℓ) is %1, where Griffith's √(2γY₂) is %2.",
                       {toText(toughness, 2), toText(theory->toughness(), 2)});
        return report;
    }
};

const Registration<GriffithStudy, Study> griffithStudy;

} // namespace
} // namespace pfc
