#pragma once

#include "core/fills/crystal.h"
#include "core/fills/noise.h"
#include "core/fills/reservoir.h"
#include "core/fills/substrate.h"
#include "core/io/runs/project.h"
#include "core/io/scenes/source.h"
#include "core/simulation/simulation.h"

namespace pfc::test {

/// It has every kind of state: noise, loading, a ramp, pinning, a source, and an event to come.
inline Scene busyScene(SolverSettings solver = {.dt = 0.25})
{
    return {.grid = {45, 38},
            .model = {.noise = 1e-4},
            .solver = solver,
            .loading = {LoadingMode::X, 1e-4},
            .seed = 5,
            .initial = {Paint{Disc{{15, 18}}, CrystalFill{.angle = 10}},
                        Paint{Rectangle{{0, 3}, 100, 6}, SubstrateFill{}},
                        Paint{Disc{{30, 25}, 3}, ReservoirFill{.density = 0.3}}},
            .events = {{2, SetParameter{Parameter::r, -0.3, 10}},
                       {8, Paint{Disc{{20, 15}, 4}, NoiseFill{}}}}};
}

inline Project projectAt(double time)
{
    Simulation simulation(busyScene());
    simulation.runTo(time);
    Project project = projectOf(simulation);
    project.extras = {{"layout.json", "{\"ψ\": 1}"}, {"empty", ""}};
    return project;
}

inline bool same(const Project& opened, const Project& saved)
{
    return opened.scene == saved.scene && opened.extras == saved.extras && opened.state &&
           opened.state->series == saved.state->series &&
           opened.state->bag.numbers == saved.state->bag.numbers &&
           simulationOf(opened).field() == saved.fields[0];
}

} // namespace pfc::test
