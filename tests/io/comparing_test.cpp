// Two runs on one clock, the mirror image of a scene, and the barrier to nucleation.
#include "core/analysis/analysis.h"
#include "core/editing/mirror.h"
#include "core/fills/crystal.h"
#include "core/fills/notch.h"
#include "core/io/scenes/presets.h"
#include "core/io/scenes/source.h"
#include "core/scenarios/nucleation.h"
#include "core/scene/validation.h"
#include "core/simulation/simulation.h"
#include "tests/support/checks.h"
#include "tests/support/file_checks.h"
#include "tests/support/growth_family.h"

#include <QTemporaryDir>

using namespace pfc;
using namespace pfc::testing;

class ComparingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachRunIsWhatItsOwnSceneGives_data()
    {
        QTest::addColumn<QString>("preset");
        QTest::addColumn<double>("split");
        QTest::newRow("growth") << "three-crystallites" << 20.0;
        QTest::newRow("load") << "elastic" << 30.0;
        QTest::newRow("heat") << "weld" << 0.0;
        QTest::newRow("alloy") << "segregation" << 10.0;
        QTest::newRow("in space") << "three-grains" << 5.0;
    }
    void eachRunIsWhatItsOwnSceneGives()
    {
        QFETCH(QString, preset);
        QFETCH(double, split);
        Scene plain = openScene(preset);
        plain.solver.tolerance = 0.1;
        const SetParameter colder{Parameter::r, plain.model.r - 0.05};
        const auto reached = [&](const std::vector<Command>& byHand) {
            Simulation run(plain);
            run.runTo(split);
            for (const Command& command : byHand)
                run.apply(command);
            run.runTo(split + 25);
            return run;
        };
        const Simulation both = reached({Compare{}, colder});
        const ExactField alone = reached({}).field();
        const ExactField changed = reached({colder}).field();
        QCOMPARE(both.unchanged()->time(), both.time());
        VERIFY_LESS(distance(both.unchanged()->field(), alone), 0.02 * distance(changed, alone));
        VERIFY_LESS(distance(both.field(), changed), 0.02 * distance(changed, alone));
    }

    void aComparisonIsSavedAndReplayed()
    {
        Scene scene = openScene("noise-seeds", {"grid.nx=96", "grid.ny=64", "model.noise=1e-4"});
        scene.events = {{30, SetParameter{Parameter::psi0, 0.28}}};
        Simulation run(scene);
        run.runTo(10);
        run.apply(Compare{});
        run.apply(SetParameter{Parameter::r, -0.3}, 2);
        run.apply(Paint{Disc{{30, 20}}, NotchFill{}}, 3);
        run.runTo(20);
        const QTemporaryDir folder;
        saveProject(folder.filePath("both.pfcz"), projectOf(run));
        Simulation resumed = simulationOf(openSource(folder.filePath("both.pfcz")));
        for (Simulation* each : {&run, &resumed})
            each->runTo(40);
        QVERIFY(resumed.field() == run.field());
        QVERIFY(resumed.unchanged()->field() == run.unchanged()->field());
        QCOMPARE(resumed.unchanged()->series().samples.size(),
                 run.unchanged()->series().samples.size());

        // The planned event has acted on both.
        const SnapshotPtr now = run.snapshot();
        VERIFY_NEAR(now->unchanged->model.psi0, 0.28, 1e-6);
        QCOMPARE(now->label, "r = −0.3, with a notch");
        QCOMPARE(now->unchanged->label, "r = −0.25, no notch");
        run.apply(Compare{false});
        QVERIFY(!run.snapshot()->unchanged);
        scene.initial.emplace_back(Compare{});
        VERIFY_CONTAINS(test::errorOf([&] { validate(scene); }), "must be among the events");
    }

    void aMirroredSceneRunsAsTheNegative()
    {
        int compared = 0;
        for (const Preset& preset : builtInPresets()) {
            const Scene& scene = preset.scene;
            if (scene.model.kind->typed) { // each of them has an odd term
                QVERIFY_THROWS_EXCEPTION(InputError, mirrored(scene));
                continue;
            }
            QVERIFY2(mirrored(mirrored(scene)) == scene, qPrintable(preset.name));
            QVERIFY2(scene.lesson.empty() || scene.model.psi0 < 0, qPrintable(preset.name));
            if (scene.model.psi0 == 0 || sceneText(scene).find("noise") != std::string::npos)
                continue;
            Simulation one(scene);
            Simulation other(mirrored(scene));
            one.runTo(3);
            other.runTo(3);
            ExactField negative = other.field();
            for (double& value : negative.values())
                value = -value;
            QVERIFY2(distance(negative, one.field()) < 1e-4 * distance(other.field(), one.field()),
                     qPrintable(preset.name));
            ++compared;
        }
        VERIFY_LESS(20, compared);
    }

    void aDropInEquilibriumHasTheCriticalRadius_data()
    {
        QTest::addColumn<double>("r");
        QTest::addColumn<double>("psi0");
        QTest::newRow("warm") << -0.18 << 0.268;
        QTest::newRow("usual") << -0.25 << 0.326;
    }
    void aDropInEquilibriumHasTheCriticalRadius()
    {
        // In a closed box the liquid thins until the crystal is just critical: the law of Gibbs and
        // Thomson.
        QFETCH(double, r);
        QFETCH(double, psi0);
        Simulation run(
            {.grid = {192, 192, 1, 1},
             .model = {.r = r, .psi0 = psi0},
             .initial = {Paint{Disc{{96, 96}, 45}, CrystalFill{.density = 0.9 * psi0}}}});
        run.runTo(20'000);
        const Measures measures = analyse(*run.snapshot()).measures;
        const double radius =
            std::sqrt(measures.solidFraction.value() * run.box().area() / std::numbers::pi);
        VERIFY_NEAR(Nucleation::of(r, measures.liquidDensity.value()).value().criticalRadius() /
                        radius,
                    1, 0.15);
        VERIFY_LESS(Nucleation::of(r, 1.06 * psi0).value().gain, 0);
    }
};

QTEST_GUILESS_MAIN(ComparingTest)
#include "comparing_test.moc"
