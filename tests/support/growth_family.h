#pragma once

#include "core/base/grid_array.h"
#include "core/simulation/simulation.h"
#include "core/theory/one_mode.h"

#include <random>

namespace pfc::testing {

/// One of the family of random cases on which accuracy and speed are judged: three crystallites in
/// a liquid near its spinodal, which grow into one another.
struct GrowthCase {
    Model model;
    double duration = 0;
    ExactField tile;

    /// The same seed gives the same case with any standard library. In the family `side` is 160 or
    /// 256, and r is log-uniform from −0.7 to −0.12.
    GrowthCase(unsigned seed, int side, std::optional<double> r = {}) : tile(side, side)
    {
        std::mt19937 random(seed);
        const auto between = [&](double low, double high) {
            return std::lerp(low, high, static_cast<double>(random()) / 0x1p32);
        };
        model.r = r.value_or(-std::exp(between(std::log(0.12), std::log(0.7))));
        model.psi0 = std::sqrt(-model.r / 3) * between(0.98, 1.04);
        const double sign = between(-1, 1) < 0 ? -1 : 1;
        const double amplitude = sign * one_mode::amplitude(model.r, model.psi0).value();
        model.psi0 *= sign;
        duration = -45 / model.r;

        const Box box{side, side};
        for (int disc = 0; disc < 3; ++disc) {
            const Point centre{between(0, box.width()), between(0, box.height())};
            const Point origin{between(0, 100), between(0, 100)};
            const double angle = between(0, 360) * degree;
            for (int j = 0; j < side; ++j) {
                for (int i = 0; i < side; ++i) {
                    const Point d = box.nearestImage(box.position(i, j) - centre);
                    const Point p = rotated(d + origin, angle);
                    const double lattice =
                        std::cos(std::numbers::sqrt3 / 2 * p.x) * std::cos(p.y / 2) -
                        std::cos(p.y) / 2;
                    const double mask = (1 - std::tanh((norm(d) - 10) / 3)) / 2;
                    tile(i, j) += mask * (amplitude * lattice - tile(i, j));
                }
            }
        }
        const double shift = model.psi0 - mean(tile);
        for (double& value : tile.values())
            value += shift;
    }
    explicit GrowthCase(unsigned seed) : GrowthCase(seed, seed % 2 == 0 ? 160 : 256) {}

    Scene scene(int side) const { return {.grid = {side, side}, .model = model}; }
    Scene scene() const { return scene(tile.nx()); }

    /// The tile at the end, within 0.01%: fixed steps in double precision, and shorter ones first.
    ExactField exactEnd() const
    {
        Scene fine = scene();
        fine.solver = {.dt = 0.02, .precision = Precision::Double};
        fine.events = {{2, SetSolver{{.dt = duration / 700, .precision = Precision::Double}}}};
        Simulation simulation(fine, tile);
        simulation.runTo(duration);
        return simulation.field();
    }
};

/// The tile, repeated to side² cells.
inline ExactField repeated(const ExactField& tile, int side)
{
    ExactField field(side, side);
    for (int j = 0; j < side; ++j)
        for (int i = 0; i < side; ++i)
            field(i, j) = tile.periodic(i, j);
    return field;
}

inline double distance(const ExactField& a, const ExactField& b)
{
    double sum = 0;
    for (std::size_t k = 0; k < a.size(); ++k)
        sum += std::pow(a.values()[k] - b.values()[k], 2);
    return std::sqrt(sum);
}

/// ‖ψ − ψ_exact‖ / ‖ψ_exact − ψ_start‖
inline double errorOf(const ExactField& psi, const ExactField& exact, const ExactField& start)
{
    return distance(psi, exact) / distance(exact, start);
}

} // namespace pfc::testing
