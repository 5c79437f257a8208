// What must hold in every run: mass, falling energy, the same bits, and no blow-up.
#include "core/base/errors.h"
#include "core/base/parallel.h"
#include "core/editing/builders.h"
#include "core/fills/crystal.h"
#include "core/fills/noise.h"
#include "core/fills/notch.h"
#include "core/fills/reservoir.h"
#include "core/fills/substrate.h"
#include "core/fills/wall.h"
#include "tests/support/allocations.h"
#include "tests/support/checks.h"
#include "tests/support/fields.h"
#include "tests/support/growth_family.h"

#include <rapidcheck.h>

using namespace pfc;
using namespace pfc::testing;

const GrowthCase seeds(1, 128, -0.25);

namespace {

double between(double low, double high)
{
    return low + (high - low) * *rc::gen::resize(100, rc::gen::inRange(0, 1001)) / 1000;
}

Scene seeded(int nx, int ny)
{
    Scene scene = liquid(nx, ny);
    scene.initial = {ScatterSeeds{3, 10}};
    return scene;
}

/// With noise, loading, a ramp and every local term.
Scene busy(const SolverSettings& solver)
{
    Scene scene = seeded(160, 120);
    scene.solver = solver;
    scene.model.noise = 1e-4;
    scene.loading.strainRate = 1e-4;
    scene.initial.emplace_back(Paint{Rectangle{{0, 10}, 1e3, 12}, SubstrateFill{}});
    scene.initial.emplace_back(
        Paint{Disc{{60, 50}, 9}, SubstrateFill{.kind = SubstrateKind::WaveNumber}});
    scene.initial.emplace_back(
        Paint{Rectangle{{0, 45}, 1e3, 6}, ReservoirFill{.density = 0.3, .follow = 50}});
    scene.events = {{2, SetParameter{Parameter::r, -0.3, 30}},
                    {13, Paint{Disc{{30, 70}, 6}, NotchFill{}}}};
    return scene;
}

} // namespace

class InvariantsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void cleanup() { setThreadCount(0); }

    void massStaysAndEnergyFalls()
    {
        QVERIFY(rc::check([] {
            Scene scene =
                liquid(static_cast<int>(between(16, 70)), *rc::gen::element(1, 2, 25, 48, 63),
                       between(-1.1, 0.1), between(-0.7, 0.7));
            scene.grid.dx = between(0.6, 1.05);
            scene.grid.dy = between(0.6, 1.05);
            scene.model.kind = *rc::gen::element<Named<ModelKind>>("triangular", "triangular",
                                                                   "two-mode", "uniform");
            scene.initial = {Paint{Everywhere{}, NoiseFill{between(0, 0.3)}}, ScatterSeeds{2, 8}};
            if (*rc::gen::arbitrary<bool>())
                scene.initial.emplace_back(Paint{Disc{{5, 0}, 7}, SubstrateFill{}});
            Simulation simulation(scene);
            double lowest = simulation.sample().freeEnergy;
            while (simulation.time() < 300) {
                simulation.step();
                RC_ASSERT(simulation.sample().freeEnergy <= lowest + 2e-7);
                RC_ASSERT(simulation.sample().steps < 5000);
                lowest = std::min(lowest, simulation.sample().freeEnergy);
            }
            RC_ASSERT(std::abs(mean(simulation.field()) - scene.model.psi0) < 1e-6);
        }));
    }

    void survivesAnySliderOrStroke()
    {
        QVERIFY(rc::check([] {
            Simulation simulation(seeded(48, 40));
            for (int edit = 0; edit < 8; ++edit) {
                const Disc disc{{between(-10, 50), between(-10, 50)}, between(0.5, 30)};
                simulation.apply(*rc::gen::element<Command>(
                    SetParameter{Parameter::r, between(-1.5, 0.4)},
                    SetParameter{Parameter::psi0, between(-1.2, 1.2)},
                    SetParameter{Parameter::noise, between(0, 0.02)},
                    SetParameter{Parameter::strainRate, between(-2e-4, 2e-4)},
                    Paint{disc, CrystalFill{}, 0}, Paint{disc, NotchFill{}, 0},
                    Paint{disc, NoiseFill{2}}, Paint{disc, WallFill{}},
                    Paint{disc, SubstrateFill{.misfit = between(-0.3, 0.3)}},
                    Paint{disc, ReservoirFill{between(-2, 2)}}));
                simulation.runTo(simulation.time() + between(0, 30));
                RC_ASSERT(allFinite(simulation.field()));
                RC_ASSERT(std::abs(mean(simulation.field()) - simulation.model().psi0) < 1e-6);
            }
            RC_ASSERT(simulation.sample().steps < 10'000);
        }));
    }

    void deepQuenchKeepsItsSpectrumHermitian()
    {
        // With a shift below −r, a part of the spectrum that no real field has would grow.
        Scene scene = liquid(32, 32, -1, 0);
        scene.initial = {Paint{Everywhere{}, NoiseFill{1e-3}}};
        Simulation simulation(scene);
        simulation.runTo(3000);
        VERIFY_NEAR(simulation.sample().freeEnergy, -1.0 / 6, 0.03); // stripes
    }

    void divergingStepStopsOnTheLastGoodState_data()
    {
        QTest::addColumn<SolverSettings>("solver");
        QTest::newRow("spectral") << SolverSettings{.dt = 200};
        QTest::newRow("Method I") << SolverSettings{Method::EulerStencil, 0.0115};
        QTest::newRow("Method II") << SolverSettings{Method::EulerFiltered, 0.2};
    }
    void divergingStepStopsOnTheLastGoodState()
    {
        QFETCH(SolverSettings, solver);
        Scene scene = seeded(64, 64);
        scene.solver = solver;
        Simulation simulation(scene);
        QString message;
        try {
            simulation.runTo(2000 * *solver.dt);
        } catch (const RunError& error) {
            message = error.what();
        }
        QVERIFY(message.contains("diverges") && message.contains("solver.dt"));
        QVERIFY(allFinite(simulation.field()));
        simulation.apply(SetSolver{});
        simulation.runTo(simulation.time() + 100);
        VERIFY_LESS(simulation.sample().freeEnergy, 0.0321);
    }

    void bitsDependOnTheSceneAlone_data()
    {
        QTest::addColumn<SolverSettings>("solver");
        QTest::newRow("default") << SolverSettings{};
        QTest::newRow("fixed dt") << SolverSettings{.dt = 0.25};
        QTest::newRow("double") << SolverSettings{.dt = 0.5, .precision = Precision::Double};
        QTest::newRow("Method II") << SolverSettings{Method::EulerFiltered, 0.05};
    }
    void bitsDependOnTheSceneAlone()
    {
        QFETCH(SolverSettings, solver);
        const Scene scene = busy(solver);
        setThreadCount(1);
        Simulation whole(scene);
        whole.runTo(40);

        setThreadCount(2);
        Simulation broken(scene);
        for (const double stop : {7.0, 21.0}) {
            while (broken.time() < stop)
                broken.step();
            broken.snapshot();
            broken = Simulation(scene, broken.state());
        }
        broken.runTo(40);
        QVERIFY(broken.field() == whole.field());
        QVERIFY(broken.series() == whole.series());

        Scene other = scene;
        other.seed = 2;
        Simulation another(other);
        another.runTo(40);
        QVERIFY(another.field() != whole.field());
    }

    void negativeDensityIsTheMirrorImage()
    {
        Scene scene = seeded(64, 48);
        scene.events = {{5, Paint{Disc{{20, 20}, 6}, NotchFill{}}}, {9, RemoveAtom{{30, 10}}}};
        Simulation positive(scene);
        scene.model.psi0 = -scene.model.psi0;
        Simulation negative(scene);
        positive.runTo(50);
        negative.runTo(50);
        ExactField mirrored = negative.field();
        for (double& value : mirrored.values())
            value = -value;
        VERIFY_LESS(distance(mirrored, positive.field()), 1e-4);
    }

    void aStepAllocatesNothing()
    {
#ifdef WATCHES_ALLOCATIONS
        Scene scene = seeds.scene();
        scene.model.noise = 1e-5;
        scene.initial = {Paint { Disc{{50, 50}, 10}, SubstrateFill {} }};
        // A pull on the sides looks for liquid every 100 steps, and that makes fields.
        for (const auto& [mode, looks] :
             {std::pair(LoadingMode::Shear, 0), {LoadingMode::Biaxial, 2}}) {
            scene.loading = {mode, 1e-6};
            Simulation simulation(scene, seeds.tile);
            simulation.runTo(100);
            int allocatingSteps = 0;
            for (int step = 0; step < 200; ++step) {
                const long before = allocations;
                simulation.step();
                allocatingSteps += allocations > before ? 1 : 0;
            }
            QCOMPARE(allocatingSteps, looks);
        }
#else
        QSKIP("A sanitizer owns operator new.");
#endif
    }
};

QTEST_GUILESS_MAIN(InvariantsTest)
#include "invariants_test.moc"
