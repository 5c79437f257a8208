#include "core/analysis/analysis.h"
#include "core/editing/builders.h"
#include "core/fills/bicrystal.h"
#include "core/fills/crystal.h"
#include "core/fills/liquid.h"
#include "core/fills/noise.h"
#include "core/fills/notch.h"
#include "core/fills/polycrystal.h"
#include "core/fills/reservoir.h"
#include "core/fills/substrate.h"
#include "core/fills/wall.h"
#include "core/painting/coverage.h"
#include "tests/support/checks.h"
#include "tests/support/fields.h"

#include <rapidcheck.h>

using namespace pfc;
using namespace pfc::testing;

namespace {

Measures measured(const Simulation& simulation)
{
    return analyse(*simulation.snapshot()).measures;
}

} // namespace

class CommandsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void shapesCoverTheirArea_data()
    {
        QTest::addColumn<Shape>("shape");
        QTest::addColumn<double>("area");
        const double pi = std::numbers::pi;
        QTest::newRow("disc") << Shape(Disc{{40, 30}, 15}) << pi * 225;
        QTest::newRow("disc over a corner") << Shape(Disc{{-2, 81}, 15}) << pi * 225;
        QTest::newRow("rectangle") << Shape(Rectangle{{95, 5}, 30.1, 20.1}) << 605.0;
        QTest::newRow("band") << Shape(Rectangle{{0, 5.1}, 1e3, 20}) << 2000.0;
        QTest::newRow("line over an edge")
            << Shape(Stroke{{{80, 10}, {120, 40}}, 4}) << 400 + pi * 16;
        QTest::newRow("triangle over an edge")
            << Shape(Polygon{{{80, 10.1}, {130, 10.1}, {90, 50.1}}}) << 1000.0;
        QTest::newRow("everywhere") << Shape(Everywhere{}) << 8000.0;
    }
    void shapesCoverTheirArea()
    {
        QFETCH(Shape, shape);
        QFETCH(double, area);
        double covered = 0;
        for (const CoveredCell& cell : cover(shape, 0.3, {400, 320, 0.25, 0.25}))
            covered += cell.weight / 16.0;
        VERIFY_NEAR(covered, area, 0.005 * area);
    }

    void fillsWithNoDensityConserveMass()
    {
        QVERIFY(rc::check([] {
            Scene scene = polycrystal(liquid(48, 40), 2);
            Simulation simulation(scene);
            const Disc disc{{1.0 * *rc::gen::inRange(-50, 50), 1.0 * *rc::gen::inRange(-50, 50)},
                            1.0 * *rc::gen::inRange(1, 40)};
            simulation.apply(Paint{
                disc, *rc::gen::element<Fill>(CrystalFill{}, CrystalFill{"square"}, LiquidFill{},
                                              NoiseFill{}, SubstrateFill{}, WallFill{},
                                              PolycrystalFill{}, BicrystalFill{})});
            RC_ASSERT(simulation.model().psi0 == 0.285);
            RC_ASSERT(std::abs(mean(simulation.field()) - 0.285) < 1e-6);
        }));
    }

    void seedWrapsRoundTheEdges()
    {
        Simulation simulation(liquid(128, 128, -0.25, 0.3));
        simulation.apply(Paint{Disc{{0, 0}, 14}, CrystalFill{.angle = 20}});
        const Analysis analysis = analyse(*simulation.snapshot());
        QCOMPARE(analysis.grains.size(), 1U);
        VERIFY_NEAR(analysis.grains[0].angle / degree, 20, 0.5);
        VERIFY_LESS(0.2, contrast(simulation.field(), 124, 124, 3));
    }

    void seedAppearsAndMeltsWhereNoCrystalExists()
    {
        Simulation simulation(liquid(64, 64, 0.1, 0.3));
        simulation.apply(Paint{Disc{{25, 25}, 12}, CrystalFill{}});
        VERIFY_LESS(0.2, contrast(simulation.field(), 32, 32));
        simulation.runTo(40);
        VERIFY_LESS(contrast(simulation.field(), 32, 32), 0.01);
    }

    void notchIsCoexistingLiquid()
    {
        Simulation simulation(singleCrystal(liquid(74, 64, -1, 0.49)));
        simulation.apply(Paint{Disc{{25, 25}, 14}, NotchFill{}});
        VERIFY_NEAR(simulation.field()(32, 32), 0.78616, 1e-4);
        VERIFY_NEAR(simulation.model().psi0, mean(simulation.field()), 1e-7);
        VERIFY_LESS(0.52, simulation.model().psi0);
    }

    void substrateHoldsUntilErased()
    {
        Simulation simulation(liquid(96, 64, -0.1, 0.3));
        simulation.apply(Paint{Rectangle{{0, 25}, 1e3, 20}, SubstrateFill{}});
        simulation.runTo(100);
        VERIFY_LESS(0.08, contrast(simulation.field(), 48, 32));
        QVERIFY(simulation.snapshot()->masks.substrate);
        simulation.apply(Paint{Everywhere{}, LiquidFill{}});
        QVERIFY(!simulation.snapshot()->masks.substrate);
        simulation.runTo(150);
        VERIFY_LESS(contrast(simulation.field(), 48, 32), 1e-4);
    }

    void waveNumberSubstratePrefersItsOwnWave()
    {
        // With q = 0.9 everywhere, a wave of k = 0.9 grows as one of k = 1 otherwise would.
        Scene scene = liquid(160, 1, -0.25, 0.2);
        scene.initial = {
            Paint{Everywhere{}, SubstrateFill{.kind = SubstrateKind::WaveNumber, .misfit = -0.1}}};
        Simulation simulation(scene, wave(scene, 18, 0, 2e-4));
        simulation.runTo(10);
        VERIFY_NEAR(std::log(std::abs(coefficient(simulation.field(), 18, 0)) / 1e-4) / 10,
                    0.81 * 0.13, 2e-3);
    }

    void reservoirRestoresItsDensity()
    {
        Scene scene = liquid(32, 32, 0.1, 0.3);
        scene.solver.maxDt = 0.05;
        scene.initial = {Paint{Everywhere{}, ReservoirFill{0.4, 0.1}}};
        Simulation simulation(scene);
        simulation.runTo(10);
        VERIFY_NEAR(simulation.model().psi0, 0.4 - 0.1 * std::exp(-1.0), 2e-4);
    }

    void removesOneAtom()
    {
        Simulation simulation(singleCrystal(liquid(111, 96)));
        simulation.runTo(50);
        const double before = *measured(simulation).atoms;
        simulation.apply(RemoveAtom{{40, 30}});
        QCOMPARE(*measured(simulation).atoms, before - 1);
    }

    void insertsOppositeDislocations()
    {
        Simulation simulation(singleCrystal(liquid(256, 192, -0.3, 0.25)));
        simulation.apply(InsertDislocations{{60, 72}, {140, 72}});
        simulation.runTo(30);
        const std::vector<Dislocation> found = analyse(*simulation.snapshot()).dislocations;
        QCOMPARE(found.size(), 2U);
        VERIFY_LESS(norm(found[0].burgers + found[1].burgers), 0.5);
        VERIFY_NEAR(std::abs(found[0].position.x - found[1].position.x), 80, 12);
    }

    void buildersGiveWhatWasAsked()
    {
        const Scene tilted = bicrystal(liquid(256, 192), 9);
        const double angle = std::get<Paint>(tilted.initial[0]).fill.as<BicrystalFill>()->angle;
        VERIFY_NEAR(angle, 9, 1.5);
        Simulation two(tilted);
        two.runTo(300);
        const std::vector<Grain> grains = analyse(*two.snapshot()).grains;
        QCOMPARE(grains.size(), 2U);
        VERIFY_NEAR(std::abs(grains[0].angle - grains[1].angle) / degree, angle, 0.5);

        Simulation many(polycrystal(liquid(320, 320), 6));
        many.runTo(50);
        QCOMPARE(*measured(many).grains, 6.0);
    }

    void grainsOfTheTwoModeModelAreSquare()
    {
        Scene base = liquid(192, 192, -0.3, 0.32);
        base.model.kind = "two-mode";
        for (const Scene& scene : {bicrystal(base, 12), polycrystal(base, 2)}) {
            Simulation simulation(scene);
            simulation.runTo(50);
            const Measures measures = measured(simulation);
            VERIFY_LESS(*measures.triangularShare, 0.1);
            VERIFY_NEAR(*measures.atoms * std::pow(2 * std::numbers::pi, 2) / scene.grid.area(), 1,
                        0.07);
        }
    }

    void aQuenchThatHasNotActedLeavesTheCrystalSolid()
    {
        Simulation simulation(singleCrystal(liquid(64, 64, -0.2, 0.25)));
        simulation.runTo(20);
        simulation.apply(SetParameter{Parameter::r, -1});
        QCOMPARE(*measured({simulation.scene(), simulation.state()}).solidFraction, 1.0);
    }

    void resizingKeepsTheScene()
    {
        Scene sketch = singleCrystal(liquid(74, 64));
        sketch.events = {{3, Paint{Disc{{10, 20}, 5}, NotchFill{}}}};
        const Scene large = resized(sketch, 300, 256, true);
        const Disc& disc = std::get<Disc>(std::get<Paint>(large.events[0].command).shape);
        VERIFY_NEAR(disc.centre.x / large.grid.width(), 10 / sketch.grid.width(), 1e-12);
        VERIFY_NEAR(disc.radius, 20, 0.5);
        Simulation simulation(large);
        simulation.runTo(2.9);
        QCOMPARE(*measured(simulation).dislocations, 0.0); // the lattice still fits
    }

    void rampsAndEventsKeepTime()
    {
        Scene scene = liquid(16, 16, 0.1, 0.3);
        scene.events = {{10, SetParameter{Parameter::r, 0.3, 100}},
                        {10, SetParameter{Parameter::psi0, 0.4, 50}},
                        {77.7, Pause{}}};
        Simulation simulation(scene);
        simulation.runTo(35);
        QCOMPARE(simulation.time(), 35.0);
        VERIFY_NEAR(simulation.model().r, 0.15, 1e-12);
        VERIFY_NEAR(mean(simulation.field()), 0.35, 1e-7);
        while (simulation.time() < 500 && !simulation.takePause())
            simulation.step(500);
        QCOMPARE(simulation.time(), 77.7);
        simulation.runTo(500);
        QCOMPARE(simulation.model().r, 0.3);
        QCOMPARE(simulation.model().psi0, 0.4);
    }

    void seriesStaysBounded()
    {
        Scene scene = liquid(8, 8);
        scene.solver.dt = 0.1;
        Simulation simulation(scene);
        simulation.runTo(3000);
        const std::vector<Sample>& samples = simulation.series().samples;
        QVERIFY(samples.size() <= Series::capacity && samples.size() >= Series::capacity / 2);
        QCOMPARE(samples.front().time, 0.0);
        VERIFY_NEAR(samples.back().time, 3000, 3);
    }
};

QTEST_GUILESS_MAIN(CommandsTest)
#include "commands_test.moc"
