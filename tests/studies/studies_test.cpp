#include "core/base/parallel.h"
#include "core/io/files.h"
#include "core/io/scene_file.h"
#include "core/studies/statistics.h"
#include "core/studies/study_runner.h"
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

const Graph& graph(const Report& report, const std::string& figure, int trace = 0)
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
        for (const auto& [k, s] : graph(report, "structure-factor"))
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
        const Report report =
            complete(small("grain-growth", {"study.samples=3", "study.until=10000"}, paperSetup));
        VERIFY_NEAR(number(report.summary, "exponent"), 0.25, 0.2);
        VERIFY_LESS(number(report.summary, "dislocation_exponent"), 0);
    }

    void crack()
    {
        const Report report = complete(small("crack"));
        QCOMPARE(entry(report, "by_strain", 0, "speed"), 0);
        VERIFY_LESS(entry(report, "by_strain", 0, "final_length"), 50);
        VERIFY_NEAR(entry(report, "by_strain", 1, "speed"), 0.023, 0.004);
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
        for (const Study* study : allStudies()) {
            for (const StudySize size : {StudySize::Test, StudySize::Class, StudySize::Paper}) {
                const StudyPlan plan = planStudy({study->name(), size, {}, study->hasPaperSetup()});
                QVERIFY(parseScene(sceneText(plan.runs.back().scene)) == plan.runs.back().scene);
                const Report report = StudyRunner(plan).report();
                QVERIFY(report.finding.empty());
                QVERIFY(!report.figures.empty());
            }
        }
    }

    void refuses_data()
    {
        QTest::addColumn<QString>("study");
        QTest::addColumn<QString>("setting");
        QTest::addColumn<QString>("message");
        QTest::newRow("name") << "elastik" << "seed=1" << "elastic";
        QTest::newRow("knob") << "crack" << "study.strain=0.1" << "strains";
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
        StudyRunner(plan, folder).run({0, 2});
        writeFile(folder.file("runs/003.json"), "{\"fingerprint\": ");

        StudyRunner resumed(plan, folder);
        QCOMPARE(resumed.pending(), (std::vector<std::size_t>{1, 2}));
        resumed.run(resumed.pending());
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
