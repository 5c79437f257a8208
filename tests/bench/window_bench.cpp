// The window's figures in docs/performance.md. It needs a display of 1920×1080:
//     xvfb-run -s '-screen 0 1920x1080x24' build/bench/window_bench
#include "core/editing/builders.h"
#include "core/fills/polycrystal.h"
#include "tests/support/rig.h"
#include "ui/charts/chart_widget.h"
#include "ui/panels/plot_panel.h"
#include "ui/panels/side_panel.h"

#include <QElapsedTimer>
#include <QProcess>
#include <QSlider>
#include <QThread>

#include <benchmark/benchmark.h>

#include <ctime>
#include <iostream>

namespace {

using namespace pfc;
using namespace pfc::testing;

constexpr QSize screenSize(1920, 1080);

double milliseconds(const QElapsedTimer& timer)
{
    return 1e-6 * static_cast<double>(timer.nsecsElapsed());
}

/// Times each event of the GUI thread, and tells when a picture of the field has been put on
/// screen.
class WatchingApplication : public QApplication {
public:
    using QApplication::QApplication;

    double longestEvent = 0;
    std::function<void(const SnapshotPtr&)> shown;

    bool notify(QObject* receiver, QEvent* event) override
    {
        if (QThread::currentThread() != thread())
            return QApplication::notify(receiver, event);
        if (const auto* viewer = qobject_cast<Viewer*>(receiver);
            viewer && event->type() == QEvent::Paint && !viewer->panes().empty())
            painted_ = viewer->panes().front().layer.snapshot;
        QElapsedTimer timer;
        timer.start();
        ++depth_;
        const bool handled = QApplication::notify(receiver, event);
        if (--depth_ == 0) {
            longestEvent = std::max(longestEvent, milliseconds(timer));
            if (const SnapshotPtr painted = std::exchange(painted_, nullptr); painted && shown)
                shown(painted);
        }
        return handled;
    }

private:
    int depth_ = 0;
    SnapshotPtr painted_;
};

WatchingApplication& application()
{
    return *static_cast<WatchingApplication*>(qApp);
}

/// Unlike QTest::qWait, it sleeps as the program's own loop does.
void idle(int time, const std::function<void(QEventLoop&)>& prepare = {})
{
    QEventLoop loop;
    QTimer::singleShot(time, &loop, &QEventLoop::quit);
    if (prepare)
        prepare(loop);
    loop.exec();
    application().shown = {};
}

Scene grains(int nx, int ny)
{
    Scene scene = liquid(nx, ny);
    scene.initial = {ScatterSeeds{nx * ny / 10'000, 10}};
    scene.view.plot = "energy";
    return scene;
}

void play(Rig& rig, const Scene& scene, bool flatOut)
{
    rig.open(scene);
    if (flatOut)
        rig.key(Qt::Key_F);
    rig.key(Qt::Key_Space);
    idle(1500);
}

void firstFrame(benchmark::State& state)
{
    while (state.KeepRunning()) {
        QProcess child;
        child.start(QCoreApplication::applicationFilePath(), {"--first-frame"});
        if (!child.waitForReadyRead())
            state.SkipWithError("the window did not open");
        state.PauseTiming();
        child.waitForFinished();
        state.ResumeTiming();
    }
}

/// A polycrystal of 128³ cells, as a slice and as spheres.
Scene cubeOfGrains()
{
    return {.grid = {128, 128, 1.1, 1.1, 0, 128, 1.1},
            .model = {.r = -0.25, .psi0 = 0.3},
            .initial = {Paint{Everywhere{}, PolycrystalFill{5}}},
            .view = {.second = "spheres", .plot = "energy"}};
}

/// Frames a second, and the solver's steps a second over those without a window.
void playing(benchmark::State& state, Qt::Key view, const Scene& scene)
{
    constexpr int duration = 6000;
    while (state.KeepRunning()) {
        std::vector<double> shares;
        std::vector<double> rates;
        for (int round = 0; round < 3; ++round) {
            Rig rig(screenSize);
            play(rig, scene, true);
            rig.key(view);
            const std::int64_t first = rig.snapshot().sample.steps;
            int frames = 0;
            application().shown = [&frames, last = SnapshotPtr()](const SnapshotPtr& now) mutable {
                frames += std::exchange(last, now) != now ? 1 : 0;
            };
            idle(duration);
            const std::int64_t steps = rig.snapshot().sample.steps - first;
            rig.key(Qt::Key_Space);
            idle(300);

            Simulation headless(scene);
            while (headless.sample().steps < first)
                headless.step();
            QElapsedTimer timer;
            timer.start();
            for (std::int64_t step = 0; step < steps; ++step)
                headless.step();
            shares.push_back(milliseconds(timer) / duration);
            rates.push_back(1000.0 * frames / duration);
        }
        std::ranges::sort(shares);
        std::ranges::sort(rates);
        state.counters["fps"] = rates[1];
        state.counters["solver_share"] = shares[1];
    }
}

/// How many different pictures reach the screen in a second.
double picturesASecond(Rig& rig)
{
    constexpr int duration = 4000;
    int pictures = 0;
    application().shown = [&, last = qint64()](const SnapshotPtr&) mutable {
        const qint64 now = rig.viewer().panes().back().image.cacheKey();
        pictures += std::exchange(last, now) != now ? 1 : 0;
    };
    idle(duration);
    return 1000.0 * pictures / duration;
}

/// At 1024², at a pace that the solver can hold.
void paced(benchmark::State& state, Qt::Key view)
{
    Rig rig(screenSize);
    play(rig, grains(1024, 1024), false);
    rig.key(view);
    while (state.KeepRunning()) {
        std::array rates{picturesASecond(rig), picturesASecond(rig), picturesASecond(rig)};
        std::ranges::sort(rates);
        state.counters["fps"] = rates[1];
    }
}

/// The spheres of 128³ cells are dragged round while the run plays as fast as it can.
void turning(benchmark::State& state)
{
    Rig rig(screenSize);
    play(rig, cubeOfGrains(), true);
    const QPoint centre = rig.viewer().panes().back().area.center();
    QTimer hand;
    QObject::connect(&hand, &QTimer::timeout, [&, move = 0]() mutable {
        Rig::mouse(QTest::MouseMove, &rig.viewer(),
                   centre + QPoint(qRound(200 * std::sin(++move / 20.0)), 0));
    });
    Rig::mouse(QTest::MousePress, &rig.viewer(), centre);
    hand.start(16);
    while (state.KeepRunning())
        state.counters["fps"] = picturesASecond(rig);
    Rig::mouse(QTest::MouseRelease, &rig.viewer(), centre);
}

/// Drags a tool, or with none a slider, for a hundred moves, and reports how long each took to
/// reach the screen.
void drag(benchmark::State& state, int nx, int ny, const char* tool)
{
    const bool slider = tool == nullptr;
    Rig rig(screenSize);
    play(rig, grains(nx, ny), true);
    QWidget* target = slider ? rig.find("slider.psi0") : &rig.viewer();
    if (!slider) {
        rig.trigger(QString("tool.") + tool);
        rig.press(QString(tool) + ".brush");
    }
    const auto at = [&](int move) {
        return target->rect().center() +
               (slider ? QPoint(20 + move % 2, 0) : QPoint(12 * (move - 50), 0) * 2 / 3);
    };

    std::vector<double> delays;
    std::vector<double> outlines;
    while (state.KeepRunning()) {
        Rig::mouse(QTest::MousePress, target, at(0));
        application().longestEvent = 0;
        for (int move = 1; move <= 100; ++move) {
            QElapsedTimer timer;
            timer.start();
            const std::int64_t before = rig.document().requests();
            std::optional<double> painted;
            application().shown = [&](const SnapshotPtr&) {
                painted = painted.value_or(milliseconds(timer));
            };
            Rig::mouse(QTest::MouseMove, target, at(move));
            application().shown = {};
            const std::int64_t request = rig.document().requests();
            if (request == before)
                continue;
            idle(5000, [&](QEventLoop& loop) {
                application().shown = [&](const SnapshotPtr&) {
                    painted = painted.value_or(milliseconds(timer));
                    if (rig.viewer().requestShown() >= request)
                        loop.quit();
                };
            });
            delays.push_back(milliseconds(timer));
            outlines.push_back(painted.value_or(delays.back()));
            idle(move % 17);
        }
        Rig::mouse(QTest::MouseRelease, target, at(100));
        idle(1000);
    }
    std::ranges::sort(delays);
    std::ranges::sort(outlines);
    state.counters["outline_p95_ms"] = outlines[outlines.size() * 95 / 100];
    state.counters["moves"] = static_cast<double>(delays.size());
    state.counters["median_ms"] = delays[delays.size() / 2];
    state.counters["p95_ms"] = delays[delays.size() * 95 / 100];
    state.counters["longest_gui_event_ms"] = application().longestEvent;
}

/// The run's speed while a brush goes to and fro at 60 moves a second, over that just before.
void painting(benchmark::State& state, int nx, int ny)
{
    std::vector<double> steps;
    std::vector<double> times;
    while (state.KeepRunning()) {
        for (int round = 0; round < 3; ++round) {
            Rig rig(screenSize);
            play(rig, grains(nx, ny), true);
            const Sample start = rig.snapshot().sample;
            idle(2000);
            const Sample middle = rig.snapshot().sample;
            const QPoint centre = rig.viewer().rect().center();
            int move = 0;
            QTimer hand;
            QObject::connect(&hand, &QTimer::timeout, [&] {
                ++move;
                Rig::mouse(QTest::MouseMove, &rig.viewer(),
                           centre + QPoint(qRound(250 * std::sin(move / 20.0)), move));
            });
            Rig::mouse(QTest::MousePress, &rig.viewer(), centre);
            hand.start(16);
            idle(2000);
            const Sample end = rig.snapshot().sample;
            Rig::mouse(QTest::MouseRelease, &rig.viewer(), centre);
            steps.push_back(static_cast<double>(end.steps - middle.steps) /
                            static_cast<double>(middle.steps - start.steps));
            times.push_back((end.time - middle.time) / (middle.time - start.time));
        }
    }
    std::ranges::sort(steps);
    std::ranges::sort(times);
    state.counters["share_of_steps"] = steps[1];
    state.counters["share_of_time"] = times[1];
}

void paused(benchmark::State& state)
{
    Rig rig(screenSize);
    play(rig, grains(512, 512), false);
    rig.key(Qt::Key_Space);
    idle(1500);
    while (state.KeepRunning()) {
        const std::clock_t start = std::clock();
        idle(5000);
        state.counters["cpu_ms_in_5_s"] =
            1e3 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    }
}

double residentMegabytes()
{
    QFile status("/proc/self/statm");
    return status.open(QIODevice::ReadOnly)
               ? status.readAll().split(' ').value(1).toDouble() * 4096 / 1e6
               : std::nan("");
}

/// Memory and the cost of a chart, after a quarter of a million steps and after a million, with a
/// history so small that it is full early on.
void millionSteps(benchmark::State& state)
{
    Rig rig(screenSize);
    rig.document().setHistoryBytes(std::size_t{8} << 20);
    Scene scene = polycrystal(liquid(64, 64), 2);
    scene.model.noise = 1e-4;
    scene.view.plot = "energy";
    play(rig, scene, true);
    PlotPanel& plots = rig.window.workspace().side().plots();
    while (state.KeepRunning()) {
        for (const auto& [name, steps] :
             {std::pair("early", 250'000), std::pair("late", 1'000'000)}) {
            while (rig.snapshot().sample.steps < steps)
                idle(50);
            state.counters[std::string(name) + "_MB"] = residentMegabytes();
            QElapsedTimer timer;
            timer.start();
            for (int redraw = 0; redraw < 20; ++redraw) {
                plots.chart()->setData({});
                plots.chart()->setData(plots.chartData("energy"));
                plots.chart()->viewport()->repaint();
            }
            state.counters[std::string(name) + "_chart_ms"] = milliseconds(timer) / 20;
        }
    }
}

/// The type of its argument has another name in each version of the library.
constexpr auto once = [](auto* benchmark) {
    benchmark->Iterations(1)->UseRealTime()->Unit(benchmark::kSecond);
};

BENCHMARK(firstFrame)->Iterations(5)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(playing, psi, Qt::Key_1, grains(1024, 1024))->Apply(once);
BENCHMARK_CAPTURE(playing, spheres, Qt::Key_1, cubeOfGrains())->Apply(once);
BENCHMARK_CAPTURE(playing, both, Qt::Key_3, grains(1024, 1024))->Apply(once);
BENCHMARK_CAPTURE(paced, psi, Qt::Key_1)->Apply(once);
BENCHMARK_CAPTURE(paced, both, Qt::Key_3)->Apply(once);
BENCHMARK(turning)->Apply(once);
BENCHMARK_CAPTURE(drag, slider_512, 512, 512, nullptr)->Apply(once);
BENCHMARK_CAPTURE(drag, seed_512, 512, 512, "seed")->Apply(once);
BENCHMARK_CAPTURE(drag, seed_4096x1024, 4096, 1024, "seed")->Apply(once);
BENCHMARK_CAPTURE(drag, substrate_512, 512, 512, "substrate")->Apply(once);
BENCHMARK_CAPTURE(drag, substrate_4096x1024, 4096, 1024, "substrate")->Apply(once);
BENCHMARK_CAPTURE(drag, wall_512, 512, 512, "wall")->Apply(once);
BENCHMARK_CAPTURE(drag, wall_4096x1024, 4096, 1024, "wall")->Apply(once);
BENCHMARK_CAPTURE(drag, heat_512, 512, 512, "heat")->Apply(once);
BENCHMARK_CAPTURE(drag, heat_4096x1024, 4096, 1024, "heat")->Apply(once);
BENCHMARK_CAPTURE(painting, 1024, 1024, 1024)->Apply(once);
BENCHMARK_CAPTURE(painting, 4096x1024, 4096, 1024)->Apply(once);
BENCHMARK(paused)->Apply(once);
BENCHMARK(millionSteps)->Apply(once);

} // namespace

int main(int argc, char** argv)
{
    benchmark::Initialize(&argc, argv);
    WatchingApplication watching(argc, argv);
    const Home home;
    if (QCoreApplication::arguments().contains("--first-frame")) {
        // What pfc-studio does when it starts.
        MainWindow window;
        window.document().open("three-crystallites", Document::Start::Playing);
        window.resize(screenSize);
        window.show();
        watching.shown = [](const SnapshotPtr&) {
            std::cout << "shown\n" << std::flush;
            QCoreApplication::exit();
        };
        return QApplication::exec();
    }
    benchmark::RunSpecifiedBenchmarks();
}
