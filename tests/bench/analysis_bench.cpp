// What the window computes for a frame, on a polycrystal of 50 grains at 1024².
#include "core/base/parallel.h"
#include "core/editing/builders.h"
#include "core/simulation/simulation.h"
#include "ui/render/layer.h"
#include "ui/render/raster.h"

#include <benchmark/benchmark.h>

namespace {

using namespace pfc;

SnapshotPtr annealed(const Scene& scene)
{
    Simulation simulation(scene);
    simulation.runTo(100);
    return simulation.snapshot();
}

const SnapshotPtr& grains()
{
    static const SnapshotPtr snapshot = annealed(polycrystal({.grid = {1024, 1024}}, 50));
    return snapshot;
}

const SnapshotPtr& perfect()
{
    static const SnapshotPtr snapshot = annealed(singleCrystal({.grid = {1024, 1024}}));
    return snapshot;
}

void analysis(benchmark::State& state, const SnapshotPtr& (*snapshot)())
{
    const Snapshot& now = *snapshot();
    for ([[maybe_unused]] auto _ : state)
        benchmark::DoNotOptimize(analyse(now));
}

void analysisAndEveryView(benchmark::State& state)
{
    const SnapshotPtr& now = grains();
    for ([[maybe_unused]] auto _ : state) {
        const auto found = std::make_shared<const Analysis>(analyse(*now));
        for (const std::string_view name : Registry<ViewKind>::names())
            benchmark::DoNotOptimize(makeLayer(now, View(name), found));
    }
}

void layerOnOneCore(benchmark::State& state, const View& view)
{
    const SnapshotPtr& now = grains();
    const SerialScope serial;
    for ([[maybe_unused]] auto _ : state)
        benchmark::DoNotOptimize(makeLayer(now, view));
}

void rasterOnOneCore(benchmark::State& state, const View& view)
{
    const Layer layer = makeLayer(grains(), view);
    const auto side = static_cast<double>(state.range(0));
    const Camera camera = Camera::fitted(layer.box, {side, side});
    const SerialScope serial;
    for ([[maybe_unused]] auto _ : state)
        benchmark::DoNotOptimize(rasterise(layer, camera, Qt::black));
}

BENCHMARK_CAPTURE(analysis, polycrystal, grains)->UseRealTime();
BENCHMARK_CAPTURE(analysis, perfect, perfect)->UseRealTime();
BENCHMARK(analysisAndEveryView)->UseRealTime();
BENCHMARK_CAPTURE(layerOnOneCore, psi, "psi");
BENCHMARK_CAPTURE(layerOnOneCore, energy, "energy");
BENCHMARK_CAPTURE(layerOnOneCore, mu, "chemical-potential");
BENCHMARK_CAPTURE(layerOnOneCore, envelope, "envelope");
BENCHMARK_CAPTURE(layerOnOneCore, stress, "stress-xy");
BENCHMARK_CAPTURE(layerOnOneCore, diffraction, "diffraction");
BENCHMARK_CAPTURE(rasterOnOneCore, psi, "psi")->Arg(150)->Arg(600)->Arg(1000);
BENCHMARK_CAPTURE(rasterOnOneCore, energy, "energy")->Arg(1000);
BENCHMARK_CAPTURE(rasterOnOneCore, orientation, "orientation")->Arg(1000);

} // namespace

int main(int argc, char** argv)
{
    benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
