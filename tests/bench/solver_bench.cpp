// The solver's figures in docs/performance.md. Each is a ratio of times taken in turn, so that a
// machine whose speed drifts affects both sides alike.
#include "core/base/buffer.h"
#include "core/base/parallel.h"
#include "core/fills/crystal.h"
#include "core/fills/heat.h"
#include "core/fills/substrate.h"
#include "core/grid/plan.h"
#include "core/simulation/simulation.h"
#include "tests/bench/baseline.h"
#include "tests/support/alloy_family.h"
#include "tests/support/formula_family.h"
#include "tests/support/growth_family.h"
#include "tests/support/slab_family.h"
#include "tests/support/space_family.h"

#include <benchmark/benchmark.h>
#include <fftw3.h>

#include <algorithm>
#include <chrono>
#include <map>
#include <ranges>

namespace {

using namespace pfc;
using namespace pfc::testing;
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

const GrowthCase usual(1, 256, -0.25);

/// A usual case, well under way. Any size holds the same tile, cut off at the edges.
Simulation running(int size, const std::vector<Command>& commands = {})
{
    Simulation simulation(usual.scene(size), repeated(usual.tile, size));
    for (const Command& command : commands)
        simulation.apply(command);
    simulation.runTo(60);
    return simulation;
}

double secondsAStep(Simulation& simulation)
{
    constexpr int steps = 24; // with their share of checks of the working grid
    return secondsOf([&] {
               for (int step = 0; step < steps; ++step)
                   simulation.step();
           }) /
           steps;
}

/// PFC_SEED gives other cases of the family. The solver was tuned on seeds below 100, and for
/// formulas on seeds 1000 to 1059, which that family skips.
unsigned firstSeed()
{
    const char* given = std::getenv("PFC_SEED");
    return given ? static_cast<unsigned>(std::strtoul(given, nullptr, 10)) : 1000;
}

/// The errors of the default settings over 100 cases.
void accuracy(benchmark::State& state)
{
    std::vector<double> errors;
    std::vector<double> steps;
    while (state.KeepRunning()) {
        for (unsigned seed = firstSeed(); errors.size() < 100; ++seed) {
            const GrowthCase growth(seed);
            Simulation simulation(growth.scene(), growth.tile);
            simulation.runTo(growth.duration);
            errors.push_back(errorOf(simulation.field(), growth.exactEnd(), growth.tile));
            steps.push_back(static_cast<double>(simulation.sample().steps));
        }
    }
    std::ranges::sort(errors);
    state.counters["median"] = median(errors);
    state.counters["95th"] = errors[94];
    state.counters["largest"] = errors.back();
    state.counters["steps"] = median(steps);
}

void formulaAccuracy(benchmark::State& state)
{
    std::vector<double> errors;
    std::vector<double> steps;
    while (state.KeepRunning()) {
        for (unsigned seed = firstSeed(); errors.size() < 100; ++seed) {
            const auto [error, taken] = FormulaCase(seed + 100).error();
            errors.push_back(error);
            steps.push_back(taken);
        }
    }
    std::ranges::sort(errors);
    state.counters["median"] = median(errors);
    state.counters["95th"] = errors[94];
    state.counters["largest"] = errors.back();
    state.counters["steps"] = median(steps);
}

/// A step with this w over one of the built-in model, with r at rest or on a ramp.
void costOfFormula(benchmark::State& state, const char* w, bool ramped)
{
    const auto started = [=](const Model& model) {
        Scene scene = usual.scene(512);
        scene.model = model;
        Simulation simulation(scene, repeated(usual.tile, 512));
        if (ramped)
            simulation.apply(SetParameter{Parameter::r, -0.3, 1e5});
        simulation.runTo(60);
        return simulation;
    };
    Simulation formula = started(typed(w, "psi^4/4", usual.model.r, usual.model.psi0));
    Simulation builtIn = started(usual.model);
    compare(
        state, 21, [&] { return secondsAStep(formula); }, [&] { return secondsAStep(builtIn); });
}

/// The fewest steps, to 2%, with which the baseline is within 1% on the case.
int baselineSteps(const Scene& scene, const ExactField& start, double duration,
                  const ExactField& exact)
{
    int tooFew = 50;
    int enough = 1600;
    while (enough > 1.02 * tooFew + 1) {
        const auto steps = static_cast<int>(std::sqrt(tooFew * enough));
        const BaselineRun run = runBaseline(scene, start, duration, duration / steps);
        (errorOf(run.psi, exact, start) <= 0.01 ? enough : tooFew) = steps;
    }
    return enough;
}

struct TimedRun {
    double seconds;
    double error;
    double steps;
};

TimedRun timedRun(const GrowthCase& growth, const ExactField& exact, int side, Method method)
{
    Scene scene = growth.scene(side);
    scene.solver.method = method;
    const ExactField start = repeated(growth.tile, side);
    Simulation simulation(scene, start);
    const double seconds = secondsOf([&] { simulation.runTo(growth.duration); });
    return {seconds, errorOf(simulation.field(), repeated(exact, side), start),
            static_cast<double>(simulation.sample().steps)};
}

/// The baseline's time to 1% over the default solver's, at 1024²: the geometric mean of 12 cases.
void speedUp(benchmark::State& state)
{
    std::map<std::string, std::vector<double>> figures;
    while (state.KeepRunning()) {
        for (unsigned seed = firstSeed(); seed < firstSeed() + 12; ++seed) {
            const GrowthCase growth(seed, 256);
            const ExactField exact = growth.exactEnd();
            const int steps = baselineSteps(growth.scene(), growth.tile, growth.duration, exact);
            const TimedRun before = timedRun(growth, exact, 1024, Method::Spectral);
            const double baseline = runBaseline(growth.scene(1024), repeated(growth.tile, 1024),
                                                growth.duration, growth.duration / steps)
                                        .seconds;
            const double ours =
                (before.seconds + timedRun(growth, exact, 1024, Method::Spectral).seconds) / 2;
            for (const auto& [name, value] :
                 std::map<std::string, double>{{"ratio", baseline / ours},
                                               {"seconds", ours},
                                               {"steps", before.steps},
                                               {"error", before.error},
                                               {"baseline_seconds", baseline},
                                               {"baseline_steps", steps}})
                figures[name].push_back(value);
        }
    }
    for (const auto& [name, values] : figures) {
        double logs = 0;
        for (const double value : values)
            logs += std::log(value);
        state.counters[name] = std::exp(logs / static_cast<double>(values.size()));
    }
    state.counters["lowest"] = std::ranges::min(figures["ratio"]);
    state.counters["highest"] = std::ranges::max(figures["ratio"]);
}

/// The time of one of the paper's methods, at its own automatic step, over that of the default.
void paperMethod(benchmark::State& state, Method method)
{
    const ExactField exact = usual.exactEnd();
    while (state.KeepRunning()) {
        const TimedRun run = timedRun(usual, exact, 512, method);
        state.counters["ratio"] =
            run.seconds / timedRun(usual, exact, 512, Method::Spectral).seconds;
        state.counters["error"] = run.error;
        state.counters["steps"] = run.steps;
    }
}

/// The seconds of the 1D transforms of a step on n × n cells, on lines that stay in cache.
double secondsOfTransforms(int n)
{
    const Plan<float> plan(n);
    const int stride = paddedLength(n);
    // Far apart, or each core's prefetching would take the other's lines.
    const Buffer<std::complex<float>> lines(std::size_t{8} * stride * slotCount());
    std::fill_n(lines.data(), 8 * stride * slotCount(), std::complex<float>{});
    constexpr int repeats = 24;
    return secondsOf([&] {
               // n/2 pairs of rows and n/2 columns, each there and back.
               parallelForSlots(repeats * n, 64, [&](int, int slot) {
                   std::complex<float>* line = lines.data() + 8 * stride * slot;
                   plan.forward(line, line + stride);
                   plan.backward(line + stride, line);
               });
           }) /
           repeats;
}

void stepOverTransforms(benchmark::State& state)
{
    setThreadCount(static_cast<int>(state.range(0)));
    Simulation simulation = running(1024);
    compare(
        state, 15, [&] { return secondsAStep(simulation); },
        [&] { return secondsOfTransforms(simulation.workingBox().nx); });
    setThreadCount(0);
}

/// Transforms with the wisdom as another build of FFTW takes it, over those with all of it. FFTW
/// with its threads started counts as another build.
void foreignWisdom(benchmark::State& state)
{
    const int n = static_cast<int>(state.range(0));
    const Plan<float> own(n);
    const Buffer<std::complex<float>> in(n);
    const Buffer<std::complex<float>> out(n);
    fftwf_init_threads();
    fftwf_forget_wisdom();
    importWisdom();
    fftwf_plan foreign = fftwf_plan_dft_1d(n, reinterpret_cast<fftwf_complex*>(in.data()),
                                           reinterpret_cast<fftwf_complex*>(out.data()),
                                           FFTW_FORWARD, FFTW_ESTIMATE);
    std::fill_n(in.data(), n, std::complex<float>{});
    const auto timed = [](const auto& transform) {
        return [transform] {
            return secondsOf([&] {
                for (int repeat = 0; repeat < 5000; ++repeat)
                    transform();
            });
        };
    };
    compare(state, 15, timed([&] { fftwf_execute(foreign); }),
            timed([&] { own.forward(in.data(), out.data()); }));
    fftwf_destroy_plan(foreign);
}

/// A run at 1024² with a hundred dabs, over the run alone. A gesture's dabs make a stroke.
void hundredDabs(benchmark::State& state, int gesture)
{
    const Scene plain = usual.scene(1024);
    Scene dabbed = plain;
    for (int dab = 0; dab < 100; ++dab) {
        const Point from{100.0 + 6 * dab, 400};
        dabbed.events.push_back(
            {20.0 + dab,
             Paint{Stroke{{from, from + Point{6, 0}}, 8}, CrystalFill{.origin = Point{}}},
             gesture});
    }
    const auto timed = [&](const Scene& scene, const char* steps) {
        return [&, steps] {
            Simulation simulation(scene, repeated(usual.tile, 1024));
            const double seconds = secondsOf([&] { simulation.runTo(125); });
            state.counters[steps] = static_cast<double>(simulation.steps());
            return seconds;
        };
    };
    compare(state, 5, timed(dabbed, "steps"), timed(plain, "steps_alone"));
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

/// The errors of the default settings over 100 random alloys.
void alloyAccuracy(benchmark::State& state)
{
    std::vector<double> errors;
    while (state.KeepRunning())
        for (unsigned seed = firstSeed(); errors.size() < 100; ++seed)
            errors.push_back(AlloyCase(seed).error());
    std::ranges::sort(errors);
    state.counters["median"] = median(errors);
    state.counters["95th"] = errors[94];
    state.counters["largest"] = errors.back();
}

/// A step of an alloy over one of the pure material.
void costOfAlloy(benchmark::State& state, double eta)
{
    Scene scene = usual.scene(1024);
    scene.model.kind = "alloy";
    scene.model.own = {{"c0", 0.1}, {"eta", eta}, {"u", 2}};
    Simulation mixed(scene, repeated(usual.tile, 1024));
    mixed.runTo(60);
    Simulation plain = running(1024);
    compare(state, 15, [&] { return secondsAStep(mixed); }, [&] { return secondsAStep(plain); });
}

/// The errors of the default settings over 20 cases in three dimensions.
void spaceAccuracy(benchmark::State& state)
{
    std::vector<double> errors;
    while (state.KeepRunning())
        for (unsigned seed = firstSeed(); errors.size() < 20; ++seed)
            errors.push_back(SpaceCase(seed, 48).error());
    state.counters["median"] = median(errors);
    state.counters["largest"] = std::ranges::max(errors);
}

/// A cube, repeated twice along each axis.
ExactField doubled(const ExactField& cube)
{
    const int side = cube.nx();
    ExactField field(GridSize{2 * side, 2 * side, 2 * side});
    for (int row = 0; row < field.rows(); ++row)
        for (int i = 0; i < field.nx(); ++i)
            field(i, row) = cube(i % side, row % side + side * (row / (2 * side) % side));
    return field;
}

/// The baseline's time to 1% over the default solver's, at 128³: the median of three cases.
void spaceSpeedUp(benchmark::State& state)
{
    std::vector<double> ratios;
    while (state.KeepRunning()) {
        for (unsigned seed = firstSeed(); ratios.size() < 3; ++seed) {
            const SpaceCase small(seed);
            const ExactField start = Simulation(small.scene).field();
            const int steps = baselineSteps(small.scene, start, small.duration, small.exactEnd());
            const Scene large = SpaceCase(seed, 128).scene;
            Simulation ours(large, doubled(start));
            const double seconds = secondsOf([&] { ours.runTo(small.duration); });
            ratios.push_back(
                runBaseline(large, doubled(start), small.duration, small.duration / steps).seconds /
                seconds);
        }
    }
    state.counters["ratio"] = median(ratios);
    state.counters["lowest"] = std::ranges::min(ratios);
    state.counters["highest"] = std::ranges::max(ratios);
}

/// A step on a cube over one on a rectangle of as many cells, of the same size.
void costInSpace(benchmark::State& state)
{
    const int side = static_cast<int>(state.range(0));
    Scene scene = SpaceCase(2, side).scene;
    scene.initial = {ScatterSeeds{side * side * side / 100'000, 10}};
    Simulation cube(scene);
    scene.grid = {side * 16, side * side / 16, 1, 1};
    Simulation flat(scene);
    cube.runTo(30);
    flat.runTo(30);
    compare(state, 7, [&] { return secondsAStep(cube); }, [&] { return secondsAStep(flat); });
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
    Scene scene{.grid = {1024, 1024}, .model = {.r = -0.25, .psi0 = 0.285}};
    scene.initial = {ScatterSeeds{50, 5 * scene.grid.dx, SeedKind::Noise}};
    while (state.KeepRunning()) {
        Simulation simulation(scene);
        simulation.runTo(50'000);
        state.counters["steps"] = static_cast<double>(simulation.sample().steps);
    }
}

/// The time that a slab takes to come within 10⁻⁷ of its final F by waiting, over the time that it
/// takes to settle: twelve cases on 512 × 128 cells.
void settling(benchmark::State& state)
{
    std::vector<double> ratios;
    std::vector<double> misses;
    std::vector<double> steps;
    std::vector<double> evaluations;
    while (state.KeepRunning()) {
        for (unsigned seed = firstSeed(); ratios.size() < 12; ++seed) {
            const Scene scene = slabCase(seed, 512, 128);
            Simulation patient(scene);
            patient.runTo(150'000);
            const double final = patient.sample().freeEnergy;
            const auto last = std::ranges::find_if(
                patient.series().samples | std::views::reverse,
                [=](const Sample& sample) { return std::abs(sample.freeEnergy - final) > 1e-7; });
            Simulation waiting(scene);
            Simulation settling(scene);
            ratios.push_back(secondsOf([&] { waiting.runTo(last->time); }) /
                             secondsOf([&] { settling.apply(Settle{}); }));
            misses.push_back(std::abs(settling.sample().freeEnergy - final));
            steps.push_back(static_cast<double>(waiting.steps()));
            evaluations.push_back(settling.lastSettling().evaluations);
        }
    }
    state.counters["ratio"] = median(ratios);
    state.counters["lowest"] = std::ranges::min(ratios);
    state.counters["largest_miss"] = std::ranges::max(misses);
    state.counters["steps"] = median(steps);
    state.counters["evaluations"] = median(evaluations);
}

/// The type of its argument has another name in each version of the library.
constexpr auto once = [](auto* benchmark) {
    benchmark->Iterations(1)->UseRealTime()->Unit(benchmark::kSecond);
};

BENCHMARK(accuracy)->Apply(once);
BENCHMARK(speedUp)->Apply(once);
BENCHMARK_CAPTURE(paperMethod, one, Method::EulerStencil)->Apply(once);
BENCHMARK_CAPTURE(paperMethod, two, Method::EulerFiltered)->Apply(once);
BENCHMARK(stepOverTransforms)->Arg(1)->Arg(2)->Apply(once);
BENCHMARK(oneThreadOverTwo)->Apply(once);
BENCHMARK_CAPTURE(costOf, noise, SetParameter{Parameter::noise, 1e-4})->Apply(once);
BENCHMARK_CAPTURE(costOf, pinning, Paint{Rectangle{{0, 100}, 1e4, 30}, SubstrateFill{}})
    ->Apply(once);
BENCHMARK_CAPTURE(costOf, loading, SetParameter{Parameter::strainRate, 1e-5})->Apply(once);
BENCHMARK_CAPTURE(costOf, heat, Paint{Disc{{100, 100}, 50}, HeatFill{0.05}})->Apply(once);
BENCHMARK_CAPTURE(costOf, movingHeat, Paint{Disc{{100, 100}, 50}, HeatFill{0.05, {0.1, 0.1}}})
    ->Apply(once);
BENCHMARK(formulaAccuracy)->Apply(once);
BENCHMARK_CAPTURE(costOfFormula, usual, usualW, false)->Apply(once);
BENCHMARK_CAPTURE(costOfFormula, ramped, usualW, true)->Apply(once);
BENCHMARK_CAPTURE(costOfFormula, table, "r + (1 - k^2)^2 + 1e-4*exp(-k)", false)->Apply(once);
BENCHMARK(alloyAccuracy)->Apply(once);
BENCHMARK_CAPTURE(costOfAlloy, sameSize, 0.0)->Apply(once);
BENCHMARK_CAPTURE(costOfAlloy, misfit, 0.2)->Apply(once);
BENCHMARK(spaceAccuracy)->Apply(once);
BENCHMARK(spaceSpeedUp)->Apply(once);
BENCHMARK(costInSpace)->Arg(96)->Arg(128)->Arg(256)->Apply(once);
BENCHMARK(costACell)->Arg(1021)->Arg(1600)->Arg(2048)->Apply(once);
BENCHMARK(settling)->Apply(once);
BENCHMARK(grainGrowth)->Apply(once);
BENCHMARK_CAPTURE(hundredDabs, scripted, 0)->Apply(once);
BENCHMARK_CAPTURE(hundredDabs, byHand, 1)->Apply(once);
BENCHMARK(foreignWisdom)->Arg(768)->Apply(once); // last, since it changes FFTW for the process

} // namespace

BENCHMARK_MAIN();
