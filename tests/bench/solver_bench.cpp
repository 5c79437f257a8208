// The solver's figures in docs/performance.md. Each is a ratio of times taken in turn, so that a
// machine whose speed drifts affects both sides alike.
#include "core/base/parallel.h"
#include "core/scene/simulation.h"
#include "core/solver/buffer.h"
#include "core/solver/plan.h"
#include "tests/bench/baseline.h"
#include "tests/support/benchmark_case.h"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <chrono>

namespace {

using namespace pfc;
namespace bc = benchmark_case;
using Timed = std::function<double()>;

double secondsOf(const std::function<void()>& work)
{
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

double median(std::vector<double> values)
{
    std::ranges::sort(values);
    return values[values.size() / 2];
}

/// Reports the median ratio of two timings, and the median of each in milliseconds.
void compare(benchmark::State& state, int rounds, const Timed& above, const Timed& below)
{
    std::vector<double> aboves;
    std::vector<double> belows;
    std::vector<double> ratios;
    while (state.KeepRunning()) {
        for (int round = 0; round < rounds; ++round) {
            aboves.push_back(above());
            belows.push_back(below());
            ratios.push_back(aboves.back() / belows.back());
        }
    }
    state.counters["ratio"] = median(ratios);
    state.counters["above_ms"] = 1e3 * median(aboves);
    state.counters["below_ms"] = 1e3 * median(belows);
}

/// The benchmark case, well under way. Any size holds the same tile, cut off at the edges.
Simulation running(int size, const std::vector<Command>& commands = {})
{
    Simulation simulation(bc::scene(size), bc::start(size));
    for (const Command& command : commands)
        simulation.apply(command);
    simulation.runTo(60);
    return simulation;
}

double secondsAStep(Simulation& simulation)
{
    constexpr int steps = 24; // one check of the working grid among them
    return secondsOf([&] {
               for (int step = 0; step < steps; ++step)
                   simulation.step();
           }) /
           steps;
}

/// The end of the benchmark case on one tile, from small steps in double precision.
ExactField exactEnd()
{
    Scene fine = bc::scene(bc::tile);
    fine.solver = {.dt = 0.025, .precision = Precision::Double};
    Simulation simulation(fine, bc::start(bc::tile));
    simulation.runTo(bc::duration);
    return simulation.field();
}

/// Times the benchmark case, and reports its error and steps under names that begin with `label`.
Timed timedCase(benchmark::State& state, const std::string& label, int size, Method method)
{
    return [&state, label, size, method, start = bc::start(size),
            exact = bc::repeated(exactEnd(), size)] {
        Scene scene = bc::scene(size);
        scene.solver.method = method;
        Simulation simulation(scene, start);
        const double seconds = secondsOf([&] { simulation.runTo(bc::duration); });
        state.counters[label + "error"] = bc::error(simulation.field(), exact, start);
        state.counters[label + "steps"] = static_cast<double>(simulation.sample().steps);
        return seconds;
    };
}

/// The baseline's time to 1% over that of the default solver. The argument is the baseline's number
/// of steps, or 0 for the fewest that are within 1%.
void speedUp(benchmark::State& state)
{
    const Scene fine = bc::scene(bc::tile);
    const ExactField tile = bc::start(bc::tile);
    const ExactField exactTile = exactEnd();

    int steps = std::max(500, static_cast<int>(state.range(0)));
    while (bc::error(runBaseline(fine, tile, bc::duration, bc::duration / steps).psi, exactTile,
                     tile) > 0.01)
        steps += 25;

    const Scene scene = bc::scene(1024);
    const ExactField start = bc::start(1024);
    const ExactField exact = bc::repeated(exactTile, 1024);
    const auto baseline = [&] {
        const BaselineRun run = runBaseline(scene, start, bc::duration, bc::duration / steps);
        state.counters["baseline_error"] = bc::error(run.psi, exact, start);
        return run.seconds;
    };
    state.counters["baseline_steps"] = steps;
    compare(state, 3, baseline, timedCase(state, "", 1024, Method::Spectral));
}

/// The time of one of the paper's methods, at its own automatic step, over that of the default.
void paperMethod(benchmark::State& state, Method method)
{
    compare(state, 1, timedCase(state, "method_", 512, method),
            timedCase(state, "", 512, Method::Spectral));
}

/// A step over as many 1D transforms as it makes, on one line that stays in cache.
void stepOverTransforms(benchmark::State& state)
{
    setThreadCount(static_cast<int>(state.range(0)));
    Simulation simulation = running(1024);
    const int n = simulation.workingBox().nx;
    const Plan<float> plan(n);
    const int stride = paddedLength(n);
    const Buffer<std::complex<float>> lines(std::size_t{2} * stride * slotCount());
    std::fill_n(lines.data(), 2 * stride * slotCount(), std::complex<float>{});
    const auto transforms = [&] {
        constexpr int repeats = 24;
        return secondsOf([&] {
                   // n/2 pairs of rows and n/2 + 1 columns, each there and back.
                   parallelForSlots(repeats * (n + 1), 64, [&](int, int slot) {
                       std::complex<float>* line = lines.data() + 2 * stride * slot;
                       plan.forward(line, line + stride);
                       plan.backward(line + stride, line);
                   });
               }) /
               repeats;
    };
    compare(state, 15, [&] { return secondsAStep(simulation); }, transforms);
    setThreadCount(0);
}

void oneThreadOverTwo(benchmark::State& state)
{
    Simulation simulation = running(1024);
    const auto with = [&](int threads) {
        return [&simulation, threads] {
            setThreadCount(threads);
            simulation.step();
            return secondsAStep(simulation);
        };
    };
    compare(state, 15, with(1), with(2));
    setThreadCount(0);
}

/// A step with the command in force over a plain one.
void costOf(benchmark::State& state, const Command& command)
{
    Simulation with = running(1024, {command});
    Simulation plain = running(1024);
    compare(state, 15, [&] { return secondsAStep(with); }, [&] { return secondsAStep(plain); });
}

/// The cost of a cell on a large grid over that on 512².
void costACell(benchmark::State& state)
{
    const int size = static_cast<int>(state.range(0));
    Simulation large = running(size);
    Simulation small = running(512);
    compare(
        state, 9, [&] { return secondsAStep(large) * 512 * 512 / size / size; },
        [&] { return secondsAStep(small); });
}

/// The paper's run: 50 seeds of noise on 1024², to t = 50,000.
void grainGrowth(benchmark::State& state)
{
    Scene scene = bc::scene(1024);
    scene.initial = {ScatterSeeds{50, 5 * scene.grid.dx, SeedKind::Noise}};
    while (state.KeepRunning()) {
        Simulation simulation(scene);
        simulation.runTo(50'000);
        state.counters["steps"] = static_cast<double>(simulation.sample().steps);
    }
}

void once(benchmark::internal::Benchmark* benchmark)
{
    benchmark->Iterations(1)->UseRealTime()->Unit(benchmark::kSecond);
}

BENCHMARK(speedUp)->Arg(1000)->Arg(0)->Apply(once);
BENCHMARK_CAPTURE(paperMethod, one, Method::EulerStencil)->Apply(once);
BENCHMARK_CAPTURE(paperMethod, two, Method::EulerFiltered)->Apply(once);
BENCHMARK(stepOverTransforms)->Arg(1)->Arg(2)->Apply(once);
BENCHMARK(oneThreadOverTwo)->Apply(once);
BENCHMARK_CAPTURE(costOf, noise, SetParameter{Parameter::Noise, 1e-4})->Apply(once);
BENCHMARK_CAPTURE(costOf, pinning, Paint{Rectangle{{0, 100}, 1e4, 30}, SubstrateFill{}})
    ->Apply(once);
BENCHMARK_CAPTURE(costOf, loading, SetParameter{Parameter::StrainRate, 1e-5})->Apply(once);
BENCHMARK(costACell)->Arg(1021)->Arg(1600)->Arg(2048)->Apply(once);
BENCHMARK(grainGrowth)->Apply(once);

} // namespace

BENCHMARK_MAIN();
