#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/editing/builders.h"
#include "core/grid/fourier.h"
#include "core/studies/requirements.h"
#include "core/studies/statistics.h"
#include "core/studies/study.h"
#include "core/theory/one_mode.h"

// The mass of a removed atom spreads as a Gaussian, whose variance along each axis grows as 2Dt.
namespace pfc {
namespace {

constexpr double removalTime = 100;
constexpr int spreadCount = 30;

/// σ² of the spreading mass half-way between two spectra. At long waves its transform is
/// exp(−σ²k²/2), so it changes by k² times that. Unlike a fit in space, this is exact in a periodic
/// box, and blind to what stays put: the lattice, and in a deep quench the empty site itself.
double variance(const HalfSpectrum<double>& before, const HalfSpectrum<double>& after,
                const Box& box, double guess)
{
    const double longest = 2 * std::numbers::pi / std::min(box.width(), box.height());
    const double reach = std::min(2 / guess, 0.1) + 2.1 * longest * longest;
    Graph logs;
    for (int m = 0; m < after.ny(); ++m) {
        for (int n = 0; n < after.nx(); ++n) {
            const Point k = box.waveVector(m, signedMode(n, box.ny));
            const double k2 = dot(k, k);
            if ((m > 0 || k.y > 0) && k2 < reach)
                logs.push_back({k2, std::log(std::abs(after(n, m) - before(n, m)) / k2)});
        }
    }
    return -2 * slopeOf(logs);
}

/// No longer than the box can hold the cloud, whose σ is about √(2t).
double spreadingTime(const Design& design)
{
    const Box& grid = design.scene.grid;
    return std::min(design.number("until"),
                    std::round(std::pow(std::min(grid.width(), grid.height()) / 8, 2) / 2));
}

class VacancyStudy : public Study {
public:
    VacancyStudy() : Study("vacancy", 3) {}

    std::string title() const override { return phrase("Vacancy"); }
    std::string purpose() const override
    {
        return phrase(
            "Removes one atom from a crystal, and measures how fast the vacancy spreads.");
    }

    Design design(StudySize size) const override
    {
        const int side = bySize(size, 256, 512, 1024);
        return {{.grid = {side, side},
                 .model = {.r = -0.25, .psi0 = 0.25},
                 .solver = {.precision = Precision::Double}},
                {untilParameter(bySize(size, 200, 600, 2000))}};
    }

    std::vector<Run> plan(const Design& design) const override
    {
        requireCrystal(design.scene.model);
        requireRoom(design.scene.grid, 120, 120);
        Scene scene = singleCrystal(design.scene);
        scene.events = {
            {removalTime, RemoveAtom{{scene.grid.width() / 2, scene.grid.height() / 2}}}};
        return {{scene, removalTime + spreadingTime(design), {{"removal_time", removalTime}}}};
    }

    void measure(Experiment& experiment) const override
    {
        const double interval = (experiment.until() - removalTime) / spreadCount;
        const Simulation& simulation = experiment.simulation();
        experiment.runTo(removalTime + interval);
        HalfSpectrum<double> before = toSpectrum(simulation.field());
        for (int i = 2; i <= spreadCount; ++i) {
            experiment.runTo(removalTime + i * interval);
            HalfSpectrum<double> after = toSpectrum(simulation.field());
            const double time = (i - 0.5) * interval;
            experiment.readings.record("variance", time,
                                       variance(before, after, simulation.box(), 2 * time));
            before = std::move(after);
        }
    }

    Report report(const Design& design, const Runs& runs) const override
    {
        const Model& model = design.scene.model;
        const double until = spreadingTime(design);
        const double converged = requireCrystal(model).dMass;
        const double paper = one_mode::frozenDiffusion(model.r, model.psi0).value_or(missing);
        const Graph& measured = runs.front().curve("variance");
        // While the cloud is only a few atoms wide, it does not yet diffuse.
        const double diffusion = slopeOf(between(measured, until / 3, 2 * until)) / 2;

        Report report;
        report.summary["D"] = diffusion;
        report.summary["D_converged"] = converged;
        report.summary["D_paper_formula"] = paper;
        report.summary["relative_error"] = diffusion / converged - 1;
        report.table = tableOfCurves(runs, {}, "time", {"variance"});
        const auto line = [&](double d) {
            return graphOf([d](double t) { return 2 * d * t; }, 0, until, 2);
        };
        report.figures = {{"variance",
                           phrase("Spreading of a vacancy"),
                           phrase("time since the removal"),
                           "σ²",
                           {{phrase("measured"), TraceStyle::Points, 0, measured},
                            {phrase("2Dt, D = ∂²f/∂ψ₀²"), TraceStyle::Line, 1, line(converged)},
                            {phrase("2Dt, the paper's D"), TraceStyle::Dashed, 2, line(paper)}}}};
        if (std::isfinite(diffusion))
            report.finding =
                phrase("D = %1, where ∂²f/∂ψ₀² is %2 and the paper's formula gives %3.",
                       {toText(diffusion, 4), toText(converged, 4), toText(paper, 4)});
        return report;
    }
};

const Registration<VacancyStudy, Study> vacancyStudy;

} // namespace
} // namespace pfc
