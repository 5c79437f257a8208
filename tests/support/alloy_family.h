#pragma once

#include "core/editing/builders.h"
#include "core/fills/crystal.h"
#include "core/fills/noise.h"
#include "tests/support/growth_family.h"

namespace pfc::testing {

inline Model alloy(double psi0, std::map<std::string, double> own)
{
    return {.kind = "alloy", .r = -0.25, .psi0 = psi0, .own = std::move(own)};
}

/// A random alloy, in which three seeds of their own compositions grow.
struct AlloyCase {
    Scene scene;
    double duration;

    explicit AlloyCase(unsigned seed, int side = 128)
    {
        std::mt19937 random(seed);
        const auto between = [&](double low, double high) {
            return std::lerp(low, high, static_cast<double>(random()) / 0x1p32);
        };
        const double r = -between(0.18, 0.4);
        const double r2 = between(-1, 1);
        const double eta = seed % 3 == 0 ? 0 : between(-0.3, 0.3);
        const double psi0 = std::sqrt(-r / 3) * between(0.98, 1.04) * (seed % 2 == 0 ? 1 : -1);
        scene = {.grid = {side, side},
                 .model = alloy(
                     psi0, {{"c0", between(-0.15, 0.15)},
                            {"r2", r2},
                            {"eta", eta},
                            {"w", between(0.02, 0.08) - r2 * psi0 * psi0},
                            {"u", std::pow(std::min(r2 - 4 * eta * eta, 0.0), 2) + between(0.2, 1)},
                            {"K", between(0.5, 2)},
                            {"M", std::exp(between(0, std::log(30)))}}),
                 .seed = seed};
        scene.model.r = r;
        duration = -35 / r;
        for (int disc = 0; disc < 3; ++disc)
            scene.initial.emplace_back(
                Paint{Disc{{between(0, scene.grid.width()), between(0, scene.grid.height())}, 12},
                      CrystalFill{.angle = between(0, 60), .composition = between(-0.3, 0.3)}, 3});
        scene.initial.emplace_back(
            Paint{Everywhere{}, NoiseFill{.amplitude = 0, .composition = 0.05}});
    }

    /// The larger of the errors of ψ and of c at the default settings, against short steps in
    /// double precision.
    double error() const
    {
        Simulation run(scene);
        const std::array start{run.field(0), run.field(1)};
        run.runTo(duration);

        Scene fine = scene;
        fine.solver = {.precision = Precision::Double, .tolerance = 0.05, .maxDt = 0.1};
        Simulation exact(fine);
        exact.runTo(duration);
        return std::max(errorOf(run.field(0), exact.field(0), start[0]),
                        errorOf(run.field(1), exact.field(1), start[1]));
    }
};

} // namespace pfc::testing
