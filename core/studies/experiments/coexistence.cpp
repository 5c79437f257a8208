#include "core/analysis/analysis.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/editing/builders.h"
#include "core/fills/crystal.h"
#include "core/fills/liquid.h"
#include "core/studies/requirements.h"
#include "core/studies/statistics.h"
#include "core/studies/study.h"
#include "core/theory/phases.h"

#include <algorithm>

// A slab of crystal fills half of a long box of liquid, and grows or melts until the two are in
// equilibrium.
namespace pfc {
namespace {

/// `share` says where ψ₀ lies on the converged tie line: 1 is the crystal's end.
Run slab(const Design& design, double r, double share, bool swept)
{
    Scene scene = design.scene;
    const double sign = densitySign(scene.model);
    scene.model.r = r;
    const TieLine tie = requireCoexistence(scene.model, scene.grid);
    scene.model.psi0 = sign * tie.low;
    scene = singleCrystal(scene); // for a height that the coexisting crystal fits
    const double spacing = crystalIn(scene.grid, r, tie.low)->a;
    scene.model.psi0 = sign * std::lerp(tie.high, tie.low, share);

    // The densities start from one-mode theory, so that the answer is not put in.
    const TieLine start = *meltingIn(scene.grid, r, false);
    const Box& grid = scene.grid;
    scene.initial = {
        Paint{Everywhere{}, LiquidFill{sign * start.high}},
        Paint{Rectangle{{grid.width() / 2, grid.height() / 2}, grid.width() / 2, 2 * grid.height()},
              CrystalFill{.density = sign * start.low, .spacing = spacing}}};
    return endingSettled(
        {scene, design.number("until"), {{"r", r}, {"psi0", scene.model.psi0}, {"swept", swept}}},
        50);
}

/// The densities of one material, from its slabs. Below about r = −0.4 the lattice pins a face,
/// which stops short of equilibrium. The crystal's stress across the face then equals the
/// difference of the grand potentials, so equilibrium is where that stress would be zero.
Readings equilibriumOf(Runs slabs)
{
    Readings found{{{"r", slabs.front()["r"]}}};
    std::erase_if(slabs, [](const Readings& run) {
        return !std::isfinite(run["solid_stress"] + run["solid_density"] + run["liquid_density"]);
    });
    if (slabs.empty())
        return found;
    std::ranges::sort(slabs, {}, [](const Readings& run) { return std::abs(run["solid_stress"]); });
    const Readings& nearest = slabs.front();
    const double stress = nearest["solid_stress"];
    const auto opposite = std::ranges::find_if(
        slabs, [&](const Readings& run) { return run["solid_stress"] * stress < 0; });
    for (const std::string name : {"solid_density", "liquid_density"}) {
        const double density = opposite == slabs.end()
                                   ? nearest[name]
                                   : std::lerp(nearest[name], (*opposite)[name],
                                               stress / (stress - (*opposite)["solid_stress"]));
        found.values[name] = density;
        found.values[name + "_converged"] = nearest[name + "_converged"];
    }
    return found;
}

double largestDifference(const Runs& runs, const char* measured, const char* theory)
{
    double largest = missing;
    for (const Readings& run : runs)
        largest = std::fmax(largest, std::abs(run[measured] - run[theory]));
    return largest;
}

Figure diagramFigure(const Runs& runs, double sign, const Box& grid)
{
    Figure figure{"densities", phrase("Coexisting densities"), "ψ₀", "r"};
    Trace crystal{phrase("crystal"), TraceStyle::Points, 0};
    Trace liquid{phrase("liquid"), TraceStyle::Points, 1};
    for (const Readings& run : runs) {
        if (std::isfinite(run["solid_density"] + run["liquid_density"])) {
            crystal.points.push_back({run["solid_density"], run["r"]});
            liquid.points.push_back({run["liquid_density"], run["r"]});
        }
    }
    figure.traces = {crystal, liquid};
    const double depth = std::sqrt(-1.05 * valuesOf(runs, "r").front());
    for (const bool converged : {true, false}) {
        const TraceStyle style = converged ? TraceStyle::Line : TraceStyle::Dashed;
        Trace low{converged ? phrase("converged") : phrase("one mode"), style, -1};
        Trace high{"", style, -1};
        for (int i = 3; i <= 16; ++i) {
            const double r = -std::pow(depth * i / 16, 2);
            if (const auto tie = meltingIn(grid, r, converged)) {
                low.points.push_back({sign * tie->low, r});
                high.points.push_back({sign * tie->high, r});
            }
        }
        figure.traces.insert(figure.traces.end(), {low, high});
    }
    return figure;
}

class CoexistenceStudy : public Study {
public:
    CoexistenceStudy() : Study("coexistence", 1) {}

    std::string title() const override { return phrase("Coexistence"); }
    std::string purpose() const override
    {
        return phrase("Brings slabs of crystal into equilibrium with their liquid, and tests the "
                      "common tangent and the lever rule.");
    }

    WorksIn worksIn() const override { return {}; }

    Design design(StudySize size) const override
    {
        using List = std::vector<double>;
        return {{.grid = {bySize(size, 384, 512, 1024), 32}, .model = {.r = -0.25, .psi0 = 0.318}},
                {{"rs", StudyParameter::Numbers, -1.2, -0.1,
                  bySize<List>(size, {}, {-1, -0.75, -0.5, -0.35, -0.15},
                               {-1, -0.85, -0.7, -0.6, -0.5, -0.4, -0.3, -0.2, -0.15, -0.1})},
                 {"shares", StudyParameter::Numbers, 0.1, 0.9,
                  bySize<List>(size, {0.35, 0.65}, {0.2, 0.35, 0.65, 0.8},
                               {0.15, 0.3, 0.4, 0.6, 0.7, 0.85})},
                 untilParameter(bySize(size, 8000, 30000, 160000))}};
    }

    std::vector<Run> plan(const Design& design) const override
    {
        const double r = design.scene.model.r;
        const TieLine tie = requireCoexistence(design.scene.model, design.scene.grid);
        requireRoom(design.scene.grid, 200, 12);
        std::vector<Run> runs;
        // The scene's own density is among them, if it leaves room for both phases.
        if (const double own = leverRule(tie, design.scene.model.psi0); own > 0.15 && own < 0.85)
            runs.push_back(slab(design, r, own, false));
        for (const double share : design.list("shares"))
            runs.push_back(slab(design, r, share, false));
        for (const double other : design.list("rs")) {
            if (other < coldestCoexistence(design.scene.grid))
                continue;
            for (const double share : {0.4, 0.6})
                runs.push_back(slab(design, other, share, true));
        }
        return runs;
    }

    void measure(Experiment& experiment) const override
    {
        const Measures& found = experiment.analysisAt(experiment.until()).measures;
        const SnapshotPtr snapshot = experiment.simulation().snapshot();
        const Model& model = experiment.simulation().scene().model;
        const TieLine tie = requireCoexistence(model, snapshot->grid);
        experiment.readings.values.insert(
            {{"solid_density", found.solidDensity.value_or(missing)},
             {"liquid_density", found.liquidDensity.value_or(missing)},
             {"solid_fraction", found.solidFraction.value_or(missing)},
             {"solid_stress", snapshot->sample.stressXX / found.solidFraction.value_or(missing)},
             {"solid_density_converged", densitySign(model) * tie.low},
             {"liquid_density_converged", densitySign(model) * tie.high},
             {"lever_rule", leverRule(tie, model.psi0)}});
    }

    Report report(const Design& design, const Runs& runs) const override
    {
        const double sign = densitySign(design.scene.model);
        const TieLine tie = requireCoexistence(design.scene.model, design.scene.grid);
        const Runs own = where(runs, "swept", 0);
        const Readings material = own.empty() ? Readings{} : equilibriumOf(own);
        Runs materials;
        for (const double r : valuesOf(runs, "r"))
            materials.push_back(equilibriumOf(where(runs, "r", r)));
        const double densityError =
            std::fmax(largestDifference(materials, "solid_density", "solid_density_converged"),
                      largestDifference(materials, "liquid_density", "liquid_density_converged"));
        const double fractionError = largestDifference(own, "solid_fraction", "lever_rule");

        Report report;
        report.summary["solid_density"] = material["solid_density"];
        report.summary["liquid_density"] = material["liquid_density"];
        report.summary["converged"]["solid_density"] = sign * tie.low;
        report.summary["converged"]["liquid_density"] = sign * tie.high;
        report.summary["largest_density_error"] = densityError;
        report.summary["largest_fraction_error"] = fractionError;
        report.summary["by_r"] = summaryBy(materials, "r", {"solid_density", "liquid_density"});
        report.summary["by_density"] = summaryBy(own, "psi0", {"solid_fraction", "lever_rule"});
        report.table = tableOfValues(
            runs, {"r", "psi0", "solid_density", "liquid_density", "solid_fraction", "solid_stress",
                   "solid_density_converged", "liquid_density_converged", "lever_rule"});
        report.figures = {
            diagramFigure(materials, sign, design.scene.grid),
            {"lever-rule",
             phrase("The lever rule at r = %1", {toText(design.scene.model.r, 4)}),
             "ψ₀",
             phrase("solid fraction"),
             {meansBy(own, "psi0", "solid_fraction", {phrase("measured"), TraceStyle::Points}),
              {phrase("lever rule"),
               TraceStyle::Line,
               1,
               {{sign * tie.low, 1}, {sign * tie.high, 0}}}}}};
        if (std::isfinite(densityError + fractionError))
            report.finding =
                phrase("The densities lie within %1 of converged theory, and the solid fractions "
                       "within %2 of the lever rule.",
                       {toText(densityError, 2), toText(fractionError, 2)}) +
                (fractionError > 0.04 ? " " + phrase("The faces are pinned, or still moving.")
                                      : "");
        return report;
    }
};

const Registration<CoexistenceStudy, Study> coexistenceStudy;

} // namespace
} // namespace pfc
