#include "core/crystal/dislocations.h"
#include "core/theory/one_mode.h"

namespace pfc {
namespace {

/// A dislocation is a triangle of bonds whose lattice vectors do not close.
std::vector<Dislocation> openTriangles(const Atoms& atoms, const Neighbours& neighbours,
                                       const Lattice& lattice, double spacing)
{
    std::vector<Surroundings> around(atoms.size());
    for (std::size_t n = 0; n < atoms.size(); ++n)
        around[n].add(neighbours[n], atoms, lattice);
    const auto latticeVector = [&](int from, int to, Point bond) {
        const double rows = std::arg(around[from].bondOrder + around[to].bondOrder) / 4;
        const Point local = rotated(bond, -rows);
        return rotated(
            spacing * Point{std::round(local.x / spacing), std::round(local.y / spacing)}, rows);
    };

    std::vector<Dislocation> found;
    for (int n = 0; n < std::ssize(atoms); ++n) {
        const std::vector<Bond>& bonds = neighbours[n].bonds;
        if (!neighbours[n].closed || around[n].atSurface > 0 || around[n].foreignExcess > 2)
            continue;
        for (std::size_t k = 0; k < bonds.size(); ++k) {
            const Bond& a = bonds[k];
            const Bond& b = bonds[(k + 1) % bonds.size()];
            if (a.to <= n || b.to <= n)
                continue;
            // Anticlockwise, the side with the extra row takes one more step, from right to left.
            const Point gap = latticeVector(n, b.to, b.vector) - latticeVector(n, a.to, a.vector) -
                              latticeVector(a.to, b.to, b.vector - a.vector);
            if (norm(gap) > 0.7 * spacing)
                found.push_back({atoms[n].position + (1.0 / 3) * (a.vector + b.vector), gap});
        }
    }
    return found;
}

const Registration<Lattice> square({
    .name = "square",
    .rank = 1,
    .title = words("Square"),
    .spacing = 2 * std::numbers::pi,
    .waves = {{1, 0}, {0, 1}},
    .amplitude = [](double r,
                    double density) { return 0.57 * one_mode::seedAmplitude(r, density); },
    .fold = 4,
    .cell = {1, 1},
    .cellGrid = {12, 12},
    .coordination = 4,
    .atomDiameter = 2 * std::numbers::inv_sqrt3, // as wide as an atom of the triangular lattice
    .dislocations = openTriangles,
});

} // namespace
} // namespace pfc
