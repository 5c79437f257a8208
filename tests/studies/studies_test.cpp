#include "core/base/parallel.h"
#include "core/io/files.h"
#include "core/io/npy.h"
#include "core/io/scenes/scene_file.h"
#include "core/simulation/simulation.h"
#include "core/studies/statistics.h"
#include "core/studies/study_runner.h"
#include "core/theory/usual_crystals.h"
#include "tests/support/checks.h"
#include "tests/support/file_checks.h"

#include <QTemporaryDir>

using namespace pfc;

namespace {

StudyPlan small(const std::string& name, const std::vector<std::string>& settings = {},
                bool paperSetup = false)
{
    return planStudy({name, StudySize::Test, settings, paperSetup});
}

Report complete(const StudyPlan& plan)
{
    StudyRunner runner(plan);
    runner.run(runner.pending());
    return runner.report();
}

double number(const Json& object, std::string_view key)
{
    const Json* value = object.find(key);
    return value ? value->number().value_or(missing) : missing;
}

/// A number of the entry at `index` of a list in the summary.
double entry(const Report& report, std::string_view list, int index, std::string_view key)
{
    return number(report.summary.find(list)->as<Json::Array>()->at(index), key);
}

const Graph& graph(const Report& report, std::string_view figure, int trace = 0)
{
    return std::ranges::find(report.figures, figure, &Figure::name)->traces.at(trace).points;
}

} // namespace

// The expected numbers come from independent calculations in NumPy.
class StudiesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void elastic()
    {
        const Json summary = complete(small("elastic", {"model.r=-1", "model.psi0=-0.49"})).summary;
        VERIFY_NEAR(number(summary, "f") / -0.04839485, 1, 0.005);
        VERIFY_NEAR(number(summary, "C11") / 0.5627303, 1, 0.005);
        VERIFY_NEAR(number(summary, "C12") / 0.1963292, 1, 0.005);
        VERIFY_NEAR(number(summary, "C44") / 0.1832006, 1, 0.005);
        VERIFY_LESS(number(summary, "largest_relative_error"), 0.02);
    }

    void glide()
    {
        const Report report = complete(small("glide", {"study.stresses=8e-4,1.2e-3,-1e-3"}));
        QCOMPARE(graph(report, "speed").size(), 3U);
        VERIFY_LESS(number(report.summary, "largest_deviation"), 0.15);
        VERIFY_LESS(graph(report, "speed")[2].y, 0);
        QVERIFY(
            complete(small("glide", {"study.stresses=1e-4"})).finding.find("could not be timed") !=
            std::string::npos);
    }

    void coexistence()
    {
        const Report report = complete(small("coexistence", {"model.psi0=-0.3", "study.rs=-1"}));
        // One-mode theory, from which the slabs start, has 0.2907 and 0.3388.
        VERIFY_NEAR(number(report.summary, "solid_density"), -0.29402, 0.001);
        VERIFY_NEAR(number(report.summary, "liquid_density"), -0.34152, 0.001);
        VERIFY_NEAR(entry(report, "by_density", 0, "solid_fraction"), 0.35, 0.03);
        VERIFY_NEAR(entry(report, "by_density", 1, "solid_fraction"), 0.65, 0.03);
        // At r = −1 the faces are pinned.
        VERIFY_NEAR(entry(report, "by_r", 0, "solid_density"), -0.49387, 0.005);
        VERIFY_NEAR(entry(report, "by_r", 0, "liquid_density"), -0.78616, 0.005);
    }

    void liquid()
    {
        const Report report = complete(small("liquid", {"model.r=0.1", "model.psi0=0.1"}));
        QVERIFY(report.table.rows.size() > 30);
        for (const auto& [k, s, unused] : graph(report, "structure-factor"))
            VERIFY_NEAR(s * (0.13 + std::pow(1 - k * k, 2)) / 1e-4, 1, 0.05);
    }

    void vacancy()
    {
        VERIFY_NEAR(number(complete(small("vacancy")).summary, "D"), 1.095, 0.02);
        const Report deep = complete(small("vacancy", {"model.r=-1", "model.psi0=0.49"}));
        VERIFY_NEAR(number(deep.summary, "D") / 1.3626, 1, 0.05);
    }

    void grainBoundary()
    {
        const Report report = complete(small("grain-boundary"));
        VERIFY_NEAR(number(report.summary, "read_shockley_prefactor") / 0.0496, 1, 0.05);
        VERIFY_NEAR(entry(report, "by_angle", 1, "angle"), 6.009, 0.001);
        VERIFY_NEAR(entry(report, "by_angle", 1, "energy") / 0.01206, 1, 0.02);
        VERIFY_NEAR(entry(report, "by_angle", 3, "energy") / 0.02275, 1, 0.02);
    }

    void epitaxy_data() { bothSetups(); }
    void epitaxy()
    {
        QFETCH(bool, paperSetup);
        const Report report = complete(small("epitaxy", {}, paperSetup));
        const auto height = [&](int index) {
            return entry(report, "by_misfit", index, "critical_height");
        };
        // The misfits are −9.5%, −7.5%, +7.5% and +9.5%.
        VERIFY_LESS(height(0) + 1, height(1));
        VERIFY_LESS(height(3) + 1, height(2));
        VERIFY_NEAR(height(2), 9, 3);
        const Graph& width = graph(report, "width");
        VERIFY_LESS(5 * width.front().y, std::ranges::max(width, {}, &Point::y).y);
        QVERIFY(!graph(report, "defects").empty());
    }

    void hardness()
    {
        const Report report = complete(small("hardness"));
        for (const char* list : {"by_rate", "by_grain_size"}) {
            for (const char* key : {"yield_stress", "modulus"})
                VERIFY_LESS(entry(report, list, 0, key), entry(report, list, 1, key));
        }
        // It is softer than the perfect crystal, and has yielded.
        const double modulus = entry(report, "by_rate", 0, "modulus");
        VERIFY_LESS(modulus, 0.133);
        VERIFY_LESS(entry(report, "by_rate", 0, "yield_stress"), 0.8 * 0.04 * modulus);
        VERIFY_LESS(0, entry(report, "by_rate", 0, "yield_stress_error"));
    }

    void griffith()
    {
        const Report report = complete(small("griffith"));
        VERIFY_NEAR(entry(report, "by_notch", 0, "critical_strain"), 0.065, 0.008);
        VERIFY_NEAR(entry(report, "by_notch", 0, "toughness") / 0.216, 1, 0.25);
    }

    void hardnessBetweenGrips()
    {
        // So few grains lie between the grips that only the rate shows above their scatter.
        const Report report = complete(small("hardness", {"study.grains=16"}, true));
        const double slow = entry(report, "by_rate", 0, "yield_stress");
        VERIFY_LESS(1.2 * slow, entry(report, "by_rate", 1, "yield_stress"));
        const double modulus = entry(report, "by_rate", 0, "modulus");
        VERIFY_NEAR(modulus, 0.15, 0.05); // C11
        VERIFY_LESS(slow, 0.8 * 0.04 * modulus);
    }

    void grainGrowth_data() { bothSetups(); }
    void grainGrowth()
    {
        QFETCH(bool, paperSetup);
        const StudyPlan plan = small("grain-growth",
                                     {"grid.nx=512", "grid.ny=512", "study.seeds=90",
                                      "study.samples=4", "study.until=12000"},
                                     paperSetup);
        const Report report = complete(plan);
        // What the boundaries cost goes as their length, and so as one over the grain size. That
        // needs no grain to be found. Small angles are cheap and outlast the rest, which is why it
        // may fall a little faster or slower.
        const double bulk = relaxedCrystal(-0.25, 0.285).value().f;
        std::array<double, 2> excess{};
        for (const Run& run : plan.runs) {
            Simulation simulation(run.scene);
            for (const int k : {0, 1}) {
                simulation.runTo(k == 0 ? 2000 : 12000);
                excess.at(k) += simulation.sample().freeEnergy - bulk;
            }
        }
        const double exponent = std::log(excess[0] / excess[1]) / std::log(6);
        qInfo("size %.3f, dislocations %.3f, energy %.3f", number(report.summary, "exponent"),
              number(report.summary, "dislocation_exponent"), exponent);
        VERIFY_NEAR(number(report.summary, "exponent"), exponent, 0.05);
        VERIFY_NEAR(number(report.summary, "dislocation_exponent"), -exponent, 0.05);
    }

    void grainGrowthFindsAKnownPower()
    {
        const StudyPlan plan = small("grain-growth", {"study.until=20000"});
        Readings run{plan.runs[0].parameters};
        for (int k = 0; k < 12; ++k) { // the first are of growth, and must not count
            const double time = 20000 * std::pow(0.6, 11 - k);
            run.record("grain_size", time, time < 2000 ? 1 : 7 * std::pow(time, 0.37));
            run.record("dislocations", time, time < 2000 ? 1 : 900 * std::pow(time, -0.21));
        }
        const Report report = reportOf(plan, {run});
        VERIFY_NEAR(number(report.summary, "exponent"), 0.37, 1e-9);
        VERIFY_NEAR(number(report.summary, "dislocation_exponent"), -0.21, 1e-9);
    }

    void crack()
    {
        const StudyPlan plan = small("crack");
        const Report report = complete(plan);
        QCOMPARE(entry(report, "by_strain", 0, "speed"), 0);
        VERIFY_LESS(entry(report, "by_strain", 0, "final_length"), 50);

        // The same crack, by another scheme and another measure, once it is under way.
        Simulation simulation(plan.runs[1].scene);
        simulation.runTo(entry(report, "by_strain", 1, "start_time"));
        const QTemporaryDir folder;
        saveNpy(folder.filePath("start.npy"), simulation.field());
        const QString script = QString(R"(
import numpy as np
psi, dx, dy, dt, shift = np.load('start.npy'), %1, %2, 0.25, 2
ny, nx = psi.shape
k2 = (2 * np.pi)**2 * (np.fft.fftfreq(ny, dy)[:, None]**2 + np.fft.rfftfreq(nx, dx)**2)
linear = dt * k2 * (shift - 1 + (1 - k2)**2)
force = lambda p: -dt * k2 * np.fft.rfft2(p * (p * p - shift))
old, older, times, lengths = psi, psi, [], []
for step in range(8000):  # semi-implicit backward differences of second order
    now = force(old)
    before = now if step == 0 else before
    h = (np.fft.rfft2(2 * old - older / 2) + 2 * now - before) / (1.5 + linear)
    old, older, before = np.fft.irfft2(h, psi.shape), old, now
    if step % 200 == 0:
        density = np.fft.irfft2(h * np.exp(-8 * k2), psi.shape)
        times.append(step * dt)
        lengths.append(dx * np.ptp(np.flatnonzero(density.max(axis=0) > 0.62)))
        if lengths[-1] > 0.7 * nx * dx:
            break
print(np.polyfit(times, lengths, 1)[0] / 2)
)")
                                   .arg(simulation.box().dx, 0, 'g', 17)
                                   .arg(simulation.box().dy, 0, 'g', 17);
        const test::Outcome numpy = test::runPython(script, folder.path());
        VERIFY_SUCCEEDS(numpy);
        VERIFY_NEAR(entry(report, "by_strain", 1, "speed") / numpy.out.toDouble(), 1, 0.05);
    }

    void reconstruction()
    {
        const Report report = complete(small("reconstruction"));
        VERIFY_LESS(graph(report, "share").front().y, 0.1);
        VERIFY_LESS(0.85, graph(report, "share").back().y);
        VERIFY_NEAR(number(report.summary, "variant_separation"), 30, 2);
        for (const Json& share : *report.summary.find("variant_shares")->as<Json::Array>())
            VERIFY_LESS(0.25, *share.number()); // an even spread would give 0.2
    }

    void everyPlanCanBeSavedAndReportedBeforeItRuns()
    {
        for (const Study* study : Registry<Study>::all()) {
            for (const StudySize size : {StudySize::Test, StudySize::Class, StudySize::Paper}) {
                const StudyPlan plan =
                    planStudy({std::string(study->name), size, {}, study->hasPaperSetup()});
                QVERIFY(parseScene(sceneText(plan.runs.back().scene)) == plan.runs.back().scene);
                const Report report = StudyRunner(plan).report();
                QVERIFY(report.finding.empty());
                QVERIFY(!report.figures.empty());
            }
        }
    }

    void elasticAndCoexistenceRunInThreeDimensions()
    {
        const Report elastic = complete(small("elastic", {"grid.nx=24", "grid.ny=24", "grid.nz=12",
                                                          "model.psi0=0.3", "study.rs=-0.4"}));
        VERIFY_NEAR(number(elastic.summary, "C11") / 0.039585, 1, 0.01);
        VERIFY_NEAR(number(elastic.summary, "C12") / 0.022735, 1, 0.01);
        VERIFY_NEAR(number(elastic.summary, "C44") / 0.022283, 1, 0.01);
        const Report slabs = complete(small("coexistence", {"grid.ny=24", "grid.nz=12"}));
        VERIFY_NEAR(number(slabs.summary, "solid_density"), 0.320481, 0.003);
        VERIFY_NEAR(number(slabs.summary, "liquid_density"), 0.354351, 0.003);
    }

    void aSlowSoluteDragsABoundary()
    {
        const Report report =
            complete(small("solute-drag", {"grid.nx=224", "grid.ny=224", "study.until=4000",
                                           "study.mobilities=0.2"}));
        VERIFY_LESS(1, number(report.summary, "pure_rate"));
        VERIFY_NEAR(number(report.summary, "lowest_rate_over_pure"), 0.75, 0.15);
    }

    void refuses_data()
    {
        QTest::addColumn<QString>("study");
        QTest::addColumn<QString>("setting");
        QTest::addColumn<QString>("message");
        QTest::newRow("name") << "elastik" << "seed=1" << "elastic";
        QTest::newRow("parameter") << "crack" << "study.strain=0.1" << "strains";
        QTest::newRow("range") << "crack" << "study.strains=0.1,5" << "out of range";
        QTest::newRow("empty") << "hardness" << "study.rates=" << "nothing to run";
        QTest::newRow("fraction") << "liquid" << "study.samples=1.5" << "whole";
        QTest::newRow("two for one") << "liquid" << "study.samples=2,2" << "one number";
        QTest::newRow("no crystal") << "elastic" << "model.psi0=0.5" << "model.psi0";
        QTest::newRow("hot") << "vacancy" << "model.r=0.2" << "model.r";
        QTest::newRow("frozen") << "liquid" << "model.psi0=0.2" << "unstable";
        QTest::newRow("1D") << "grain-boundary" << "grid.ny=1" << "grid.ny";
        QTest::newRow("model") << "crack" << "model.kind=uniform" << "model.kind";
        QTest::newRow("loading") << "crack" << "loading.strain_rate=1e-5" << "loading";
    }

    void refuses()
    {
        QFETCH(QString, study);
        QFETCH(QString, setting);
        QFETCH(QString, message);
        VERIFY_CONTAINS(test::errorOf([&] { small(study.toStdString(), {setting.toStdString()}); }),
                        message);
    }

    void goesOnFromItsFolder()
    {
        const QTemporaryDir directory;
        const StudyFolder folder(directory.path());
        const StudyPlan plan = small("reconstruction", {"study.samples=3"});
        StudyRunner(plan, folder).run({0, 2}, folder.claim(plan).get());
        writeFile(folder.file("runs/003.json"), "{\"fingerprint\": ");

        StudyRunner resumed(plan, folder);
        QCOMPARE(resumed.pending(), (std::vector<std::size_t>{1, 2}));
        resumed.run(resumed.pending(), folder.claim(plan).get());
        setThreadCount(1);
        const Report unbroken = complete(plan);
        setThreadCount(0);
        QCOMPARE(toText(resumed.report().summary), toText(unbroken.summary));
        QCOMPARE(toText(resumed.report().table), toText(unbroken.table));

        QCOMPARE(StudyRunner(small("reconstruction", {"study.samples=4"}), folder).pending().size(),
                 1U);
        QCOMPARE(StudyRunner(small("reconstruction", {"model.r=-0.9"}), folder).pending().size(),
                 2U);
    }

    void aRunThatDivergesFailsTheStudy()
    {
        StudyRunner runner(small("reconstruction", {"solver.method=euler-stencil", "solver.dt=1"}));
        QVERIFY_THROWS_EXCEPTION(RunError, runner.run(runner.pending()));
        QCOMPARE(runner.pending().size(), 2U);
    }

    void errorBarsAreStandardErrors()
    {
        const Estimate found = estimate({1, missing, 2, 6});
        QCOMPARE(found.samples, 3);
        QCOMPARE(found.mean, 3);
        QCOMPARE(found.error, std::sqrt(7.0 / 3));
    }

private:
    static void bothSetups()
    {
        QTest::addColumn<bool>("paperSetup");
        QTest::newRow("simple") << false;
        QTest::newRow("the paper's") << true;
    }
};

QTEST_APPLESS_MAIN(StudiesTest)
#include "studies_test.moc"
