// What counts as a crack, and what as solid.
#include "core/analysis/analysis.h"
#include "core/editing/builders.h"
#include "core/fills/crystal.h"
#include "core/fills/noise.h"
#include "core/fills/notch.h"
#include "core/fills/wall.h"
#include "core/simulation/simulation.h"
#include "tests/support/checks.h"

#include <random>

using namespace pfc;

namespace {

const Scene cold{.grid = {256, 192, 1, 1}, .model = {.r = -1, .psi0 = 0.49}};

Measures after(double time, const Scene& scene)
{
    Simulation simulation(scene);
    simulation.runTo(time);
    return analyse(*simulation.snapshot()).measures;
}

Event cut(std::vector<Point> points)
{
    return {0, Paint{Stroke{std::move(points), 7}, NotchFill{}}};
}

} // namespace

class CrackTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aCutHasItsLengthAlongItsPath()
    {
        std::mt19937 random(1);
        const auto upTo = [&](double most) {
            return most * static_cast<double>(random()) / 0x1p32;
        };
        for (int sample = 0; sample < 8; ++sample) {
            const Point start{upTo(256), upTo(192)};
            const double angle = upTo(360) * degree;
            const double first = 30 + upTo(50);
            const double second = 30 + upTo(50);
            const Point bend = start + rotated({first, 0}, angle);
            Scene scene = singleCrystal(cold, 0.02, 0.02);
            scene.events = {cut({start, bend, bend + rotated({second, 0}, angle + upTo(1))})};
            // The round ends add a radius each, and the faces close in by up to an atom.
            VERIFY_NEAR(after(30, scene).crackLength.value(), first + second + 7, 9);
        }
    }

    void theLongestCountsAndMayExceedTheBox()
    {
        Scene scene = singleCrystal(cold, 0, 0.02);
        scene.events = {cut({{0, 20}, {200, 50}, {400, 80}}),
                        {0, Paint{Disc{{100, 140}, 22}, NotchFill{}}}};
        VERIFY_NEAR(after(30, scene).crackLength.value(), std::hypot(400, 60) + 7, 9);
        scene.events = {cut({{0, 20}, {150, 20}, {300, 20}})};
        VERIFY_NEAR(after(30, scene).crackLength.value(), scene.grid.width(), 4);
    }

    void aRunningCrackNeverShrinks()
    {
        Scene scene = singleCrystal({.grid = {192, 96, 1, 1}, .model = cold.model}, 0, 0.12);
        scene.events = {cut({{70, 40}, {115, 55}})};
        Simulation simulation(scene);
        double length = 0;
        for (int time = 200; time <= 4000; time += 100) {
            simulation.runTo(time);
            const double now = analyse(*simulation.snapshot()).measures.crackLength.value();
            VERIFY_LESS(length - 1, now);
            length = now;
        }
        VERIFY_LESS(150, length);
    }

    void aSampleThatHasPartedKeepsItsCrackAsTheGapWidens()
    {
        Scene scene = singleCrystal({.grid = {96, 128, 1, 1}, .model = cold.model});
        scene.loading = {LoadingMode::Y, 1e-4};
        scene.events = {cut({{0, 20}, {60, 20}, {120, 20}})};
        Simulation simulation(scene);
        for (const double time : {500, 2000, 4000}) {
            simulation.runTo(time);
            VERIFY_NEAR(analyse(*simulation.snapshot()).measures.crackLength.value(),
                        simulation.box().width(), 5);
        }
    }

    void noneIsFound_data()
    {
        QTest::addColumn<Scene>("scene");
        const auto row = [](const char* name, Scene scene) {
            scene.loading.strainRate = 4e-5;
            QTest::newRow(name) << scene;
        };
        const Scene warm{.grid = {192, 128}, .model = {.r = -0.3, .psi0 = 0.312}};
        row("warm grains", polycrystal(warm, 4));
        row("warm bicrystal", bicrystal(warm, 25));
        row("cold bicrystal", bicrystal({.grid = {192, 96, 1, 1}, .model = cold.model}, 14));
        Scene walled = singleCrystal(warm);
        walled.initial.emplace_back(Paint{Rectangle{{0, 50}, 1e3, 14}, WallFill{0.38}});
        row("wall", walled);
        Scene slab = singleCrystal({.grid = {256, 48}, .model = {.r = -0.3, .psi0 = 0.325}});
        slab.initial = {Paint{Rectangle{{100, 0}, 170, 1e3}, CrystalFill{}}};
        QTest::newRow("a melt that was never cut or loaded") << slab;
    }
    void noneIsFound()
    {
        QFETCH(Scene, scene);
        Simulation simulation(scene);
        for (const double time : {2, 20, 100, 400, 1000}) {
            simulation.runTo(time);
            QCOMPARE(analyse(*simulation.snapshot()).measures.crackLength, 0.0);
        }
    }

    void aCrystalIsSolidForAsLongAsItCanBeSeen()
    {
        for (const auto& [psi0, warmer] : {std::pair{0.3, -0.2}, {-0.25, -0.1}, {0.3, -0.12}}) {
            Simulation simulation(
                singleCrystal({.grid = {96, 96}, .model = {.r = -0.3, .psi0 = psi0}}));
            simulation.runTo(50);
            simulation.apply(SetParameter{Parameter::r, warmer});
            for (double contrast = 1; contrast > 0.02; simulation.runTo(simulation.time() + 2)) {
                const SnapshotPtr now = simulation.snapshot();
                const auto [lowest, highest] = std::ranges::minmax(now->psi().values());
                contrast = highest - lowest;
                const double solid = analyse(*now).measures.solidFraction.value();
                if (contrast > 0.12)
                    QCOMPARE(solid, 1);
                else if (contrast < 0.04)
                    QCOMPARE(solid, 0);
            }
        }
    }

    void ripplesInALiquidAreNoSolid()
    {
        for (const double time : {3, 10, 30})
            QCOMPARE(after(time, {.grid = {192, 128},
                                  .model = {.r = -0.25, .psi0 = 0.33},
                                  .initial = {Paint{Everywhere{}, NoiseFill{0.3}}}})
                         .solidFraction,
                     0.0);
    }
};

QTEST_GUILESS_MAIN(CrackTest)
#include "crack_test.moc"
