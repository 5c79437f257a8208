#include "core/analysis/curves.h"
#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/editing/builders.h"
#include "core/fills/grip.h"
#include "core/fills/notch.h"
#include "core/studies/requirements.h"
#include "core/studies/statistics.h"
#include "core/studies/study.h"

#include <set>

// Tensile tests of annealed polycrystals. Their curves bend but seldom peak, so the yield stress is
// the stress at 4%. The modulus is the slope up to 0.5%.
namespace pfc {
namespace {

constexpr double yieldStrain = 0.04;
constexpr double elasticStrain = 0.005;
constexpr int readingCount = 40;
constexpr double readingStrain = yieldStrain / readingCount;

/// The whole periodic box is annealed free of stress, and then pulled.
Scene periodicSample(Scene scene, double rate, double anneal)
{
    scene.loading.mode = LoadingMode::Free;
    scene.events = {{anneal, SetLoadingMode{LoadingMode::X}},
                    {anneal, ZeroStrain{}},
                    {anneal, SetParameter{Parameter::strainRate, rate}}};
    return scene;
}

/// Of the liquid at each side of the paper's sample: 200 cells of 2048, and room for the strain.
double marginOf(const Box& grid)
{
    return std::max(grid.width() * 200 / 2048, 30.0);
}

/// The paper's sample lies between margins of liquid. Half-way through the anneal, 16 cells at each
/// of its ends are pinned as they stand, and these grips later move apart.
Scene grippedSample(Scene scene, double rate, double anneal)
{
    const Box& grid = scene.grid;
    const auto band = [&](double x, double width) {
        return Rectangle{{x, grid.height() / 2}, width, 2 * grid.height()};
    };
    const double margin = marginOf(grid);
    const double grip = 16 * grid.dx;
    scene.loading.mode = LoadingMode::Grips;
    scene.events = {{0, Paint{band(0, 2 * margin), NotchFill{}}},
                    {anneal / 2, Paint{band(margin + grip, grip), GripFill{}}},
                    {anneal / 2, Paint{band(grid.width() - margin - grip, grip), GripFill{}}},
                    {anneal, ZeroStrain{}},
                    {anneal, SetParameter{Parameter::strainRate, rate}}};
    return scene;
}

/// One stress–strain curve for each value of a parameter.
Figure curvesBy(const Runs& runs, const std::string& parameter, Figure figure,
                double perfectModulus)
{
    figure.xLabel = phrase("strain");
    figure.yLabel = pullAxis(estimate(runs, "reads_load").mean > 0).label.text();
    figure.yColumn = phrase("stress");
    double highest = 0;
    for (const double value : valuesOf(runs, parameter)) {
        const int colour = static_cast<int>(figure.traces.size());
        figure.traces.push_back(meanLine(where(runs, parameter, value), "stress",
                                         {toText(value, 3), TraceStyle::Line, colour}));
        for (const Point& point : figure.traces.back().points)
            highest = std::max(highest, point.y);
    }
    figure.traces.push_back({phrase("perfect crystal"),
                             TraceStyle::Dashed,
                             -1,
                             {{0, 0}, {highest / perfectModulus, highest}}});
    return figure;
}

/// n in y ∝ xⁿ.
double exponentOf(const Runs& runs, const std::string& x, const std::string& y)
{
    Graph logs;
    for (const Point& point : meansBy(runs, x, y).points)
        logs.push_back({std::log(point.x), std::log(point.y)});
    return slopeOf(logs);
}

class HardnessStudy : public Study {
public:
    HardnessStudy() : Study("hardness", 6) {}

    std::string title() const override { return phrase("Hardness"); }
    std::string purpose() const override
    {
        return phrase("Pulls polycrystals, and measures their yield stress and modulus against "
                      "strain rate and grain size.");
    }
    bool hasPaperSetup() const override { return true; }

    Design design(StudySize size) const override
    {
        using List = std::vector<double>;

        // The first of each list is held while the other list is swept.
        return {
            {.grid = {bySize(size, 384, 512, 2048), bySize(size, 256, 512, 2048), 0.79, 0.79},
             .model = {.r = -0.3, .psi0 = 0.312}},
            {{"rates", StudyParameter::Numbers, 1e-7, 1e-3,
              bySize<List>(size, {48e-6, 192e-6}, {24e-6, 6e-6, 12e-6, 48e-6, 96e-6},
                           {24e-6, 12e-6, 6e-6})},
             {"grains", StudyParameter::Counts, 2, 10000,
              bySize<List>(size, {16, 2}, {16, 4, 8, 32, 64}, {100, 25, 50, 400})},
             samplesParameter(bySize(size, 2, 6, 2)),
             {"anneal", StudyParameter::Number, 100, 1e6, {bySize(size, 1000.0, 1500.0, 4000.0)}}}};
    }

    std::vector<Run> plan(const Design& design) const override
    {
        requireCrystal(design.scene.model);
        requireRoom(design.scene.grid, design.paperSetup ? 150 : 60, 60);
        const std::vector<double>& rates = design.list("rates");
        const std::vector<double>& counts = design.list("grains");
        if (rates.empty() || counts.empty())
            return {};
        std::set<std::pair<double, double>> cases;
        for (const double rate : rates)
            cases.insert({counts.front(), rate});
        for (const double grains : counts)
            cases.insert({grains, rates.front()});

        const double anneal = design.number("anneal");
        std::vector<Run> runs;
        for (const auto& [grains, rate] : cases) {
            const double size = 2 * std::sqrt(design.scene.grid.area() / grains / std::numbers::pi);
            if (size < 20)
                throw InputError(
                    phrase("study.grains: %1 grains do not fit the box.", {toText(grains)}));
            for (int sample = 0; sample < design.count("samples"); ++sample) {
                const Scene scene = polycrystal(design.sample(sample), static_cast<int>(grains));
                runs.push_back(
                    {(design.paperSetup ? grippedSample : periodicSample)(scene, rate, anneal),
                     anneal + (yieldStrain + (design.paperSetup ? readingStrain / 2 : 0)) / rate,
                     {{"grains", grains},
                      {"grain_size", size},
                      {"rate", rate},
                      {"sample", sample + 1}}});
            }
        }
        return runs;
    }

    void measure(Experiment& experiment) const override
    {
        Readings& readings = experiment.readings;
        const Scene& scene = experiment.simulation().scene();
        const double start = scene.events.back().time;
        // Grips move in small jumps, so their stress is averaged round each reading.
        const int parts = scene.loading.mode == LoadingMode::Grips ? 8 : 1;
        for (int i = 0; i <= readingCount; ++i) {
            const double strain = i * readingStrain;
            std::vector<double> stresses;
            std::vector<double> loads;
            for (int part = 0; part < parts; ++part) {
                const double offset = readingStrain * ((part + 0.5) / parts - 0.5);
                experiment.runTo(start + (strain + offset) / readings["rate"]);
                const Sample now = experiment.simulation().sample();
                stresses.push_back(now.stress);
                loads.push_back(now.load);
            }
            readings.record("stress", strain, estimate(stresses).mean);
            readings.record("load", strain, estimate(loads).mean);
        }
        readings.values["reads_load"] = experiment.simulation().sample().readsLoad;
        readings.curves["stress"] =
            readings.curve(std::string(pullAxis(readings["reads_load"] == 1).quantity));
        readings.values["modulus"] =
            slopeOf(between(readings.curve("stress"), 0, 1.001 * elasticStrain));
        readings.values["yield_stress"] = readings.curve("stress").back().y;
    }

    Report report(const Design& design, const Runs& runs) const override
    {
        // Between grips the height is held, so the sample cannot contract.
        const RelaxedCrystal crystal = requireCrystal(design.scene.model);
        const double perfect = design.paperSetup ? crystal.c11 : crystal.youngsModulus();
        const Runs ofRates = where(runs, "grains", design.number("grains"));
        const Runs ofSizes = where(runs, "rate", design.number("rates"));
        const std::string atSize = phrase(", %1 grains", {toText(design.number("grains"))});
        const std::string atRate = phrase(", strain rate %1", {toText(design.number("rates"), 3)});

        Report report;
        report.figures = {curvesBy(ofRates, "rate",
                                   {"stress-by-rate", phrase("By strain rate") + atSize}, perfect),
                          curvesBy(ofSizes, "grains",
                                   {"stress-by-size", phrase("By number of grains") + atRate},
                                   perfect)};
        for (const auto& [quantity, file, title] :
             {std::array<std::string, 3>{"yield_stress", "yield", phrase("Stress at 4%")},
              {"modulus", "modulus", phrase("Modulus")}}) {
            const Trace look{"", TraceStyle::LinePoints};
            report.figures.push_back({file + "-by-rate",
                                      title + atSize,
                                      phrase("strain rate"),
                                      file == "yield" ? phrase("yield stress") : "Y₀",
                                      {meansBy(ofRates, "rate", quantity, look)},
                                      true});
            report.figures.push_back({file + "-by-size",
                                      title + atRate,
                                      phrase("grain diameter"),
                                      report.figures.back().yLabel,
                                      {meansBy(ofSizes, "grain_size", quantity, look)}});
            report.summary[file + "_rate_exponent"] = exponentOf(ofRates, "rate", quantity);
            report.summary[file + "_size_exponent"] = exponentOf(ofSizes, "grain_size", quantity);
        }
        report.summary["perfect_modulus"] = perfect;
        report.summary["by_rate"] = summaryBy(ofRates, "rate", {"yield_stress", "modulus"});
        report.summary["by_grain_size"] =
            summaryBy(ofSizes, "grain_size", {"yield_stress", "modulus"});
        report.table = tableOfValues(
            runs, {"rate", "grains", "grain_size", "sample", "yield_stress", "modulus"});

        const double withRate = exponentOf(ofRates, "rate", "yield_stress");
        const double withSize = exponentOf(ofSizes, "grain_size", "yield_stress");
        if (std::isfinite(withRate + withSize))
            report.finding = phrase("The yield stress goes as the strain rate to the power %1, and "
                                    "as the grain size to the power %2.",
                                    {toText(withRate, 2), toText(withSize, 2)});
        else if (const double stress = estimate(runs, "yield_stress").mean; std::isfinite(stress))
            report.finding = phrase("The mean yield stress is %1, and the mean modulus %2.",
                                    {toText(stress, 3), toText(estimate(runs, "modulus").mean, 3)});
        return report;
    }
};

const Registration<HardnessStudy, Study> hardnessStudy;

} // namespace
} // namespace pfc
