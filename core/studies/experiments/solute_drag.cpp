#include "core/analysis/analysis.h"
#include "core/base/errors.h"
#include "core/editing/builders.h"
#include "core/fills/crystal.h"
#include "core/studies/requirements.h"
#include "core/studies/statistics.h"
#include "core/studies/study.h"

// A round grain shrinks in an alloy whose solute gathers at its boundary. Without drag, its area
// falls at a steady rate.

namespace pfc {

namespace {

constexpr int looksAtTheGrain = 40;

/// −dA/dt, after the boundary has formed and before the grain collapses. Missing if the lattice has
/// pinned the boundary.
double shrinkingRate(const Graph& areas)
{
    if (areas.size() < 4 || areas.back().y > 0.9 * areas[1].y)
        return missing;
    Graph steady;
    std::copy_if(areas.begin() + 1, areas.end(), std::back_inserter(steady),
                 [&](Point p) { return p.y > 0.3 * areas.front().y; });
    return -slopeOf(steady);
}

class SoluteDragStudy : public Study {
public:
    SoluteDragStudy() : Study("solute-drag", 20) {}

    std::string title() const override { return phrase("Solute drag"); }

    std::string purpose() const override
    {
        return phrase(
            "Lets a round grain shrink in an alloy, and measures how much the solute slows it.");
    }

    Design design(StudySize size) const override
    {
        using List = std::vector<double>;
        const int side = bySize(size, 160, 224, 384);
        return {{.grid = {side, side},
                 .model = {.kind = "alloy",
                           .r = -0.25,
                           .psi0 = 0.27,
                           .own = {{"r2", 1}, {"w", -0.11}, {"u", 1}}}},
                {{"compositions", StudyParameter::Numbers, 0.01, 0.5,
                  bySize<List>(size, {0.2}, {0.1, 0.2}, {0.05, 0.1, 0.2, 0.3})},
                 {"mobilities", StudyParameter::Numbers, 0.001, 100,
                  bySize<List>(size, {1}, {0.2, 2, 20}, {0.05, 0.2, 1, 5, 20})},
                 {"angle", StudyParameter::Number, 5, 30, {10}},
                 untilParameter(bySize(size, 1200, 4000, 16000))}};
    }

    std::vector<Run> plan(const Design& design) const override
    {
        const Model& model = design.scene.model;
        if (model.kind != "alloy")
            throw InputError(phrase("model.kind: this study needs the alloy."));
        requireCrystal({.r = model.r, .psi0 = model.psi0});
        requireRoom(design.scene.grid, 100, 100);
        std::vector<Run> runs;
        const auto add = [&](double c0, double mobility) {
            Scene scene = design.scene;
            scene.model.set(*scene.model.find("c0"), c0);
            scene.model.set(*scene.model.find("M"), mobility);
            scene = singleCrystal(scene);
            // The solute also moves the melting point. That is taken out, so that drag alone is
            // left.
            scene.model.r -= model[*scene.model.find("r2")] * c0 * c0;
            const Box& grid = scene.grid;
            scene.initial.emplace_back(Paint{Disc{{grid.width() / 2, grid.height() / 2},
                                                  0.36 * std::min(grid.width(), grid.height())},
                                             CrystalFill{.angle = design.number("angle")}});
            runs.push_back({scene, design.number("until"), {{"c0", c0}, {"M", mobility}}});
        };
        add(0, 0);
        for (const double c0 : design.list("compositions"))
            for (const double mobility : design.list("mobilities"))
                add(c0, mobility);
        return runs;
    }

    void measure(Experiment& experiment) const override
    {
        for (int look = 1; look <= looksAtTheGrain; ++look) {
            const Analysis& now =
                experiment.analysisAt(experiment.until() * look / looksAtTheGrain);
            if (now.grains.size() < 2)
                break;
            experiment.readings.record("area", now.time, now.grains[1].area);
        }
        experiment.readings.values["rate"] = shrinkingRate(experiment.readings.curve("area"));
    }

    Report report(const Design& /*design*/, const Runs& runs) const override
    {
        const double pure = runs.front()["rate"];
        Runs alloys(runs.begin() + 1, runs.end());
        Figure areas{"area",
                     phrase("The shrinking grain"),
                     phrase("time"),
                     phrase("area"),
                     {{phrase("pure"), TraceStyle::Dashed, -1, runs.front().curve("area")}}};
        std::vector<double> ratios;
        for (Readings& run : alloys) {
            run.values["rate_over_pure"] = run["rate"] / pure;
            if (std::isfinite(run["rate_over_pure"]))
                ratios.push_back(run["rate_over_pure"]);
            areas.traces.push_back({"c₀ = " + toText(run["c0"]) + ", M = " + toText(run["M"]),
                                    TraceStyle::Line, static_cast<int>(&run - alloys.data()),
                                    run.curve("area")});
        }
        Figure drag{.name = "drag",
                    .title = phrase("Rate of shrinking, over that of the pure crystal"),
                    .xLabel = phrase("mobility of the solute, M"),
                    .yLabel = phrase("rate over pure"),
                    .logX = true};
        for (const double c0 : valuesOf(alloys, "c0"))
            drag.traces.push_back(meansBy(where(alloys, "c0", c0), "M", "rate_over_pure",
                                          {"c₀ = " + toText(c0), TraceStyle::LinePoints,
                                           static_cast<int>(drag.traces.size())}));

        Report report{.table = tableOfValues(alloys, {"c0", "M", "rate", "rate_over_pure"}),
                      .figures = {areas, drag},
                      .curves = tableOfCurves(runs, {"c0", "M"}, "time", {"area"})};
        const auto [lowest, highest] =
            ratios.empty() ? std::ranges::minmax({missing}) : std::ranges::minmax(ratios);
        report.summary["pure_rate"] = pure;
        report.summary["lowest_rate_over_pure"] = lowest;
        report.summary["highest_rate_over_pure"] = highest;
        if (!ratios.empty())
            report.finding = phrase("The pure grain loses an area of %1 in unit time. With solute "
                                    "it shrinks %2 to %3 times as fast.",
                                    {toText(pure, 3), toText(lowest, 2), toText(highest, 2)});
        else if (runs.front().curve("area").size() == looksAtTheGrain)
            report.finding = phrase("The lattice pins the boundary. Try another angle.");
        return report;
    }
};

const Registration<SoluteDragStudy, Study> soluteDragStudy;

} // namespace

} // namespace pfc
