// Settling, against converged theory and against waiting.
#include "core/analysis/fields/fields.h"
#include "core/base/parallel.h"
#include "core/fills/heat.h"
#include "core/fills/polycrystal.h"
#include "core/fills/reservoir.h"
#include "core/fills/substrate.h"
#include "core/fills/wall.h"
#include "core/simulation/settling_watcher.h"
#include "tests/support/alloy_family.h"
#include "tests/support/checks.h"
#include "tests/support/formula_family.h"
#include "tests/support/slab_family.h"
#include "tests/support/space_family.h"

using namespace pfc;
using namespace pfc::testing;

namespace {

Scene seeded(std::vector<Command> more = {})
{
    Scene scene{.grid = {96, 64},
                .model = {.r = -0.25, .psi0 = 0.305},
                .initial = {Paint{Disc{{30, 25}, 15}, CrystalFill{.angle = 7}}}};
    scene.initial.insert(scene.initial.end(), more.begin(), more.end());
    return scene;
}

std::string refusalOf(Scene scene)
{
    Simulation simulation(std::move(scene));
    const ExactField before = simulation.field();
    try {
        simulation.apply(Settle{});
    } catch (const InputError& error) {
        return simulation.field() == before && simulation.scene().events.empty() ? error.what()
                                                                                 : "changed";
    }
    return {};
}

} // namespace

Q_DECLARE_METATYPE(Scene)

class SettleTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aCrystalReachesTheConvergedEnergy()
    {
        // Computed independently in NumPy, by Newton's method on one cell.
        for (const auto [r, psi0, f] : {std::array{-0.25, 0.285, 0.03044589686627842},
                                        std::array{-1.0, 0.49, -0.048394853426211464}}) {
            Simulation simulation(singleCrystal({.grid = {96, 84, 0.6, 0.6},
                                                 .model = {.r = r, .psi0 = psi0},
                                                 .solver = {.precision = Precision::Double}}));
            simulation.apply(Settle{});
            QVERIFY(simulation.lastSettling().reached());
            QCOMPARE(simulation.time(), 0.0);
            VERIFY_NEAR(simulation.sample().freeEnergy, f, 2e-8);
            VERIFY_NEAR(mean(simulation.field()), psi0, 1e-12);
        }
    }

    void aSlabEndsWhereWaitingEnds()
    {
        for (unsigned seed = 0; seed < 4; ++seed) {
            Simulation settling(slabCase(seed, 256));
            settling.apply(Settle{});
            Simulation waiting(slabCase(seed, 256));
            waiting.runTo(60'000);
            VERIFY_NEAR(settling.sample().freeEnergy, waiting.sample().freeEnergy, 2e-7);
        }
    }

    void timeChangesNothingAfterwards_data()
    {
        QTest::addColumn<Scene>("scene");
        const Rectangle strip{{38, 5}, 200, 8};
        QTest::newRow("plain") << seeded();
        QTest::newRow("substrate") << seeded({Paint{strip, SubstrateFill{}}});
        QTest::newRow("wall") << seeded({Paint{strip, WallFill{}}});
        QTest::newRow("heat") << seeded({Paint{strip, HeatFill{0.1}}});
        Scene sheared = seeded();
        sheared.loading.mode = LoadingMode::Shear;
        sheared.events = {{0, RampStrain{0.02, 10}}};
        QTest::newRow("sheared") << sheared;
        Scene free = seeded();
        free.model.conserved = false;
        QTest::newRow("not conserved") << free;
        Scene line = seeded();
        line.grid = {255, 1};
        line.model.psi0 = 0.2;
        line.initial = {Paint{Everywhere{}, NoiseFill{0.1}}};
        QTest::newRow("one dimension") << line;
        for (unsigned seed = 0; seed < 3; ++seed) {
            QTest::addRow("alloy %u", seed) << AlloyCase(seed, 64).scene;
            QTest::addRow("formula %u", seed) << FormulaCase(seed).scene;
        }
        QTest::newRow("three dimensions") << SpaceCase(1, 32).scene;
    }

    void timeChangesNothingAfterwards()
    {
        QFETCH(const Scene, scene);
        Simulation simulation(scene);
        simulation.runTo(20);
        const Sample before = simulation.sample();
        simulation.apply(Settle{});
        const Sample after = simulation.sample();
        QVERIFY(simulation.lastSettling().reached());
        QCOMPARE(after.time, before.time);
        QVERIFY(after.freeEnergy < before.freeEnergy - 1e-6);
        VERIFY_NEAR(mean(simulation.field()), after.psi0, 1e-7);
        if (scene.model.conserved)
            QVERIFY(after.psi0 == before.psi0 && after.c0 == before.c0);
        simulation.runTo(520);
        VERIFY_NEAR(simulation.sample().freeEnergy, after.freeEnergy, 2e-8);
    }

    void itSaysWhereThereIsNoMinimum()
    {
        Scene noisy = seeded();
        noisy.model.noise = 1e-4;
        QVERIFY(refusalOf(noisy).find("noise") != std::string::npos);
        const Disc disc{{60, 25}, 8};
        QVERIFY(refusalOf(seeded({Paint{disc, ReservoirFill{}}})).find("reservoir") !=
                std::string::npos);
        QVERIFY(refusalOf(seeded({Paint{disc, HeatFill{0.1, {0.1, 0}}}})).find("heat") !=
                std::string::npos);
        Scene euler = seeded();
        euler.solver.method = Method::EulerFiltered;
        QVERIFY(refusalOf(euler).find("default solver") != std::string::npos);
        noisy.events = {{1e6, Settle{}}};
        QVERIFY_THROWS_EXCEPTION(EventError, checkRun(noisy));
    }

    void aStoppedSettlingReplaysAndResumes()
    {
        Simulation first(seeded());
        first.runTo(10);
        {
            const SettlingWatcher stopper(
                [](const Simulation&, const Settled& soFar) { return soFar.moves < 17; });
            first.apply(Settle{});
        }
        QVERIFY(first.scene().events.back().command == Command(Settle{17}));
        Simulation resumed(first.scene(), first.state());
        Simulation replayed(first.scene());
        replayed.runTo(10);
        for (Simulation* each : {&first, &resumed, &replayed})
            each->runTo(60);
        QVERIFY(resumed.field() == first.field());
        QVERIFY(replayed.field() == first.field());
    }

    void aQuasiStaticPullFollowsTheSlowOne()
    {
        Scene scene = singleCrystal({.grid = {74, 64}, .model = {.r = -0.25, .psi0 = 0.285}});
        scene.loading.strainRate = 1e-5;
        Simulation slow(scene);
        slow.runTo(3000);
        scene.loading.quasiStatic = true;
        Simulation first(scene);
        first.runTo(1000);
        Simulation resumed(scene, first.state());
        for (Simulation* each : {&first, &resumed})
            each->runTo(3000);
        QCOMPARE(first.steps(), 15);
        QVERIFY(resumed.field() == first.field() && resumed.isDraft() && !slow.isDraft());
        VERIFY_NEAR(first.sample().strain, 0.03, 1e-9);
        VERIFY_NEAR(first.sample().stress / slow.sample().stress, 1, 0.01);

        first.apply(SetParameter{Parameter::noise, 1e-5});
        first.step(3010);
        QVERIFY(first.takePause().value_or(Halt{}).reason.find("noise") != std::string::npos);
        VERIFY_NEAR(first.sample().strain, 0.03, 1e-9);
    }

    void threadsDoNotChangeIt()
    {
        const auto with = [](int threads) {
            setThreadCount(threads);
            Simulation simulation(GrowthCase(3).scene(), GrowthCase(3).tile);
            simulation.apply(Settle{60});
            setThreadCount(0);
            return simulation.field();
        };
        QVERIFY(with(1) == with(2));
    }
};

QTEST_GUILESS_MAIN(SettleTest)
#include "settle_test.moc"
