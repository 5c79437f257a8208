// The binary alloy against closed forms, conservation and its own free energy.

#include "core/analysis/analysis.h"
#include "core/analysis/fields/fields.h"
#include "core/base/errors.h"
#include "core/fills/composition.h"
#include "core/scene/validation.h"
#include "core/theory/alloy_phases.h"
#include "tests/support/alloy_family.h"
#include "tests/support/checks.h"
#include "tests/support/fields.h"

using namespace pfc;
using namespace pfc::testing;

class AlloyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theDefaultStepGivesOnePercent()
    {
        for (unsigned seed = 500; seed < 506; ++seed)
            VERIFY_LESS(AlloyCase(seed).error(), 0.01);
    }

    void bothMeansAreKeptAndTheEnergyFalls()
    {
        for (unsigned seed = 1; seed < 6; ++seed) {
            const AlloyCase given(seed, 72);
            Simulation run(given.scene);
            for (double last = run.sample().freeEnergy; run.time() < given.duration;) {
                run.step();
                VERIFY_LESS(run.sample().freeEnergy,
                            std::exchange(last, run.sample().freeEnergy) + 2e-8);
            }
            VERIFY_NEAR(mean(run.field(0)), given.scene.model.psi0, 1e-7);
            VERIFY_NEAR(mean(run.field(1)), given.scene.model.own.at("c0"), 1e-7);
        }
    }

    void withoutSoluteItIsThePureMaterial()
    {
        const GrowthCase growth(7, 96);
        Scene scene = growth.scene();
        Simulation pure(scene, growth.tile);
        scene.model.kind = "alloy";
        Simulation mixed(scene, growth.tile);
        pure.runTo(60);
        mixed.runTo(60);
        VERIFY_LESS(errorOf(mixed.field(), pure.field(), growth.tile), 1e-5);
        QCOMPARE(mixed.steps(), pure.steps());
        QCOMPARE(std::ranges::max(mixed.field(1).values()), 0.0);
    }

    void smallWavesFollowLinearTheory()
    {
        for (const int periods : {2, 5, 8}) {
            Scene scene{.grid = {64, 8},
                        .model = alloy(0.3, {{"c0", 0.2}, {"eta", 0.15}, {"w", -0.1}, {"M", 3}}),
                        .solver = {.dt = 0.01, .precision = Precision::Double}};
            const double k2 = std::pow(scene.grid.waveVector(periods, 0).x, 2);
            const double v = 2 * k2 * (k2 - 1) / (1 + k2 * k2);
            const double mixed = 2 * -1 * 0.2 * 0.3 + 2 * 0.15 * 0.3 * v;
            const std::array hessian{-0.25 - 0.04 + (1 - k2) * (1 - k2) + 0.27 + 4 * 0.15 * 0.2 * v,
                                     -0.1 - 0.09 + k2 + 3 * 1.1 * 0.04};
            std::array expected{1e-5, 0.0};
            for (int step = 0; step < 200'000; ++step)
                expected = {
                    expected[0] - 5e-5 * k2 * (hessian[0] * expected[0] + mixed * expected[1]),
                    expected[1] - 5e-5 * 3 * k2 * (hessian[1] * expected[1] + mixed * expected[0])};
            Simulation run(scene, wave(scene, periods, 0, 1e-5));
            run.runTo(10);
            for (const int field : {0, 1})
                VERIFY_NEAR(2 * coefficient(run.field(field), periods, 0).real() / expected[field],
                            1, 0.003);
        }
    }

    void theLatticeFollowsVegardsLaw()
    {
        // c is held still, so that it cannot ripple with the atoms.
        const auto widthAt = [](double c0) {
            Scene scene =
                singleCrystal({.grid = {12, 20, 0.6, 0.6},
                               .model = alloy(0.25, {{"r2", 0}, {"eta", 0.1}, {"M", 0}})});
            scene.model.own["c0"] = c0;
            scene.loading.mode = LoadingMode::Free;
            Simulation run(scene);
            run.runTo(400);
            return run.box().width();
        };
        VERIFY_NEAR(widthAt(0.1) / widthAt(-0.1), std::sqrt(1.02 / 0.98), 0.002);
    }

    void theStressIsTheSlopeOfTheEnergy()
    {
        const AlloyCase given(4, 72);
        Simulation run(given.scene);
        run.runTo(60);
        const FieldList<double> fields = run.fields();
        const auto observed = [&](double x, double y, double shear) {
            Medium medium{run.box(), run.model()};
            medium.box.dx *= std::exp(x);
            medium.box.dy *= std::exp(y);
            medium.box.shear = shear;
            const auto solver = makeSolver({.precision = Precision::Double}, medium, 1);
            solver->start(fields, medium, {});
            return solver->observe();
        };
        const Observables now = observed(0, 0, 0);
        constexpr double e = 1e-5;
        VERIFY_NEAR((observed(e, 0, 0).energy - observed(-e, 0, 0).energy) / (2 * e), now.stressXX,
                    1e-8);
        VERIFY_NEAR((observed(0, e, 0).energy - observed(0, -e, 0).energy) / (2 * e), now.stressYY,
                    1e-8);
        VERIFY_NEAR((observed(0, 0, e).energy - observed(0, 0, -e).energy) / (2 * e), now.stressXY,
                    1e-8);
        const SnapshotPtr seen = run.snapshot();
        VERIFY_NEAR(mean(stressField(*seen, StressComponent::XX)), now.stressXX, 2e-6);
        VERIFY_NEAR(mean(stressField(*seen, StressComponent::XY)), now.stressXY, 2e-6);
        VERIFY_NEAR(mean(energyField(*seen)), now.energy, 1e-5);
    }

    void aLiquidBearsNoLoad()
    {
        const Simulation run({.grid = {16, 16}, .model = alloy(0.4, {{"c0", 0.3}, {"w", 0.3}})});
        VERIFY_NEAR(run.sample().loadXX, 0, 1e-7);
    }

    void noiseGivesTheSoluteItsVariance()
    {
        Scene scene{.grid = {128, 128}, .model = alloy(0.4, {{"r2", 0}, {"w", 0.5}, {"M", 4}})};
        scene.model.noise = 1e-4;
        Simulation run(scene);
        run.runTo(40);
        const ExactField c = run.field(1);
        // ∫ 𝒟 / (w + K k²) d²k / (2π)², up to k = 2
        VERIFY_NEAR(std::pow(distance(c, ExactField(128, 128)), 2) / static_cast<double>(c.size()) /
                        (1e-4 / (4 * std::numbers::pi) * std::log(4.5 / 0.5)),
                    1, 0.08);
    }

    void theMeanFollowsTheBrushAndTheSlider()
    {
        Simulation run({.grid = {64, 64}, .model = alloy(0.35, {})});
        run.apply(
            Paint{Rectangle{{20, 20}, 1000, 16 * std::numbers::pi / 4}, CompositionFill{0.4}});
        VERIFY_NEAR(run.sample().c0, 0.1, 1e-4);
        run.apply(SetParameter{"c0", -0.2, 10});
        run.runTo(20);
        VERIFY_NEAR(mean(run.field(1)), -0.2, 1e-6);
        Simulation copy(run.scene(), run.state());
        run.runTo(30);
        copy.runTo(30);
        QVERIFY(run.field(1) == copy.field(1));
    }

    void anEnergyWithNoFloorIsRefusedByName()
    {
        Scene scene{.grid = {16, 16}, .model = alloy(0.3, {})};
        Simulation run(scene);
        QVERIFY_THROWS_EXCEPTION(InputError, run.apply(SetParameter{"r2", -1.1}));
        QVERIFY(run.model() == scene.model && run.scene().events.empty());
        scene.events = {{10, SetParameter{"u", 1}}};
        try {
            checkRun(scene);
            QFAIL("It was accepted");
        } catch (const InputError& error) {
            QVERIFY(QString(error.what()).contains("model.u"));
        }
    }

    void theEutecticLiesWhereTheoryHasIt()
    {
        const auto middleAt = [](double r) {
            return bandAt(Alloy{r, -1, 0, 0.13, 1.1}.bands(0.278), 0);
        };
        QCOMPARE(middleAt(-0.215).solids(), 0);
        QCOMPARE(middleAt(-0.219).solids(), 2);
        VERIFY_NEAR(middleAt(-0.219).high, 0.18, 0.02);
        VERIFY_NEAR(middleAt(-0.25).high, 0.285, 0.006);
    }
};

QTEST_GUILESS_MAIN(AlloyTest)
#include "alloy_test.moc"
