// Undo, the timeline and the plots' measures, also when memory runs out.
#include "core/analysis/observing.h"
#include "core/fills/notch.h"
#include "core/fills/reservoir.h"
#include "core/fills/substrate.h"
#include "core/fills/wall.h"
#include "core/io/scenes/source.h"
#include "tests/support/allocations.h"
#include "tests/support/checks.h"
#include "tests/support/fields.h"
#include "ui/document/workbench.h"

#include <set>

using namespace pfc;
using namespace pfc::testing;

namespace {

Scene film()
{
    Scene scene = liquid(80, 64);
    scene.about.duration = 400;
    scene.initial = {Paint{Rectangle{{0, 10}, 1e3, 14}, SubstrateFill{SubstrateKind::WaveNumber}},
                     Paint{Disc{{30, 35}, 4}, ReservoirFill{}}};
    scene.events = {{0.5, Paint{Disc{{20, 30}}, WallFill{}}},
                    {1, SetSolver{{.precision = Precision::Double}}}};
    return scene;
}

const Paint notch{Disc{{40, 20}}, NotchFill{}};

void play(Workbench& bench, double until)
{
    for (int step = 1; bench.simulation().time() < until; ++step) {
        bench.step();
        if (step % 10 == 0)
            bench.keepFrame();
    }
}

std::vector<double> frameTimes(Workbench& bench)
{
    std::vector<double> times;
    for (const StatePtr& frame : bench.history().frames())
        times.push_back(frame->time());
    return times;
}

} // namespace

class WorkbenchTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aLargeRunIsSeldomMeasured()
    {
        Workbench bench({{.about = {.duration = 40}, .grid = {1024, 512}, .solver = {.dt = 0.5}}},
                        0);
        while (bench.simulation().steps() < 2000)
            bench.step();
        // The schedule has over 16 times after step 800, but they are to be over 400 steps apart.
        const auto late = std::ranges::count_if(
            *bench.observations(), [](const Observation& seen) { return seen.sample.steps > 800; });
        VERIFY_LESS(1, late);
        VERIFY_LESS(late, 5);
    }

    void historyThinsOldFramesWithinItsBudget()
    {
        Scene scene = liquid(64, 64);
        scene.solver.dt = 1;
        Simulation simulation(scene);
        History history;
        history.setBudget(3'000'000);
        for (int frame = 0; frame <= 200; ++frame) {
            simulation.runTo(frame);
            history.addFrame(std::make_shared<const SimulationState>(simulation.state()));
            QVERIFY(history.bytes() <= 3'000'000);
        }
        const std::vector<StatePtr>& frames = history.frames();
        QVERIFY(frames.size() > 20);
        QCOMPARE(frames.front()->time(), 0.0);
        QCOMPARE(frames.back()->time(), 200.0);
        VERIFY_LESS(200 - frames[frames.size() - 5]->time(), frames[4]->time());
    }

    void undoBringsBackTheRunThatAnEditLeft()
    {
        Workbench bench({film()}, History::defaultBudget);
        play(bench, 100);
        const double end = bench.simulation().time();
        const ExactField last = bench.simulation().field();
        bench.scrubTo(30);
        const std::vector<double> times = frameTimes(bench);
        bench.finishMeasuring();
        const std::size_t observations = bench.observations()->size();

        bench.apply(notch, 1);
        play(bench, 50);
        const ExactField notched = bench.simulation().field();
        VERIFY_LESS(bench.lastTime(), 60);
        bench.undo();
        QCOMPARE(frameTimes(bench), times);
        QCOMPARE(bench.observations()->size(), observations);
        bench.redo();
        QVERIFY(bench.simulation().field() == notched);
        bench.undo();
        bench.scrubTo(end);
        QVERIFY(bench.simulation().field() == last);

        bench.reset();
        bench.undo();
        QCOMPARE(frameTimes(bench), times);
    }

    void whatIsMeasuredDependsOnTheSceneAlone()
    {
        Workbench straight({film()}, History::defaultBudget);
        play(straight, 900);
        Workbench broken({film()}, History::defaultBudget);
        play(broken, 70);
        broken.scrubTo(20);
        play(broken, 40);
        broken.apply(notch, 1);
        play(broken, 60);
        broken.undo();
        play(broken, 900);
        broken.finishMeasuring();
        straight.finishMeasuring();
        QCOMPARE(toText(toJson(*broken.observations())), toText(toJson(*straight.observations())));
        VERIFY_LESS(128, straight.observations()->size());

        // Asked from any time, the schedule is the same.
        std::set<double> times;
        for (const Observation& seen : *straight.observations())
            times.insert(seen.sample.time);
        for (int k = 0; k < 2000; ++k)
            QCOMPARE(observationTimeFrom(film(), 0.41 * k), *times.lower_bound(0.41 * k));
    }

    void runningOutOfMemoryLosesNothing()
    {
#ifndef WATCHES_ALLOCATIONS
        QSKIP("A sanitizer has its own operator new.");
#else
        const std::vector<std::function<void(Workbench&)>> actions{[](Workbench& bench) { play(bench, 3); },
                                                                   [](Workbench& bench) { bench.apply(notch, 1); },
                                                                   [](Workbench& bench) { play(bench, 6); },
                                                                   [](Workbench& bench) { bench.undo(); },
                                                                   [](Workbench& bench) { bench.redo(); },
                                                                   [](Workbench& bench) { bench.replay(); },
                                                                   [](Workbench& bench) { bench.undo(); },
                                                                   [](Workbench& bench) { play(bench, 8); }};
        // The action that fails is asked for again, as the user would after the message.
        const auto outcome = [&](long failing) {
            Scene scene = film();
            scene.about.duration = 20000; // few analyses
            Workbench bench({scene}, History::defaultBudget);
            untilOutOfMemory = failing;
            for (const auto& action : actions) {
                try {
                    action(bench);
                } catch (const std::bad_alloc&) {
                    action(bench);
                }
            }
            const bool failed = untilOutOfMemory.exchange(-1) <= 0;
            return std::tuple(failed, bench.simulation().field(), *bench.scene(),
                              bench.history().canRedo());
        };
        const auto unhindered = outcome(-1);
        long failing = 1;
        for (;; ++failing) {
            const auto hindered = outcome(failing);
            if (!std::get<0>(hindered))
                break;
            QVERIFY2(hindered == unhindered, qPrintable(QString::number(failing)));
        }
        VERIFY_LESS(100, failing);
#endif
    }
};

QTEST_GUILESS_MAIN(WorkbenchTest)
#include "workbench_test.moc"
