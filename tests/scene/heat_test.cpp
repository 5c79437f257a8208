// r that varies from place to place.

#include "core/analysis/analysis.h"
#include "core/analysis/fields/fields.h"
#include "core/editing/builders.h"
#include "core/fills/crystal.h"
#include "core/fills/heat.h"
#include "core/fills/liquid.h"
#include "core/theory/coexistence.h"
#include "tests/support/checks.h"
#include "tests/support/fields.h"
#include "tests/support/growth_family.h"

using namespace pfc;
using namespace pfc::testing;

class HeatTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void evenHeatIsAnotherR()
    {
        const GrowthCase growth(5, 64);
        for (const Method method : {Method::Spectral, Method::EulerStencil}) {
            Scene plain = growth.scene();
            plain.solver = {.method = method, .dt = 0.004};
            Scene heated = plain;
            heated.model.r -= 0.1;
            heated.events = {{0, Paint{Everywhere{}, HeatFill{0.06, {0.3, -0.2}}}},
                             {0, Paint{Everywhere{}, HeatFill{0.04}}}};
            Simulation one(plain, growth.tile);
            Simulation other(heated, growth.tile);
            one.runTo(10);
            other.runTo(10);
            VERIFY_LESS(errorOf(other.field(), one.field(), growth.tile), 1e-3);
            VERIFY_NEAR(other.sample().freeEnergy, one.sample().freeEnergy, 1e-6);
            VERIFY_NEAR(mean(energyField(*other.snapshot())), mean(energyField(*one.snapshot())),
                        1e-6);
        }
    }

    void movingHeatIsWhereItsVelocityTakesIt()
    {
        Scene scene = liquid(96, 80, -0.1, 0.4);
        scene.events = {{10, Paint{Disc{{20, 30}, 12}, HeatFill{0.2, {0.37, -0.51}}, 3}}};
        Simulation run(scene);
        run.runTo(10);
        VERIFY_LESS(distance(run.field(), ExactField(96, 80, 0.4)), 1e-5);
        run.runTo(110);
        const SnapshotPtr seen = run.snapshot();
        for (int j = 0; j < 80; ++j)
            for (int i = 0; i < 96; ++i)
                VERIFY_NEAR((*seen->heat)(i, j),
                            0.1 * (1 - std::tanh((norm(scene.grid.nearestImage(
                                                      scene.grid.position(i, j) - Point{57, -21})) -
                                                  12) /
                                                 3)),
                            2e-4);
        // Matter leaves a warm place.
        VERIFY_LESS(valueAt(seen->psi(), seen->box, {57, -21}), 0.39);

        Simulation copy(run.scene(), run.state());
        run.runTo(130);
        copy.runTo(130);
        QVERIFY(run.field() == copy.field());
        run.apply(Paint{Disc{{64.4, -31.2}, 36}, LiquidFill{}});
        QVERIFY(!run.snapshot()->heat);
    }

    void movingHeatKeepsOnePercent()
    {
        for (unsigned seed = 300; seed < 304; ++seed) {
            const GrowthCase growth(seed, 128);
            Scene scene = growth.scene();
            scene.events = {{0, Paint{Disc{{30, 40}, 20},
                                      HeatFill{(seed % 2 == 0 ? -0.8 : 0.3) * growth.model.r,
                                               {0.1 * (1 + seed % 4), 0.05}}}}};
            Simulation run(scene, growth.tile);
            scene.solver = {.dt = growth.duration / 2000, .precision = Precision::Double};
            Simulation exact(scene, growth.tile);
            run.runTo(growth.duration);
            exact.runTo(growth.duration);
            VERIFY_LESS(errorOf(run.field(), exact.field(), growth.tile), 0.01);
        }
    }

    void aTorchPutsOutTheLastAndABrushDoesNotPileUp()
    {
        Simulation run(liquid(96, 64));
        for (const double x : {15, 55}) {
            run.apply(
                Paint{Disc{{35, 25}, 8}, HeatFill{.deltaR = -0.1, .mode = HeatMode::Replace}, 0.5});
            run.apply(
                Paint{Disc{{x, 25}, 6}, HeatFill{.deltaR = 0.3, .mode = HeatMode::Torch}, 0.5});
        }
        const SnapshotPtr seen = run.snapshot();
        for (const auto& [x, expected] : {std::pair(15.0, 0.0), {35.0, -0.1}, {55.0, 0.3}})
            VERIFY_NEAR(valueAt(*seen->heat, seen->box, {x, 25}), expected, 1e-4);
    }

    void anInterfaceRestsWhereTheLocalRAndMuCoexist()
    {
        for (const double psi0 : {0.29, 0.305}) {
            Scene scene = singleCrystal({.grid = {512, 16}, .model = {.r = -0.23, .psi0 = 0.3}});
            scene.model.psi0 = psi0;
            const double middle = scene.grid.width() / 2;
            constexpr double slope = 3e-4;
            // r is lowest in the middle, and rises to both sides.
            scene.initial = {Paint{Rectangle{{middle, 0}, middle, 100}, CrystalFill{}}};
            for (const double side : {-1, 1})
                scene.initial.emplace_back(
                    Paint{Rectangle{{middle + side * middle / 2, 0}, middle, 100},
                          HeatFill{.deltaR = 0, .gradient = {side * slope, 0}}});
            Simulation run(scene);
            run.runTo(60'000);
            const SnapshotPtr seen = run.snapshot();
            const Field mu = chemicalPotentialField(*seen);
            VERIFY_LESS(std::ranges::max(mu.values()) - std::ranges::min(mu.values()), 5e-4);
            double cold = -0.4;
            double warm = -0.1;
            while (warm - cold > 1e-5)
                (convergedTriangularLiquid((cold + warm) / 2)->mu > mean(mu) ? cold : warm) =
                    (cold + warm) / 2;
            const double expected = middle / 2 + (cold + 0.23) / slope;
            qInfo("half the slab: %.1f, in theory %.1f",
                  *analyse(*seen).measures.solidFraction * middle, expected);
            VERIFY_NEAR(*analyse(*seen).measures.solidFraction * middle, expected, 7); // one atom
        }
    }
};

QTEST_GUILESS_MAIN(HeatTest)
#include "heat_test.moc"
