#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/fills/bicrystal.h"
#include "core/fills/noise.h"
#include "core/grid/fourier.h"
#include "core/studies/requirements.h"
#include "core/studies/statistics.h"
#include "core/studies/study.h"
#include "core/theory/least_squares.h"

// The energy γ of symmetric tilt boundaries. At small angles Read and Shockley give
// γ = P θ (C − ln 2πθ), with P = a Y₂ / 8π.
namespace pfc {
namespace {

/// Up to this angle, in degrees, the cores of the dislocations stay apart.
constexpr double smallAngle = 10;
/// The lower bound of the paper, which takes the core of least energy.
constexpr double paperCore = 1.5;

struct Boundary {
    double angle = 0;  ///< in degrees
    double period = 0; ///< along the boundary
};

/// Both grains repeat after the lattice vector (i, √3 j) a/2, with i + j even, which makes the
/// angle 2 atan(i / √3 j). A short period is preferred: its dislocations are evenly spaced.
Boundary boundaryNear(double wanted, double a, double longestPeriod)
{
    Boundary best;
    double leastCost = std::numeric_limits<double>::infinity();
    for (int j = 1; j * a * std::numbers::sqrt3 / 2 <= longestPeriod; ++j) {
        for (int i = 2 - j % 2; i <= j; i += 2) {
            const Boundary boundary{2 * std::atan(i / (std::numbers::sqrt3 * j)) / degree,
                                    a * std::hypot(i, std::numbers::sqrt3 * j) / 2};
            const double cost = std::abs(boundary.angle / wanted - 1) + 0.01 * i;
            if (cost < leastCost) {
                leastCost = cost;
                best = boundary;
            }
        }
    }
    return best;
}

class GrainBoundaryStudy : public Study {
public:
    GrainBoundaryStudy() : Study("grain-boundary", 4) {}

    std::string title() const override { return phrase("Grain boundary"); }
    std::string purpose() const override
    {
        return phrase("Relaxes tilt boundaries up to 30°, and compares their energy with the "
                      "Read–Shockley law.");
    }

    Design design(StudySize size) const override
    {
        // The height is only a bound: each run takes one period of its boundary.
        return {{.grid = {bySize(size, 384, 640, 1280), bySize(size, 256, 256, 512)},
                 .model = {.r = -4.0 / 15, .psi0 = 0.2},
                 .solver = {.precision = Precision::Double}},
                {{"angles", StudyParameter::Numbers, 0.5, 60,
                  bySize<std::vector<double>>(
                      size, {3.9, 6, 9.4, 27.8},
                      {2.6, 3.1, 3.9, 5.1, 6, 7.3, 9.4, 13.2, 15.2, 17.9, 21.8, 24.4, 27.8, 29.4},
                      {1.5, 2, 2.6, 3.1, 3.9, 5.1, 6, 7.3, 9.4, 11, 13.2, 15.2, 17.9, 19.7, 21.8,
                       24.4, 26, 27.8, 29.4})},
                 untilParameter(bySize(size, 2000, 6000, 10000))}};
    }

    std::vector<Run> plan(const Design& design) const override
    {
        const double a = requireCrystal(design.scene.model).a;
        requireRoom(design.scene.grid, 100, 30);
        std::map<double, Run> byAngle;
        for (const double wanted : design.list("angles")) {
            const Boundary boundary = boundaryNear(wanted, a, design.scene.grid.height());
            Scene scene = design.scene;
            scene.grid.ny =
                fastLengthFrom(static_cast<int>(std::ceil(boundary.period / scene.grid.dy)));
            scene.grid.dy = boundary.period / scene.grid.ny;
            // The noise lets the boundary leave its mirror symmetry.
            scene.initial = {Paint{Everywhere{}, BicrystalFill{.angle = boundary.angle}},
                             Paint{Everywhere{}, NoiseFill{0.001}}};
            byAngle.insert(
                {boundary.angle,
                 endingSettled({scene, design.number("until"), {{"angle", boundary.angle}}}, 50)});
        }
        std::vector<Run> runs;
        runs.reserve(byAngle.size());
        for (auto& entry : byAngle)
            runs.push_back(std::move(entry.second));
        return runs;
    }

    void measure(Experiment& experiment) const override
    {
        experiment.runTo(experiment.until());
        const Simulation& simulation = experiment.simulation();
        // The error of the one-mode bulk energy would be as large as the signal.
        const double excess =
            simulation.sample().freeEnergy - requireCrystal(simulation.scene().model).f;
        experiment.readings.values["energy"] = excess * simulation.box().width() / 2;
    }

    Report report(const Design& design, const Runs& runs) const override
    {
        const RelaxedCrystal crystal = requireCrystal(design.scene.model);
        const double theory = crystal.a * crystal.youngsModulus() / (8 * std::numbers::pi);
        const Trace measured =
            meansBy(runs, "angle", "energy", {phrase("measured"), TraceStyle::Points});
        // γ/θ against ln 2πθ is a line of slope −P.
        Graph straightened;
        for (const auto& [angle, energy, unused] : between(measured.points, 0, smallAngle))
            straightened.push_back(
                {std::log(2 * std::numbers::pi * angle * degree), energy / (angle * degree)});
        const Line line = fitLine(straightened).value_or(Line{missing, missing});
        const double prefactor = -line.slope;
        const double core = line.intercept / prefactor;
        const auto law = [](double p, double c) {
            return graphOf(
                [=](double angle) {
                    return p * angle * degree *
                           (c - std::log(2 * std::numbers::pi * angle * degree));
                },
                0.01, 30, 120);
        };

        Report report;
        report.summary["read_shockley_prefactor"] = prefactor;
        report.summary["prefactor_theory"] = theory;
        report.summary["relative_error"] = prefactor / theory - 1;
        report.summary["core_constant"] = core;
        report.summary["by_angle"] = summaryBy(runs, "angle", {"energy"});
        report.table = tableOfValues(runs, {"angle", "energy"});
        report.figures = {
            {"energy",
             phrase("Energy of a tilt boundary"),
             phrase("misorientation θ (degrees)"),
             "γ",
             {measured,
              {phrase("fit below 10°"), TraceStyle::Line, 1, law(prefactor, core)},
              {phrase("the paper's lower bound"), TraceStyle::Dashed, 2, law(theory, paperCore)}}}};
        // As the paper compares metals: the law is then x (1 − ln x), with nothing to fit.
        Trace scaled{phrase("measured"), TraceStyle::Points};
        Point top;
        for (const Point point : measured.points)
            top = point.y > top.y ? point : top;
        for (const Point point : measured.points)
            scaled.points.push_back({point.x / top.x, point.y / top.y});
        report.figures.push_back(
            {"scaled",
             phrase("Scaled to its maximum"),
             "θ / θₘₐₓ",
             "γ / γₘₐₓ",
             {scaled,
              {"Read–Shockley", TraceStyle::Dashed, 1,
               graphOf([](double x) { return x * (1 - std::log(x)); }, 0.001, 1.2)}}});
        if (std::isfinite(prefactor))
            report.finding = phrase(
                "The Read–Shockley prefactor is %1, where aY₂/8π is %2. The core constant is %3.",
                {toText(prefactor, 3), toText(theory, 3), toText(core, 3)});
        return report;
    }
};

const Registration<GrainBoundaryStudy, Study> grainBoundaryStudy;

} // namespace
} // namespace pfc
