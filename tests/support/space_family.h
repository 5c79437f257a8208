#pragma once

#include "tests/support/growth_family.h"

namespace pfc::testing {

/// Three bcc seeds at random places and angles, in a liquid near its spinodal.
struct SpaceCase {
    Scene scene;
    double duration;

    explicit SpaceCase(unsigned seed, int side = 64)
    {
        std::mt19937 random(seed);
        const auto between = [&](double low, double high) {
            return std::lerp(low, high, static_cast<double>(random()) / 0x1p32);
        };
        const double r = -between(0.15, 0.4);
        scene = {
            .grid = {side, side, 1, 1, 0, side, 1},
            .model = {.r = r,
                      .psi0 = std::sqrt(-r / 3) * between(0.98, 1.04) * (seed % 2 == 0 ? 1 : -1)},
            .seed = seed,
            .initial = {ScatterSeeds{3, 10}}};
        duration = -30 / r;
    }

    ExactField exactEnd() const
    {
        Scene fine = scene;
        fine.solver = {.precision = Precision::Double, .tolerance = 0.05, .maxDt = duration / 400};
        Simulation exact(fine);
        exact.runTo(duration);
        return exact.field();
    }

    double error() const
    {
        Simulation run(scene);
        const ExactField start = run.field();
        run.runTo(duration);
        return errorOf(run.field(), exactEnd(), start);
    }
};

} // namespace pfc::testing
