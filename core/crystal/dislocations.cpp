#include "core/crystal/dislocations.h"

#include <algorithm>

#include "core/crystal/bins.h"
#include "core/grid/resampling.h"

namespace pfc {
namespace {

Point intoBox(Point p, const Box& box)
{
    const Point cell = box.cell(p);
    return p -
           box.position(box.nx * std::floor(cell.x / box.nx), box.ny * std::floor(cell.y / box.ny));
}

/// Joins dislocations that share a core, if together they make one lattice vector or none.
void joinCores(std::vector<Dislocation>& found, const Box& box, double spacing)
{
    const double core = 1.75 * spacing;
    const auto isGone = [&](const Dislocation& d) { return norm(d.burgers) < 0.6 * spacing; };
    // Opposite ones first, and then twice those at 120°, since a vacancy can have three.
    for (const double longest : {0.6, 1.25, 1.25}) {
        for (Dislocation& dislocation : found)
            dislocation.position = intoBox(dislocation.position, box);
        std::ranges::stable_sort(found, {}, [](const Dislocation& d) { return d.position.y; });
        const int count = static_cast<int>(found.size());
        for (int n = 0; n < count; ++n)
            for (int step = 1; step < count && !isGone(found[n]); ++step) {
                Dislocation& other = found[(n + step) % count];
                const double rise = other.position.y - found[n].position.y;
                if (rise + (n + step < count ? 0 : box.height()) > core)
                    break;
                const Point apart = box.nearestImage(other.position - found[n].position);
                const Point sum = found[n].burgers + other.burgers;
                if (isGone(other) || norm(apart) > core || norm(sum) > longest * spacing)
                    continue;
                found[n] = {found[n].position + 0.5 * apart, sum};
                other.burgers = {};
            }
        std::erase_if(found, isGone);
    }
    for (Dislocation& dislocation : found)
        dislocation.position = intoBox(dislocation.position, box);
}

/// The way from `start` to the centroid of the dip in envelope², under a window that follows it.
Point towardsDip(Point start, const Field& envelope, const Box& grid, double window)
{
    struct Nearby {
        Point offset;
        double square;
    };
    std::vector<Nearby> cells;
    double highest = 0;
    const double reach = 1.4 * window;
    const double row = start.y / grid.dy;
    for (int j = static_cast<int>(std::ceil(row - reach / grid.dy)); j < row + reach / grid.dy;
         ++j) {
        const double column = grid.cell({start.x, j * grid.dy}).x;
        for (int i = static_cast<int>(std::ceil(column - reach / grid.dx));
             i < column + reach / grid.dx; ++i) {
            const Point offset = grid.position(i, j) - start;
            if (dot(offset, offset) > reach * reach)
                continue;
            const double value = envelope.periodic(i, j);
            cells.push_back({offset, value * value});
            highest = std::max(highest, value * value);
        }
    }
    Point centre;
    for (int round = 0; round < 8; ++round) {
        Point moment;
        double total = 1e-30;
        for (const auto& [offset, square] : cells) {
            const double inside =
                std::max(0.0, 1 - dot(offset - centre, offset - centre) / (window * window));
            const double weight = inside * inside * (highest - square) * (highest - square);
            moment = moment + weight * offset;
            total += weight;
        }
        centre = (1 / total) * moment;
    }
    return centre;
}

} // namespace

void refineCores(std::vector<Dislocation>& dislocations, const Field& envelope, const Box& box,
                 double spacing)
{
    std::vector<Point> places(dislocations.size());
    std::ranges::transform(dislocations, places.begin(), &Dislocation::position);
    const double window = 2 * spacing;
    const Bins bins(places, box, 1.5 * window);
    const Box grid = gridOf(envelope, box);
    for (Dislocation& dislocation : dislocations) {
        int near = 0;
        bins.forNear(dislocation.position, [&](int, Point) { ++near; });
        if (near > 1)
            continue;
        // A dip that lies further off is that of a surface.
        if (const Point way = towardsDip(dislocation.position, envelope, grid, window);
            norm(way) < spacing)
            dislocation.position = intoBox(dislocation.position + way, box);
    }
}

void Surroundings::add(const Neighbourhood& around, const Atoms& atoms, const Lattice& lattice)
{
    for (const Bond& bond : around.bonds) {
        const Atom& atom = atoms[bond.to];
        bondOrder += atom.bondOrder(lattice.fold);
        if (atom.lattice)
            foreignExcess += atom.lattice == &lattice ? -1 : 1;
        atSurface += atom.coordination == 0;
    }
}

std::vector<Dislocation> findDislocations(const Atoms& atoms, const Neighbours& neighbours,
                                          const Box& box, const Lattice& lattice, double spacing)
{
    std::vector<Dislocation> found = lattice.dislocations(atoms, neighbours, lattice, spacing);
    joinCores(found, box, spacing);
    return found;
}

} // namespace pfc
