#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/editing/builders.h"
#include "core/studies/requirements.h"
#include "core/studies/statistics.h"
#include "core/studies/study.h"
#include "core/theory/least_squares.h"
#include "core/theory/one_mode.h"

// A perfect crystal is stretched along x with its height held, or sheared, and left to relax. The
// slopes of its stresses at zero strain are the elastic constants.
namespace pfc {
namespace {

constexpr std::array<const char*, 3> constants{"C11", "C12", "C44"};

constexpr double shearingTime = 2;

/// The sweep follows the paper's line through the crystal's region.
double sweptDensity(const Box& grid, double r)
{
    return (grid.nz > 1 ? 0.6 : 0.5) * std::sqrt(-r);
}

/// C11, C12, C44 and f.
std::array<double, 4> oneModeValues(const Box& grid, double r, double psi0)
{
    const bool bcc = grid.nz > 1;
    const double shear = bcc ? std::pow(one_mode::bccAmplitude(r, psi0).value_or(missing), 2) / 4
                             : one_mode::shearModulus(r, psi0).value_or(missing);
    return {(bcc ? 2 : 3) * shear, shear, shear,
            (bcc ? one_mode::bccEnergy(r, psi0) : one_mode::triangularEnergy(r, psi0))
                .value_or(missing)};
}

void addMaterial(std::vector<Run>& runs, const Scene& base, const std::vector<double>& strains,
                 bool swept)
{
    // The amplitudes relax at a rate of about |r|.
    const double until = 100 - 30 / base.model.r;
    const auto add = [&](Scene scene, double strain, double shear) {
        runs.push_back(endingSettled({std::move(scene),
                                      until,
                                      {{"r", base.model.r},
                                       {"psi0", base.model.psi0},
                                       {"swept", swept},
                                       {"strain", strain},
                                       {"shear", shear}}},
                                     shear == 0 ? 1 : shearingTime));
    };
    add(singleCrystal(base), 0, 0);
    for (const double size : strains) {
        for (const double strain : {-size, size}) {
            add(singleCrystal(base, strain), strain, 0);
            Scene sheared = singleCrystal(base);
            sheared.loading.mode = LoadingMode::Shear;
            sheared.events = {{0, RampStrain{strain, shearingTime}}};
            add(std::move(sheared), 0, strain);
        }
    }
}

double slopeAtZero(const Runs& runs, const char* strain, const char* stress)
{
    const auto parabola = fitPolynomial(meansBy(runs, strain, stress).points, 2);
    return parabola ? (*parabola)[1] : missing;
}

/// The constants of one material, beside those of theory.
Readings constantsOf(const Runs& runs, const Box& grid)
{
    const double r = runs.front()["r"];
    const double psi0 = runs.front()["psi0"];
    const Runs stretched = where(runs, "shear", 0);
    const RelaxedCrystal theory =
        crystalIn(grid, r, psi0)
            .value_or(
                RelaxedCrystal{{missing, missing, missing}, missing, missing, missing, missing});
    const std::array<double, 4> rough = oneModeValues(grid, r, psi0);
    return {{{"r", r},
             {"psi0", psi0},
             {"f", estimate(where(stretched, "strain", 0), "f").mean},
             {"C11", slopeAtZero(stretched, "strain", "stress_xx")},
             {"C12", slopeAtZero(stretched, "strain", "stress_yy")},
             {"C44", slopeAtZero(where(runs, "strain", 0), "shear", "stress_xy")},
             {"f_converged", theory.f},
             {"C11_converged", theory.c11},
             {"C12_converged", theory.c12},
             {"C44_converged", theory.c44},
             {"f_one_mode", rough[3]},
             {"C11_one_mode", rough[0]},
             {"C12_one_mode", rough[1]},
             {"C44_one_mode", rough[2]}}};
}

Figure sweepFigure(const Runs& sweep, const Box& grid)
{
    Figure figure{"constants",
                  phrase("Elastic constants along ψ₀ = %1 √(−r)", {toText(sweptDensity(grid, -1))}),
                  "r", phrase("elastic constant")};
    for (int i = 0; i < 3; ++i)
        figure.traces.push_back(
            meansBy(sweep, "r", constants[i], {constants[i], TraceStyle::Points, i}));
    for (int i = 0; i < 3; ++i) {
        const auto converged = [&](double r) {
            const std::optional<RelaxedCrystal> c = crystalIn(grid, r, sweptDensity(grid, r));
            return c ? std::array{c->c11, c->c12, c->c44}[i] : missing;
        };
        const auto oneMode = [&](double r) {
            return oneModeValues(grid, r, sweptDensity(grid, r))[i];
        };
        const double deepest = sweep.front()["r"];
        figure.traces.push_back({i == 0 ? phrase("converged") : "", TraceStyle::Line, -1,
                                 graphOf(converged, deepest, -0.01, 12)});
        if (i < 2) // in one mode C44 is C12
            figure.traces.push_back({i == 0 ? phrase("one mode") : "", TraceStyle::Dashed, -1,
                                     graphOf(oneMode, deepest, -0.01, 12)});
    }
    return figure;
}

Figure stressFigure(const Runs& runs, const Readings& material)
{
    Figure figure{"stress", phrase("Stress of the strained crystal"), phrase("strain"),
                  phrase("stress")};
    const Runs stretched = where(runs, "shear", 0);
    figure.traces = {meansBy(stretched, "strain", "stress_xx",
                             {phrase("σxx, stretched"), TraceStyle::Points, 0}),
                     meansBy(stretched, "strain", "stress_yy",
                             {phrase("σyy, stretched"), TraceStyle::Points, 1}),
                     meansBy(where(runs, "strain", 0), "shear", "stress_xy",
                             {phrase("σxy, sheared"), TraceStyle::Points, 2})};
    const double reach = valuesOf(runs, "strain").back();
    for (int i = 0; i < 3; ++i) {
        const double stress = reach * material[std::string(constants[i]) + "_converged"];
        figure.traces.push_back({i == 0 ? phrase("converged") : "",
                                 TraceStyle::Line,
                                 -1,
                                 {{-reach, -stress}, {reach, stress}}});
    }
    return figure;
}

class ElasticStudy : public Study {
public:
    ElasticStudy() : Study("elastic", 0) {}

    std::string title() const override { return phrase("Elastic constants"); }
    std::string purpose() const override
    {
        return phrase("Strains perfect crystals, and compares their free energy and elastic "
                      "constants with theory.");
    }

    WorksIn worksIn() const override { return {}; }

    Design design(StudySize size) const override
    {
        const int side = bySize(size, 48, 64, 128);
        return {{.grid = {side, side},
                 .model = {.r = -0.25, .psi0 = 0.25},
                 .solver = {.precision = Precision::Double}},
                {{"rs", StudyParameter::Numbers, -1.2, -0.01,
                  bySize<std::vector<double>>(
                      size, {-0.6}, {-1, -0.8, -0.6, -0.45, -0.3, -0.15, -0.05},
                      {-1, -0.9, -0.8, -0.7, -0.6, -0.5, -0.4, -0.3, -0.2, -0.1, -0.05, -0.02})}}};
    }

    std::vector<Run> plan(const Design& design) const override
    {
        requireCrystal(design.scene.model, design.scene.grid);
        requireRoom(design.scene.grid, 12, 12);
        // A shallow crystal is elastic only over a strain in proportion to √|r|.
        const auto strainAt = [](double r) { return 0.004 * std::sqrt(-r); };
        const double strain = strainAt(design.scene.model.r);
        std::vector<Run> runs;
        addMaterial(runs, design.scene, {strain / 2, strain}, false);
        for (const double r : design.list("rs")) {
            Scene scene = design.scene;
            scene.model.psi0 = densitySign(scene.model) * sweptDensity(scene.grid, r);
            scene.model.r = r;
            addMaterial(runs, scene, {strainAt(r)}, true);
        }
        return runs;
    }

    void measure(Experiment& experiment) const override
    {
        experiment.runTo(experiment.until());
        const Sample sample = experiment.simulation().sample();
        experiment.readings.values.insert({{"f", sample.freeEnergy},
                                           {"stress_xx", sample.stressXX},
                                           {"stress_yy", sample.stressYY},
                                           {"stress_xy", sample.stressXY}});
    }

    Report report(const Design& design, const Runs& runs) const override
    {
        const Box& grid = design.scene.grid;
        const Runs own = where(runs, "swept", 0);
        const Runs swept = where(runs, "swept", 1);
        const Readings material = constantsOf(own, grid);
        Runs materials;
        for (const double r : valuesOf(swept, "r"))
            materials.push_back(constantsOf(where(swept, "r", r), grid));

        Report report;
        if (!materials.empty())
            report.figures.push_back(sweepFigure(materials, grid));
        report.figures.push_back(stressFigure(own, material));
        materials.insert(materials.begin(), material);

        std::vector<std::string> columns{"r", "psi0"};
        double largest = missing;
        for (const std::string key : {"f", "C11", "C12", "C44"}) {
            columns.insert(columns.end(), {key, key + "_converged", key + "_one_mode"});
            report.summary[key] = material[key];
            for (const Readings& each : materials)
                largest = std::fmax(largest, std::abs(each[key] / each[key + "_converged"] - 1));
        }
        for (const std::string theory : {"converged", "one_mode"}) {
            for (const char* key : {"f", "C11", "C12", "C44"})
                report.summary[theory][key] = material[key + ("_" + theory)];
        }
        report.summary["largest_relative_error"] = largest;
        report.table = tableOfValues(materials, columns);
        if (std::isfinite(material["C11"] + material["C44"]))
            report.finding = phrase("C11 = %1, C12 = %2 and C44 = %3. Over all materials, the "
                                    "largest difference from converged theory is %4%.",
                                    {toText(material["C11"], 4), toText(material["C12"], 4),
                                     toText(material["C44"], 4), toText(100 * largest, 2)});
        return report;
    }
};

const Registration<ElasticStudy, Study> elasticStudy;

} // namespace
} // namespace pfc
