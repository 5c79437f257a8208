#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/fills/substrate.h"
#include "core/studies/experiments/film.h"
#include "core/studies/requirements.h"
#include "core/studies/statistics.h"
#include "core/studies/study.h"
#include "core/theory/least_squares.h"
#include "core/theory/phases.h"

#include <algorithm>

// Films on substrates of misfit ε = (a_film − a_substrate) / a_substrate. Matthews and Blakeslee
// relate it to the height H_c at which dislocations appear: |ε| ∝ (1 + log₁₀ H_c) / H_c.
namespace pfc {
namespace {

double matthewsBlakeslee(double height)
{
    return (1 + std::log10(height)) / height;
}

std::string percent(double misfit)
{
    return (misfit > 0 ? "+" : "") + toText(100 * misfit, 3) + "%";
}

/// Adds the fit for one sign of the misfit to the report, whose first two figures show it.
void addFit(Report& report, const Runs& runs, int sign)
{
    const std::string name = sign > 0 ? "compressed" : "stretched";
    const int colour = sign > 0 ? 0 : 1;
    const Trace all = meansBy(runs, "misfit", "critical_height");
    Trace heights{sign > 0 ? phrase("compressed film") : phrase("stretched film"),
                  TraceStyle::Points, colour};
    Trace straightened = heights;
    for (std::size_t i = 0; i < all.points.size(); ++i) {
        const auto [misfit, height, unused] = all.points[i];
        if (sign * misfit <= 0 || height < 1)
            continue;
        heights.points.push_back({100 * std::abs(misfit), height});
        heights.errors.push_back(all.errors.empty() ? 0 : all.errors[i]);
        straightened.points.push_back({matthewsBlakeslee(height), std::abs(misfit)});
    }
    const Line line = fitLine(straightened.points).value_or(Line{missing, missing});
    Json& summary = report.summary["matthews_blakeslee"][name];
    summary["slope"] = line.slope;
    summary["intercept"] = line.intercept;
    summary["slope_through_origin"] =
        fitProportion(straightened.points).value_or(Line{0, missing}).slope;
    if (heights.points.empty())
        return;
    report.figures[0].traces.push_back(heights);
    report.figures[1].traces.push_back(straightened);
    if (!std::isfinite(line.slope))
        return;

    const auto [lowest, highest] = std::ranges::minmax(heights.points, {}, &Point::y);
    Trace curve{sign > 0 ? "Matthews–Blakeslee" : "", TraceStyle::Line, colour};
    Trace straight = curve;
    for (const auto& [height, x, unused] :
         graphOf(matthewsBlakeslee, 0.9 * lowest.y, 1.1 * highest.y)) {
        curve.points.push_back({100 * line(x), height});
        straight.points.push_back({x, line(x)});
    }
    report.figures[0].traces.push_back(curve);
    report.figures[1].traces.push_back(straight);
}

/// A curve of the first sample at the first few misfits. Samples buckle at different times, so that
/// their mean would hide the peak of the width.
Figure overTime(const Runs& runs, const std::string& quantity, Figure figure)
{
    Runs shown = where(runs, "sample", 1);
    shown.resize(std::min<std::size_t>(shown.size(), 4));
    for (const Readings& run : shown)
        figure.traces.push_back({percent(run["misfit"]), TraceStyle::Line,
                                 static_cast<int>(figure.traces.size()), run.curve(quantity)});
    return figure;
}

Figure histogramFigure(const Readings& run)
{
    Figure figure{"defects", phrase("Dislocations by height, misfit %1", {percent(run["misfit"])}),
                  phrase("height (layers)"), phrase("number")};
    const std::map<double, Graph> histograms = histogramsOf(run);
    const std::size_t stride = histograms.size() / 4 + 1;
    std::size_t index = 0;
    for (const auto& [time, bins] : histograms) {
        if (index++ % stride == 0)
            figure.traces.push_back({"t = " + toText(time), TraceStyle::LinePoints,
                                     static_cast<int>(figure.traces.size()), bins});
    }
    return figure;
}

class EpitaxyStudy : public Study {
public:
    EpitaxyStudy() : Study("epitaxy", 5) {}

    std::string title() const override { return phrase("Epitaxy"); }
    std::string purpose() const override
    {
        return phrase("Grows strained films, which buckle and then take in dislocations, and "
                      "measures their critical height.");
    }
    bool hasPaperSetup() const override { return true; }

    Design design(StudySize size) const override
    {
        // The paper's liquid, at 0.282, is unstable and grows stray grains.
        return {{.grid = {bySize(size, 512, 1024, 8192), bySize(size, 320, 448, 512)},
                 .model = {.r = -0.25, .psi0 = 0.295}},
                {{"misfits", StudyParameter::Numbers, -0.15, 0.15,
                  size == StudySize::Test
                      ? std::vector{0.075, 0.095, -0.075, -0.095}
                      : std::vector{0.075, 0.06, -0.05, -0.08, 0.09, -0.065, -0.095}},
                 samplesParameter(bySize(size, 1, 2, 1)),
                 untilParameter(1500)}};
    }

    std::vector<Run> plan(const Design& design) const override
    {
        const Model& model = design.scene.model;
        const TieLine tie = requireCoexistence(model);
        requireDensity(
            model, 0.95 * *spinodal(model.r), tie.high,
            phrase("a film grows only from a supercooled liquid that does not freeze by itself"));
        requireRoom(design.scene.grid, 100, lowestFilmBox);
        const SubstrateKind kind =
            design.paperSetup ? SubstrateKind::WaveNumber : SubstrateKind::Pinned;
        std::vector<Run> runs;
        for (const double misfit : design.list("misfits")) {
            for (int sample = 0; sample < design.count("samples"); ++sample)
                runs.push_back({filmScene(design.sample(sample), misfit, kind),
                                design.number("until"),
                                {{"misfit", misfit}, {"sample", sample + 1}}});
        }
        return runs;
    }

    void measure(Experiment& experiment) const override { measureFilm(experiment); }

    Report report(const Design& /*design*/, const Runs& runs) const override
    {
        Report report;
        report.figures = {
            {"critical-height", phrase("Critical height of a film"),
             phrase("size of the misfit (%)"), phrase("Hc (layers)")},
            {"matthews-blakeslee", phrase("The Matthews–Blakeslee relation"), "(1 + log₁₀ Hc) / Hc",
             phrase("size of the misfit")},
            overTime(runs, "height",
                     {"height", phrase("Height of the film"), phrase("time"), phrase("layers")}),
            overTime(runs, "width",
                     {"width", phrase("Width of the surface"), phrase("time"), phrase("layers")}),
            overTime(runs, "dislocation_height",
                     {"dislocation-height", phrase("Mean height of the dislocations"),
                      phrase("time"), phrase("layers")}),
            histogramFigure(runs.front())};
        addFit(report, runs, 1);
        addFit(report, runs, -1);
        report.summary["by_misfit"] = summaryBy(runs, "misfit", {"critical_height"});
        report.table = tableOfCurves(runs, {"misfit", "sample", "critical_height"}, "time",
                                     {"height", "width", "dislocations", "dislocation_height"});
        std::string heights;
        for (const auto& [misfit, height, unused] :
             meansBy(runs, "misfit", "critical_height").points)
            heights += (heights.empty() ? "" : ", ") +
                       phrase("%1 at %2", {toText(height, 3), percent(misfit)});
        if (!heights.empty())
            report.finding = phrase("The critical height in layers: %1.", {heights});
        return report;
    }
};

const Registration<EpitaxyStudy, Study> epitaxyStudy;

} // namespace
} // namespace pfc
