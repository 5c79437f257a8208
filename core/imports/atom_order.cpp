#include "core/imports/atom_order.h"

#include "core/base/typical.h"
#include "core/imports/atom_cell.h"

namespace pfc {
namespace {

std::size_t shellSizeOf(const Lattice& lattice)
{
    return lattice.coordination + lattice.secondNeighbours;
}

struct ShellFit {
    double clarity = 0; ///< the sum over the atoms of the gap behind their shells
    std::vector<double> spacings;
};

/// Takes the atoms whose nearest neighbours make a whole shell of this lattice.
ShellFit fitShells(const std::vector<std::vector<Point>>& around, const Lattice& lattice)
{
    ShellFit fit;
    const std::size_t size = shellSizeOf(lattice);
    const auto z = static_cast<double>(size);
    for (const std::vector<Point>& ways : around) {
        if (ways.size() < size)
            continue;
        Point sum;
        double squares = 0;
        for (const Point way : std::span(ways).first(size)) {
            sum = sum + way;
            squares += dot(way, way);
        }
        const double last = norm(ways[size - 1]);
        const double gap = ways.size() > size ? norm(ways[size]) / last - 1 : 1;
        if (!(gap > 0.1) || last > 1.6 * norm(ways[0]) || norm(sum) > 0.2 * z * last)
            continue;
        fit.clarity += std::min(gap, 0.4);
        // Jitter adds the same to each squared distance. The bonds of a whole shell add up to zero,
        // so their sum measures the jitter alone, and takes it out again.
        fit.spacings.push_back(std::sqrt(squares / z - 2 * dot(sum, sum) / (z * (z + 1))) /
                               lattice.shellRadius);
    }
    return fit;
}

} // namespace

AtomOrder orderOf(const AtomFile& atoms, const Lattice& fallback)
{
    const auto around = nearestAround(atoms, 16);
    if (around.front().empty())
        return {};
    std::vector<double> bonds;
    std::vector<double> radii;
    for (const std::vector<Point>& ways : around) {
        bonds.push_back(norm(ways[0]));
        radii.push_back(norm(ways[std::min(ways.size(), shellSizeOf(fallback) / 2 + 1) - 1]));
    }
    AtomOrder order{nullptr, medianOf(radii) / fallback.shellRadius, medianOf(bonds)};
    // In a liquid, up to a fifth of the atoms have such a shell by chance, but no clear one. In a
    // small flake, most atoms lie at the surface.
    double best = (atoms.positions.size() < 100 ? 0.02 : 0.06) * static_cast<double>(around.size());
    for (const Lattice* lattice : Registry<Lattice>::all()) {
        if (lattice->dimensions != fallback.dimensions || !lattice->repeats())
            continue;
        if (const ShellFit fit = fitShells(around, *lattice); fit.clarity > best) {
            best = fit.clarity;
            order = {lattice, midMean(fit.spacings), order.bond};
        }
    }
    double volume = 1 / static_cast<double>(atoms.positions.size());
    for (int axis = 0; axis < fallback.dimensions; ++axis)
        volume *= atoms.repeats[axis] ? atoms.edges[axis].*axisParts[axis] : 0;
    // The density is exact for a whole crystal, and the only scale that a liquid has. It misleads
    // where the cell has gaps.
    const double byDensity = (order.lattice ? *order.lattice : fallback).spacingFor(volume);
    if (std::abs(byDensity / order.spacing - 1) < (order.lattice ? 0.0025 : 0.15))
        order.spacing = byDensity;
    return order;
}

} // namespace pfc
