#include "core/analysis/orientation.h"

#include "core/analysis/fields/fields.h"
#include "core/grid/resampling.h"

namespace pfc {
namespace {

/// A complex number and its weight, summed in each cell.
struct Sums {
    Field real;
    Field imaginary;
    Field weight;

    Sums(int nx, int ny) : real(nx, ny), imaginary(nx, ny), weight(nx, ny) {}

    void add(int i, int j, std::complex<float> weighted, float w)
    {
        real(i, j) += weighted.real();
        imaginary(i, j) += weighted.imag();
        weight(i, j) += w;
    }

    OrientationMap average(const Field& solid, const Box& box, double sigma, double period) const
    {
        OrientationMap map{smoothed(real, box, sigma), smoothed(imaginary, box, sigma), period};
        const Field total = smoothed(weight, box, sigma);
        const Field fade = smoothed(solid, box, 2.5);
        for (int j = 0; j < total.ny(); ++j)
            for (int i = 0; i < total.nx(); ++i) {
                const float share = fade(i * fade.nx() / total.nx(), j * fade.ny() / total.ny());
                const float factor = total(i, j) > 1e-6F ? share / total(i, j) : 0;
                map.real(i, j) *= factor;
                map.imaginary(i, j) *= factor;
            }
        return map;
    }
};

} // namespace

OrientationMap latticeOrientation(const std::vector<Atom>& atoms, const Lattice& lattice,
                                  const Field& solid, const Box& box)
{
    const Box grid = gridOf(solid, box);
    Sums sums(grid.nx, grid.ny);
    for (const Atom& atom : atoms) {
        const std::complex<float> order = atom.bondOrder(lattice.fold);
        if (order == 0.0F)
            continue;
        const Point cell = grid.cell(atom.position);
        const int left = static_cast<int>(std::floor(cell.x));
        const int bottom = static_cast<int>(std::floor(cell.y));
        for (int j = bottom; j <= bottom + 1; ++j)
            for (int i = left; i <= left + 1; ++i) {
                const auto w =
                    static_cast<float>((1 - std::abs(cell.x - i)) * (1 - std::abs(cell.y - j)));
                sums.add(wrap(i, grid.nx), wrap(j, grid.ny), w * order, w);
            }
    }
    return sums.average(solid, box, 3, lattice.period() * degree);
}

OrientationMap stripeOrientation(const Field& wave, const Field& solid, const Box& box)
{
    const Box grid = gridOf(wave, box);
    Sums sums(grid.nx, grid.ny);
    for (int j = 0; j < grid.ny; ++j) {
        const float* row = wave.row(j);
        const float* below = wave.row(wrap(j - 1, grid.ny));
        const float* above = wave.row(wrap(j + 1, grid.ny));
        for (int i = 0; i < grid.nx; ++i) {
            const double x =
                (row[i + 1 < grid.nx ? i + 1 : 0] - row[i > 0 ? i - 1 : grid.nx - 1]) / grid.dx;
            const double y = (above[i] - below[i]) / grid.dy - grid.shear * x;
            // Stripes run across the gradient, and a quarter turn negates exp(2iθ).
            sums.add(i, j, {static_cast<float>(y * y - x * x), static_cast<float>(-2 * x * y)},
                     static_cast<float>(x * x + y * y));
        }
    }
    return sums.average(solid, box, smoothingLength, 180 * degree);
}

} // namespace pfc
