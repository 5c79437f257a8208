#include "core/base/errors.h"
#include "core/base/phrase.h"
#include "core/editing/builders.h"
#include "core/free_energy/crystal_theory.h"
#include "core/studies/requirements.h"
#include "core/studies/statistics.h"
#include "core/studies/study.h"
#include "core/theory/least_squares.h"

#include <algorithm>

// A shear stress drives two opposite dislocations apart along one row. They are timed while they
// are about half a box apart, where the pull of each on the other and on its image cancel.
// Berry, Grant and Elder, Phys. Rev. E 73, 031609 (2006), found a speed proportional to the stress.
namespace pfc {
namespace {

/// In lattice constants: how far they move before they are half a box apart.
constexpr double runUp = 3;
constexpr int mostLooks = 300;

/// Through the middle of the box, whose edges neither reaches in the time that they are watched.
std::optional<double> distanceOfPair(const Analysis& analysis)
{
    const std::vector<Dislocation>& pair = analysis.dislocations;
    return pair.size() == 2 ? std::optional(std::abs(pair[0].position.x - pair[1].position.x))
                            : std::nullopt;
}

/// When the distance first passed a value, between two looks.
double timeOfPassing(const Graph& distances, double value)
{
    const auto before = std::ranges::adjacent_find(
        distances, [=](Point a, Point b) { return (a.y < value) != (b.y < value); });
    return before == distances.end()
               ? missing
               : std::lerp(before[0].x, before[1].x,
                           (value - before[0].y) / (before[1].y - before[0].y));
}

class GlideStudy : public Study {
public:
    GlideStudy() : Study("glide", 21) {}

    std::string title() const override { return phrase("Dislocation glide"); }
    std::string purpose() const override
    {
        return phrase("Holds a crystal at several shear stresses, and measures how fast a "
                      "dislocation glides.");
    }

    Design design(StudySize size) const override
    {
        using List = std::vector<double>;
        const int side = bySize(size, 256, 384, 768);
        return {{.grid = {side, side}, .model = {.r = -0.25, .psi0 = 0.28}},
                {{"stresses", StudyParameter::Numbers, -0.1, 0.1,
                  bySize<List>(size, {8e-4, 1.2e-3}, {6e-4, 8e-4, 1e-3, 1.2e-3},
                               {-1.2e-3, -8e-4, -4e-4, 4e-4, 6e-4, 8e-4, 1e-3, 1.2e-3})}}};
    }

    std::vector<Run> plan(const Design& design) const override
    {
        requireCrystal(design.scene.model);
        requireRoom(design.scene.grid, 150, 100);
        std::vector<Run> runs;
        for (const double stress : design.list("stresses")) {
            if (std::abs(stress) < 1e-5)
                throw InputError(
                    phrase("study.stresses: at %1 the pair would take too long to time.",
                           {toText(stress)}));
            Scene scene = singleCrystal(design.scene);
            const Box& grid = scene.grid;
            // The crystal has an atom in the middle of the box, and the pair lies between two rows.
            const double a = latticeSpacing(scene.model, usualLattice(Box()));
            const Point middle{grid.width() / 2, grid.height() / 2 + a * std::numbers::sqrt3 / 4};
            const Point half{(grid.width() / 2 - std::copysign(runUp * a, stress)) / 2, 0};
            scene.initial.emplace_back(InsertDislocations{middle - half, middle + half});
            scene.loading = {LoadingMode::Shear, 0, stress};
            scene.view.dislocations = scene.view.trails = true;
            // Several times as long as the usual material needs.
            runs.push_back({scene, std::round(10 / std::abs(stress)), {{"stress", stress}}});
        }
        return runs;
    }

    void measure(Experiment& experiment) const override
    {
        Readings& readings = experiment.readings;
        const double half = experiment.simulation().box().width() / 2;
        const double a = latticeSpacing(experiment.simulation().model(), usualLattice(Box()));
        std::vector<double> stresses;
        for (int look = 1; look <= mostLooks; ++look) {
            const Analysis& now = experiment.analysisAt(experiment.until() * look / mostLooks);
            const std::optional<double> apart = distanceOfPair(now);
            readings.record("distance", now.time, apart);
            if (!apart || std::copysign(1, readings["stress"]) * (*apart - half) > a)
                break;
            if (std::abs(*apart - half) < a)
                stresses.push_back(experiment.simulation().sample().stress);
        }
        // Each moves by exactly one lattice constant, so the lattice's hold on it averages out.
        const Graph& distances = readings.curve("distance");
        readings.values["speed"] =
            a / (timeOfPassing(distances, half + a) - timeOfPassing(distances, half - a));
        readings.values["measured_stress"] = estimate(stresses).mean;
    }

    Report report(const Design& /*design*/, const Runs& runs) const override
    {
        Figure distances{"distance", phrase("The pair moves apart"), phrase("time"),
                         phrase("distance")};
        Trace speeds{phrase("measured"), TraceStyle::Points};
        for (const Readings& run : runs) {
            distances.traces.push_back({"σ = " + toText(run["stress"]), TraceStyle::Line,
                                        static_cast<int>(distances.traces.size()),
                                        run.curve("distance")});
            if (std::isfinite(run["speed"]))
                speeds.points.push_back({run["measured_stress"], run["speed"]});
        }
        Figure speed{"speed",
                     phrase("Speed against shear stress"),
                     phrase("shear stress"),
                     phrase("speed"),
                     {speeds}};
        Report report{.table = tableOfValues(runs, {"stress", "measured_stress", "speed"}),
                      .curves = tableOfCurves(runs, {"stress"}, "time", {"distance"})};
        const std::optional<Line> law = fitProportion(speeds.points);
        double worst = law ? 0 : missing;
        if (law) {
            const auto [least, most] = std::ranges::minmax(speeds.points, {}, &Point::x);
            const double lowest = std::min(least.x, 0.0);
            const double highest = std::max(most.x, 0.0);
            speed.traces.push_back({phrase("line through the origin"),
                                    TraceStyle::Dashed,
                                    1,
                                    {{lowest, (*law)(lowest)}, {highest, (*law)(highest)}}});
            for (const Point point : speeds.points)
                worst = std::max(worst, std::abs(point.y / (*law)(point.x) - 1));
            report.finding = phrase("The speed is %1 times the shear stress, to within %2%.",
                                    {toText(law->slope, 3), toText(std::ceil(100 * worst))});
        }
        // The lattice holds a core back, so the line that fits best begins at a threshold.
        Graph sizes = speeds.points;
        for (Point& point : sizes)
            point = {std::abs(point.x), std::abs(point.y)};
        const Line best =
            (sizes.size() > 2 ? fitLine(sizes) : std::nullopt).value_or(Line{missing, missing});
        report.summary["slope"] = best.slope;
        report.summary["threshold"] = -best.intercept / best.slope;
        if (std::isfinite(best.slope))
            report.addToFinding(
                phrase("A line that need not pass through the origin has the slope %1, and "
                       "begins at a stress of %2.",
                       {toText(best.slope, 3), toText(-best.intercept / best.slope, 2)}));
        const auto untimed = std::ranges::count_if(runs, [](const Readings& run) {
            return run.values.contains("speed") && !std::isfinite(run["speed"]);
        });
        if (untimed > 0)
            report.addToFinding(phrase("At %1 of the stresses the pair could not be timed: it "
                                       "stood still, cancelled or was joined by others.",
                                       {std::to_string(untimed)}));
        for (const Readings& run : runs)
            if (std::isfinite(run["speed"]) &&
                std::abs(run["measured_stress"] / run["stress"] - 1) > 0.05)
                report.addToFinding(
                    phrase("The run at %1 was timed at a stress of %2, because the box could "
                           "not be sheared fast enough. The fit uses the second.",
                           {toText(run["stress"]), toText(run["measured_stress"], 3)}));
        report.summary["speed_over_stress"] = law ? law->slope : missing;
        report.summary["largest_deviation"] = worst;
        report.figures = {speed, distances};
        return report;
    }
};

const Registration<GlideStudy, Study> glideStudy;

} // namespace
} // namespace pfc
