// Painting in mid-run, and the draft method.
#include "core/editing/builders.h"
#include "core/fills/crystal.h"
#include "core/fills/liquid.h"
#include "core/fills/noise.h"
#include "core/fills/notch.h"
#include "core/fills/wall.h"
#include "core/painting/canvas.h"
#include "tests/support/checks.h"
#include "tests/support/fields.h"
#include "tests/support/growth_family.h"

#include <rapidcheck.h>

using namespace pfc;
using namespace pfc::testing;

namespace {

double somewhere()
{
    return 0.1 * *rc::gen::resize(100, rc::gen::inRange(-300, 1300));
}

Paint dab(int number, double y, const Fill& fill)
{
    return {Stroke{{{20.0 + 2 * number, y}, {22.0 + 2 * number, y}}, 6}, fill};
}

} // namespace

class EditingTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aDabGivesWhatPaintingTheWholeFieldWould()
    {
        const GrowthCase growth(2, 128, -0.25);
        Simulation grown(growth.scene(), growth.tile);
        grown.runTo(30);
        VERIFY_LESS(grown.workingBox().nx, 128);
        QVERIFY(rc::check([&] {
            Simulation simulation(grown.scene(), grown.state());
            Canvas canvas{simulation.fields(), {}, grown.box(), grown.box(), grown.model(), 1};
            for (int count = 0; count < 2; ++count) {
                const Point a{somewhere(), somewhere()};
                const Point b{somewhere(), somewhere()};
                const Paint paint{*rc::gen::element<Shape>(Disc{a, 7}, Rectangle{a, 30, 9},
                                                           Stroke{{a, b}, 4},
                                                           Polygon{{a, b, {50, 50}}}, Everywhere{}),
                                  *rc::gen::element<Fill>(LiquidFill{0.4}, NoiseFill{}, WallFill{}),
                                  *rc::gen::element(0.0, 1.5)};
                simulation.apply(paint);
                edit(canvas, paint);
            }
            RC_ASSERT(distance(simulation.field(), canvas.psi()) < 1e-4);
            RC_ASSERT(std::abs(simulation.model().psi0 - mean(canvas.psi())) < 1e-7);
            RC_ASSERT(Simulation(simulation.scene(), simulation.state()).field() ==
                      simulation.field());
        }));
    }

    void scriptedDabsStayWithinOnePercent()
    {
        for (unsigned seed = 540; seed < 548; seed += 2) {
            const GrowthCase growth(seed);
            Scene scene = growth.scene();
            for (int k = 0; k < 20; ++k)
                scene.events.push_back(
                    {10 + 1.7 * k,
                     dab(k, 40, k < 10 ? Fill(CrystalFill{.origin = Point{}}) : NotchFill{})});
            Simulation simulation(scene, growth.tile);
            scene.solver = {.precision = Precision::Double, .tolerance = 0.1};
            Simulation exact(scene, growth.tile);
            simulation.runTo(70);
            exact.runTo(70);
            VERIFY_LESS(errorOf(simulation.field(), exact.field(), growth.tile), 0.01);
        }
    }

    void aStrokeLeavesTheRestOfTheRunAloneAndReplays()
    {
        Scene scene = liquid(192, 384, -0.25, 0.295);
        scene.initial = {Paint{Disc{{75, 220}, 14}, CrystalFill{}}};
        Simulation alone(scene);
        Simulation painted(scene);
        while (painted.time() < 100)
            painted.step();
        const ExactField before = painted.field();
        for (int k = 0; k < 30; ++k) {
            painted.apply(dab(k, 60, CrystalFill{.origin = Point{}}));
            painted.snapshot();
            painted.step();
            if (k == 10)
                painted = Simulation(painted.scene(), painted.state());
        }
        alone.runTo(painted.time());
        VERIFY_LESS(0.2, contrast(painted.field(), 60, 76));
        VERIFY_LESS(painted.steps(), alone.steps() + 15);
        const auto upperHalf = [](ExactField field) {
            std::fill_n(field.row(0), field.size() / 2, 0.0);
            return field;
        };
        VERIFY_LESS(
            errorOf(upperHalf(painted.field()), upperHalf(alone.field()), upperHalf(before)),
            0.005);

        Simulation replayed(painted.scene());
        while (replayed.steps() < painted.steps())
            replayed.step();
        QVERIFY(replayed.field() == painted.field());
    }

    void aDraftOfACrackIsAlikeInFarFewerSteps()
    {
        Scene scene = liquid(192, 96, -1, 0.49);
        scene.grid.dx = scene.grid.dy = 1.05;
        scene = singleCrystal(scene, 0, 0.12);
        scene.events = {{30, Paint{Rectangle{{100, 50}, 40, 10}, NotchFill{}}}};
        const auto cracked = [&](Method method) {
            scene.solver.method = method;
            Simulation simulation(scene);
            simulation.runTo(100);
            const double full = simulation.sample().stressYY;
            while (simulation.sample().stressYY > 0.7 * full && simulation.time() < 20'000)
                simulation.step();
            return simulation;
        };
        const Simulation exact = cracked(Method::Spectral);
        Simulation draft = cracked(Method::Draft);
        VERIFY_LESS(4 * draft.steps(), exact.steps());
        VERIFY_LESS(exact.time(), draft.time()); // the docs say late, by up to about as much again
        VERIFY_LESS(draft.time(), 2.2 * exact.time());
        VERIFY_NEAR(draft.sample().freeEnergy, exact.sample().freeEnergy, 2e-4);

        QVERIFY(!exact.isDraft());
        draft.apply(SetSolver{});
        QVERIFY(draft.snapshot()->draft);
    }
};

QTEST_GUILESS_MAIN(EditingTest)
#include "editing_test.moc"
