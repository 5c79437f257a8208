#pragma once

#include "core/analysis/analysis.h"
#include "core/theory/one_mode.h"

#include <functional>

// Fields written down in closed form, whose atoms and defects are known exactly.
namespace pfc::synthetic {

inline constexpr double spacing = one_mode::latticeConstant;
inline constexpr double amplitude = 0.47;

/// T(x, y), which is −3/2 at its atoms. One is at the origin, and their rows run along x.
inline double lattice(Point p)
{
    const double q = std::numbers::sqrt3 / 2;
    return -std::cos(q * p.x) * std::cos(p.y / 2) - std::cos(p.y) / 2;
}

/// A box of nx × ny cells that holds `columns` × `rows` atoms. `rows` must be even.
inline Box latticeBox(int nx, int ny, int columns, int rows)
{
    return {nx, ny, columns * spacing / nx, rows * 2 * std::numbers::pi / ny};
}

inline Snapshot sampled(const Box& box, const std::function<double(Point)>& psi, Model model = {})
{
    Field field(box.nx, box.ny);
    for (int j = 0; j < box.ny; ++j)
        for (int i = 0; i < box.nx; ++i)
            field(i, j) = static_cast<float>(psi(box.position(i, j)));
    model.psi0 = mean(field);
    return {.grid = {box.nx, box.ny, box.dx, box.dy},
            .box = box,
            .model = model,
            .sample = {.psi0 = model.psi0, .r = model.r},
            .fields = {"psi", std::move(field)}};
}

/// A crystal at (r, ψ₀) = (−0.25, 0.285) where `solid` is 1, and a liquid where it is 0.
inline Snapshot
crystal(const Box& box, const std::function<double(Point)>& solid = [](Point) { return 1; })
{
    return sampled(box, [&](Point p) { return 0.285 + amplitude * solid(p) * lattice(p); });
}

/// From 0 to 1 as `depth` passes 0.
inline double softStep(double depth)
{
    return 0.5 * (1 + std::tanh(depth / 1.5));
}

} // namespace pfc::synthetic
