// The hand-off between threads, with nothing of Qt in between, so that ThreadSanitizer sees it all.
#include "core/base/errors.h"
#include "core/fills/notch.h"
#include "tests/support/checks.h"
#include "tests/support/fields.h"
#include "ui/document/document.h"

#include <rapidcheck.h>

#include <future>

using namespace pfc;
using namespace pfc::testing;

namespace {

Scene seeded()
{
    Scene scene = liquid(48, 40);
    scene.model.noise = 1e-5;
    scene.initial = {ScatterSeeds{2, 8}};
    return scene;
}

Paint dab(int x)
{
    return {Stroke{{{1.0 * x, 10}, {x + 1.0, 10}}, 4}, NotchFill{}};
}

/// A worker, and the other end of its hand-off.
class Listener {
public:
    Worker worker{[] {
        rung_ = true;
        rung_.notify_one();
    }};
    Frame frame;
    std::vector<std::string> problems;

    template <class Predicate>
    void until(const Predicate& holds)
    {
        while (!holds()) {
            rung_.wait(false);
            rung_ = false;
            Worker::News news = worker.takeNews();
            frame = news.frame.value_or(frame);
            std::ranges::copy(news.problems, std::back_inserter(problems));
        }
    }
    void settle()
    {
        until([this] { return frame.served == worker.requests(); });
    }

private:
    static inline std::atomic<bool> rung_ = false; ///< outlives the worker
};

} // namespace

class WorkerTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void sceneOfAnyLiveRunReplaysIt()
    {
        QVERIFY(rc::check([] {
            Workbench bench({seeded()}, 1'000'000);
            int drag = 0;
            for (const int action : *rc::gen::container<std::vector<int>>(
                     25, rc::gen::resize(100, rc::gen::inRange(0, 12)))) {
                if (action == 0)
                    bench.undo();
                else if (action == 1)
                    bench.redo();
                else if (action == 2)
                    bench.scrubTo(bench.simulation().time() * *rc::gen::element(0.0, 0.5, 2.0));
                else if (action == 3)
                    *rc::gen::arbitrary<bool>() ? bench.reset() : bench.replay();
                else if (action < 6)
                    bench.apply(dab(*rc::gen::inRange(0, 30)), action == 4 ? ++drag : drag + 1);
                else if (action == 6)
                    bench.apply(SetParameter{Parameter::strainRate, 1e-4}, ++drag);
                for (int step = 0; action > 6 && step < action; ++step)
                    bench.step();
                if (action > 8)
                    bench.keepFrame();
            }
            Simulation replay(*bench.scene());
            while (replay.time() < bench.simulation().time())
                replay.step();
            RC_ASSERT(replay.field() == bench.simulation().field());
        }));
    }

    void resetDoesTheSameAfterReopening()
    {
        Scene scene = seeded();
        scene.events = {{1, dab(5), 1}};
        const ExactField start = Simulation(liquid(48, 40)).field();
        Workbench bench({scene, {"psi", start}}, 1'000'000);
        while (bench.simulation().time() < 2)
            bench.step();
        QVERIFY(!bench.steered());
        bench.apply(dab(20), 1);

        Workbench reopened(bench.project(), 1'000'000);
        QVERIFY(reopened.steered());
        reopened.reset();
        QVERIFY(reopened.scene()->events == scene.events);
        VERIFY_NEAR(std::ranges::max(reopened.simulation().field().values()), start(0, 0), 1e-6);
    }

    void servesRequestsFromTwoThreadsWhileItRuns()
    {
        Listener listener;
        Worker& worker = listener.worker;
        worker.open([] { return Worker::Opening{{seeded()}, true, [] {}}; });
        worker.setPace(Simulation::forever);
        {
            const std::future<void> painter = std::async(std::launch::async, [&] {
                for (int k = 0; k < 300; ++k)
                    worker.apply(dab(k % 30), 1 + k / 30);
            });
            for (int k = 0; k < 100; ++k) {
                worker.apply(SetParameter{Parameter::r, -0.25 - k / 1000.0}, 100);
                listener.until(
                    [&, wanted = worker.requests()] { return listener.frame.served >= wanted; });
                QVERIFY(allFinite(listener.frame.snapshot->psi()));
            }
            painter.wait();
        }
        worker.setPlaying(false);
        listener.settle();
        QCOMPARE(listener.frame.snapshot->model.r, -0.349);
        QVERIFY(listener.problems.empty());

        Simulation replay(*listener.frame.scene);
        while (replay.time() < listener.frame.snapshot->sample.time)
            replay.step();
        QVERIFY(replay.snapshot()->psi() == listener.frame.snapshot->psi());
    }

    void failedOpeningKeepsTheSimulation()
    {
        Listener listener;
        listener.worker.open([] { return Worker::Opening{{seeded()}, false, [] {}}; });
        listener.worker.open([]() -> Worker::Opening { throw InputError("no good"); });
        listener.worker.open([]() -> Worker::Opening { throw std::bad_alloc(); });
        listener.settle();
        QCOMPARE(listener.problems.size(), 2U);
        QVERIFY(listener.problems[1].find("memory") != std::string::npos);
        QVERIFY(*listener.frame.scene == seeded());
    }

    void documentAnalysesWhileItRuns()
    {
        Document document;
        document.openScene(seeded(), Document::Start::Playing);
        document.setPace(Simulation::forever);
        QTRY_VERIFY_WITH_TIMEOUT(document.isOpen() && document.frame().observations->size() > 5,
                                 60'000);
        document.reset();
        document.setPlaying(false);
        QTRY_VERIFY(document.upToDate() && document.analyst().analysis());
        QVERIFY(document.frame().earlierObservations->size() > 5);
    }
};

QTEST_GUILESS_MAIN(WorkerTest)
#include "worker_test.moc"
