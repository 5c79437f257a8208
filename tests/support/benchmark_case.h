#pragma once

#include "core/base/array2.h"
#include "core/scene/scene.h"

#include <array>

// Three crystallites that grow into one another: the case on which accuracy and speed are judged.
namespace pfc::benchmark_case {

inline constexpr int tile = 128;
inline constexpr double duration = 200;

inline Scene scene(int size)
{
    Scene result;
    result.grid = {size, size};
    result.model = {.r = -0.25, .psi0 = 0.285};
    return result;
}

/// The 128² tile, repeated to size² cells.
inline ExactField repeated(const ExactField& one, int size)
{
    ExactField field(size, size);
    for (int j = 0; j < size; ++j)
        for (int i = 0; i < size; ++i)
            field(i, j) = one(i % tile, j % tile);
    return field;
}

inline ExactField start(int size)
{
    const Box box = scene(tile).grid;
    const double q = std::numbers::sqrt3 / 2;
    const std::array<std::array<double, 3>, 3> seeds{
        {{0.27, 0.28, 0.03}, {0.73, 0.33, 0.21}, {0.48, 0.72, 0.52}}};
    ExactField one(tile, tile);
    for (int j = 0; j < tile; ++j) {
        for (int i = 0; i < tile; ++i) {
            for (const auto& [x, y, angle] : seeds) {
                const Point p =
                    rotated(box.nearestImage(box.position(i - x * tile, j - y * tile)), -angle);
                const double lattice = std::cos(q * p.x) * std::cos(p.y / 2) - std::cos(p.y) / 2;
                one(i, j) += 0.47 * lattice * (1 - std::tanh((norm(p) - 10) / 3)) / 2;
            }
        }
    }
    const double shift = 0.285 - mean(one);
    for (double& value : one.values())
        value += shift;
    return repeated(one, size);
}

inline double distance(const ExactField& a, const ExactField& b)
{
    double sum = 0;
    for (std::size_t k = 0; k < a.size(); ++k)
        sum += std::pow(a.values()[k] - b.values()[k], 2);
    return std::sqrt(sum);
}

/// ‖ψ − ψ_exact‖ / ‖ψ_exact − ψ_start‖
inline double error(const ExactField& psi, const ExactField& exact, const ExactField& initial)
{
    return distance(psi, exact) / distance(exact, initial);
}

} // namespace pfc::benchmark_case
