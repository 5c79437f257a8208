#include "core/analysis/fields/diffraction.h"
#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/studies/requirements.h"
#include "core/studies/statistics.h"
#include "core/studies/study.h"

// A stable liquid under weak noise has S(k) = 𝒟 / (w(k) + 3ψ₀²).
namespace pfc {
namespace {

constexpr double ringWidth = 0.05;
/// Longer waves relax too slowly to be averaged.
constexpr double lowestK = 0.2;
constexpr double settlingTime = 150;
constexpr double samplingInterval = 4;

double stiffness(const Model& model, double k)
{
    return model.w()(k * k) + 3 * model.psi0 * model.psi0;
}

class LiquidStudy : public Study {
public:
    LiquidStudy() : Study("liquid", 2) {}

    std::string title() const override { return phrase("Liquid"); }
    std::string purpose() const override
    {
        return phrase("Averages the structure factor of a liquid under thermal noise, and compares "
                      "it with theory.");
    }

    Design design(StudySize size) const override
    {
        const int side = bySize(size, 160, 256, 512);
        return {{.grid = {side, side}, .model = {.r = -0.25, .psi0 = 0.38, .noise = 1e-4}},
                {samplesParameter(bySize(size, 2, 4, 4)),
                 {"until",
                  StudyParameter::Number,
                  2 * settlingTime,
                  1e7,
                  {bySize(size, 2000.0, 3000.0, 8000.0)}}}};
    }

    std::vector<Run> plan(const Design& design) const override
    {
        const Model& model = design.scene.model;
        requireRoom(design.scene.grid, 40, 0);
        if (!model.conserved)
            throw InputError(phrase("model.conserved: this study needs conserved mass."));
        if (model.noise <= 0)
            throw InputError(phrase("model.noise: this study needs noise above 0."));
        if (model.noiseCutoff < 0.5)
            throw InputError(phrase("model.noise_cutoff: this study needs at least 0.5."));
        if (model.r + 3 * model.psi0 * model.psi0 <= 0)
            throw InputError(
                phrase("model.psi0: the liquid is unstable. At r = %1, take a value well above %2.",
                       {toText(model.r, 4), toText(std::sqrt(std::abs(model.r) / 3), 3)}));
        std::vector<Run> runs;
        runs.reserve(design.count("samples"));
        for (int sample = 0; sample < design.count("samples"); ++sample)
            runs.push_back(
                {design.sample(sample), design.number("until"), {{"sample", sample + 1}}});
        return runs;
    }

    void measure(Experiment& experiment) const override
    {
        // Rings that the cut-off of the noise or the edge of the grid would cross are left out.
        const Scene& scene = experiment.simulation().scene();
        const double highestK =
            std::min(scene.model.noiseCutoff,
                     std::numbers::pi / std::max(scene.grid.dx, scene.grid.dy)) -
            ringWidth;
        experiment.runPast(settlingTime);
        for (int count = 1; !experiment.isOver(); ++count) {
            experiment.runPast(experiment.time() + samplingInterval);
            const SnapshotPtr snapshot = experiment.simulation().snapshot();
            const Graph now =
                between(radialStructureFactor(toSpectrum(snapshot->psi()), snapshot->box, ringWidth,
                                              highestK + ringWidth),
                        lowestK, highestK);
            Graph& mean = experiment.readings.curves["S"];
            mean.resize(now.size());
            for (std::size_t i = 0; i < now.size(); ++i)
                mean[i] = {now[i].x, mean[i].y + (now[i].y - mean[i].y) / count};
        }
    }

    Report report(const Design& design, const Runs& runs) const override
    {
        const Model& model = design.scene.model;
        const auto theory = [&](double k) { return model.noise / stiffness(model, k); };
        const Trace measured = meanCurve(runs, "S", {phrase("measured"), TraceStyle::Points});

        Report report;
        report.table.columns = {"k", "S", "S_error", "S_theory"};
        Trace ratio{phrase("measured"), TraceStyle::Points};
        double largest = missing;
        std::vector<double> ratios;
        for (std::size_t i = 0; i < measured.points.size(); ++i) {
            const auto [k, s, unused] = measured.points[i];
            const double error = measured.errors.empty() ? 0 : measured.errors[i];
            report.table.rows.push_back({k, s, error, theory(k)});
            ratio.points.push_back({k, s / theory(k)});
            ratio.errors.push_back(error / theory(k));
            ratios.push_back(s / theory(k));
            largest = std::fmax(largest, std::abs(s / theory(k) - 1));
        }
        report.summary["noise"] = model.noise;
        report.summary["mean_ratio_to_theory"] = estimate(ratios).mean;
        report.summary["largest_relative_error"] = largest;
        report.figures = {
            {"structure-factor",
             phrase("Structure factor of the liquid"),
             "k",
             "S(k)",
             {measured,
              {phrase("theory"), TraceStyle::Line, 1, graphOf(theory, 0, model.noiseCutoff, 200)}}},
            {"ratio",
             phrase("Structure factor over theory"),
             "k",
             phrase("measured / theory"),
             {ratio, {phrase("theory"), TraceStyle::Line, 1, {{0, 1}, {model.noiseCutoff, 1}}}}}};
        if (std::isfinite(largest))
            report.finding = phrase("S(k) lies within %1% of theory in all %2 rings.",
                                    {toText(100 * largest, 2), std::to_string(ratios.size())});
        return report;
    }
};

const Registration<LiquidStudy, Study> liquidStudy;

} // namespace
} // namespace pfc
