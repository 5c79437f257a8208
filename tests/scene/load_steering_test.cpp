// What the load frame holds: a free side without load, and a constant stress.
#include "core/editing/builders.h"
#include "core/fills/crystal.h"
#include "core/fills/heat.h"
#include "core/fills/notch.h"
#include "core/simulation/simulation.h"
#include "core/theory/usual_crystals.h"
#include "tests/support/checks.h"

using namespace pfc;

class LoadSteeringTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theFreeSideOfACrackedBoxCarriesNoLoad()
    {
        for (const LoadingMode mode : {LoadingMode::X, LoadingMode::Y}) {
            const bool alongX = mode == LoadingMode::X;
            Scene scene = singleCrystal({.grid = {192, 192}, .model = {.r = -1, .psi0 = 0.49}});
            scene.events = {{0, Paint{Rectangle{{70, 70}, alongX ? 12.0 : 60, alongX ? 60.0 : 12},
                                      NotchFill{}}}};
            scene.loading = {mode, 6e-5};
            Simulation run(scene);
            for (int time = 300; time <= 3000; time += 300) {
                run.runTo(time);
                QCOMPARE(run.sample().readsLoad, 1.0);
                VERIFY_NEAR(alongX ? run.sample().loadYY : run.sample().loadXX, 0, 5e-4);
            }
            VERIFY_LESS(3e-3, std::abs(run.sample().load - run.sample().stress));
        }
    }

    void aHealedNotchAndFloatingSeedsLeaveTheBoxAlone()
    {
        Scene healed = singleCrystal({.grid = {128, 128}, .model = {.r = -0.25, .psi0 = 0.24}});
        healed.events = {{0, Paint{Rectangle{{50, 50}, 25, 8}, NotchFill{}}}};
        const Scene seed{.grid = {128, 128},
                         .model = {.r = -0.25, .psi0 = 0.33},
                         .initial = {Paint{Disc{{50, 50}, 20}, CrystalFill{}}}};
        for (Scene scene : {healed, seed}) {
            scene.loading = {LoadingMode::X, 1e-6};
            Simulation run(scene);
            run.runTo(1500);
            VERIFY_NEAR(run.sample().stressYY, 0, 2e-5);
            QCOMPARE(run.sample().readsLoad, scene.events.empty() ? 1.0 : 0.0);
        }
    }

    void aNewBicrystalIsPulledFromZeroStress()
    {
        for (const double angle : {6, 11, 17, 25}) {
            Simulation run(annealedFirst(
                bicrystal({.grid = {256, 192}, .model = {.r = -0.3, .psi0 = 0.28}}, angle)));
            run.runTo(annealingTime);
            QCOMPARE(run.sample().strain, 0.0);
            VERIFY_LESS(std::hypot(run.sample().stressXX, run.sample().stressYY), 2e-5);
        }
    }

    void aWarmLiquidBearsNoLoad()
    {
        for (const Model& model :
             {Model{.r = -0.25, .psi0 = 0.42}, Model{.kind = "alloy", .r = -0.1, .psi0 = -0.4}}) {
            for (const Shape& shape : {Shape(Everywhere{}), Shape(Disc{{20, 20}, 12})}) {
                Simulation run({.grid = {64, 64},
                                .model = model,
                                .initial = {Paint{shape, HeatFill{.deltaR = 0.15}, 4}}});
                run.runTo(3000);
                VERIFY_NEAR(run.sample().load, 0, 5e-5);
            }
        }
    }

    void aHeldStressGivesHookesStrain()
    {
        const Model model{.r = -0.4, .psi0 = 0.3};
        const RelaxedCrystal theory = relaxedCrystal(model.r, model.psi0).value();
        for (const auto& [mode, modulus] : {std::pair(LoadingMode::X, theory.youngsModulus()),
                                            {LoadingMode::Y, theory.youngsModulus()},
                                            {LoadingMode::Shear, theory.c44},
                                            {LoadingMode::Biaxial, theory.c11 + theory.c12}}) {
            for (const double strain : {0.002, -0.002}) {
                Scene scene = singleCrystal({.grid = {64, 64}, .model = model});
                scene.loading = {mode, 1e-3, modulus * strain}; // the stress takes the rate's place
                Simulation run(scene);
                run.runTo(400);
                VERIFY_NEAR(run.sample().stress / (modulus * strain), 1, 0.002);
                VERIFY_NEAR(run.sample().strain / strain, 1, 0.03);
            }
        }
    }

    void aHeldStressIsSavedAndLetGo()
    {
        Scene scene = singleCrystal(
            {.grid = {24, 24, 1.1, 1.1, 0, 24, 1.1}, .model = {.r = -0.25, .psi0 = 0.3}});
        scene.loading.mode = LoadingMode::Z;
        scene.events = {{0, RampStrain{0.1, 1000}},
                        {10, HoldStress{5e-4}},
                        {400, SetParameter{Parameter::strainRate, 1e-5}}};
        Simulation run(scene);
        run.runTo(20);
        Simulation resumed(run.scene(), run.state());
        run.runTo(400);
        resumed.runTo(400);
        QCOMPARE(resumed.sample(), run.sample());
        VERIFY_NEAR(run.sample().stressZZ, 5e-4, 2e-6);
        VERIFY_NEAR(run.sample().stressXX, 0, 2e-6);
        const double strain = run.sample().strain;
        run.runTo(500);
        VERIFY_NEAR(run.sample().strain - strain, 1e-3, 1e-9);
    }

    void heatMovesOnEvenlyWhenTheBoxIsMappedBack()
    {
        for (const double rate : {0.004, -0.004}) {
            const Scene scene{
                .grid = {96, 80},
                .model = {.r = 0.1, .psi0 = 0.4},
                .loading = {LoadingMode::Shear, rate},
                .initial = {
                    Paint{Disc{{20, 15}, 6}, HeatFill{.deltaR = 0.3, .velocity = {0.03, 0.08}}}}};
            Simulation run(scene);
            // It lies at its place in the matter, which the shear carries along.
            for (int time = 230; time <= 330; time += 10) {
                run.runTo(time);
                const SnapshotPtr now = run.snapshot();
                const double y = 15 + 0.08 * time;
                const Point expected{20 + 0.03 * time + rate * time * y, y};
                Point moment;
                for (int j = 0; j < 80; ++j)
                    for (int i = 0; i < 96; ++i)
                        moment =
                            moment + (*now->heat)(i, j) *
                                         now->box.nearestImage(now->box.position(i, j) - expected);
                VERIFY_LESS(norm(moment) / (mean(*now->heat) * 96 * 80), 1);
            }
        }
    }
};

QTEST_GUILESS_MAIN(LoadSteeringTest)
#include "load_steering_test.moc"
