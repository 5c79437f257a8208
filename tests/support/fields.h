#pragma once

#include "core/simulation/simulation.h"

#include <algorithm>
#include <complex>

// Fields and scenes for tests.
namespace pfc::testing {

inline Scene liquid(int nx, int ny, double r = -0.25, double psi0 = 0.285)
{
    Scene scene;
    scene.grid = {nx, ny};
    scene.model = {.r = r, .psi0 = psi0};
    return scene;
}

/// ψ₀ and one cosine, with m periods along x and n along y.
inline ExactField wave(const Scene& scene, int m, int n, double amplitude)
{
    const Box& box = scene.grid;
    ExactField field(box.nx, box.ny);
    for (int j = 0; j < box.ny; ++j)
        for (int i = 0; i < box.nx; ++i)
            field(i, j) = scene.model.psi0 +
                          amplitude * std::cos(dot(box.waveVector(m, n), box.position(i, j)));
    return field;
}

/// The Fourier coefficient of that mode, summed directly.
inline std::complex<double> coefficient(const ExactField& field, int m, int n)
{
    const Box box{field.nx(), field.ny()};
    std::complex<double> sum;
    for (int j = 0; j < box.ny; ++j)
        for (int i = 0; i < box.nx; ++i)
            sum += field(i, j) * std::polar(1.0, -dot(box.waveVector(m, n), box.position(i, j)));
    return sum / static_cast<double>(field.size());
}

/// The standard deviation of ψ within `radius` cells of a cell: about 0.29 in a crystal.
template <class T>
double contrast(const GridArray<T>& field, int i0, int j0, int radius = 6)
{
    double sum = 0;
    double squares = 0;
    for (int j = j0 - radius; j <= j0 + radius; ++j) {
        for (int i = i0 - radius; i <= i0 + radius; ++i) {
            sum += field.periodic(i, j);
            squares += field.periodic(i, j) * field.periodic(i, j);
        }
    }
    const double cells = (2 * radius + 1) * (2 * radius + 1);
    return std::sqrt(std::max(0.0, squares / cells - sum * sum / (cells * cells)));
}

template <class T>
bool allFinite(const GridArray<T>& field)
{
    return std::ranges::all_of(field.values(), [](T value) { return std::isfinite(value); });
}

} // namespace pfc::testing
