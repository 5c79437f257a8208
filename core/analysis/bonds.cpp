#include "core/analysis/bonds.h"

#include <algorithm>

namespace pfc {
namespace {

/// No triangle of a crystal has a longer side, nor one round a ring of eight. A cavity's have.
constexpr double longestSide = 11.5;

/// From a centre to the corner of its ring that follows its nth neighbour, if there is one.
std::optional<Point> cornerAfter(std::size_t n, const Neighbourhood& around,
                                 const std::vector<Neighbourhood>& all)
{
    const Bond& a = around.bonds[n % around.bonds.size()];
    const Bond& b = around.bonds[(n + 1) % around.bonds.size()];
    // At a surface, two bonds in a row need not close a triangle.
    if (cross(a.vector, b.vector).z <= 0 ||
        std::ranges::count(all[a.to].bonds, b.to, &Bond::to) == 0 ||
        std::max({norm(a.vector), norm(b.vector), norm(a.vector - b.vector)}) > longestSide)
        return std::nullopt;
    return (1.0 / 3) * (a.vector + b.vector);
}

/// The atom between three centres. It takes after the most ordered of them.
Atom atomBetween(const std::array<const Atom*, 3>& centres, Point position, const Box& box,
                 const Lattice& honeycomb)
{
    Atom atom = *std::ranges::max(centres, {}, [](const Atom* centre) {
        return centre->grain < 0 ? -1 : std::abs(centre->bondOrder(6));
    });
    const Point cell = box.cell(position);
    atom.position = position - box.position(box.nx * std::floor(cell.x / box.nx),
                                            box.ny * std::floor(cell.y / box.ny));
    atom.lattice = atom.lattice == &honeycomb.sites() ? &honeycomb : nullptr;
    atom.coordination = atom.coordination == 0 ? 0 : honeycomb.coordination;
    atom.area /= 2;
    return atom;
}

} // namespace

std::vector<std::array<Point, 2>> bondsBetween(const std::vector<Atom>& atoms,
                                               const std::vector<Neighbourhood>& neighbours)
{
    std::vector<std::array<Point, 2>> bonds;
    for (int n = 0; n < std::ssize(atoms); ++n)
        for (const Bond& bond : neighbours[n].bonds)
            // The diagonal of a square crosses a short edge of the atoms' cells.
            if (bond.to > n && atoms[n].grain >= 0 && norm(bond.vector) < longestSide &&
                (bond.edge == 0 || bond.edge > 0.2 * norm(bond.vector)))
                bonds.push_back({atoms[n].position, atoms[n].position + bond.vector});
    return bonds;
}

void turnIntoRings(Analysis& analysis, const std::vector<Neighbourhood>& neighbours,
                   const Lattice& honeycomb, Detail detail)
{
    const std::vector<Atom> centres = std::exchange(analysis.atoms, {});
    double& fives = analysis.measures.fiveRings.emplace();
    double& sevens = analysis.measures.sevenRings.emplace();
    for (Grain& grain : analysis.grains) {
        grain.atoms = 0;
        grain.lattice = grain.lattice == &honeycomb.sites() ? &honeycomb : grain.lattice;
    }
    for (int n = 0; n < std::ssize(centres); ++n) {
        const std::vector<Bond>& around = neighbours[n].bonds;
        const Point centre = centres[n].position;
        std::vector<Point> ring;
        for (std::size_t k = 0; k < around.size() && centres[n].grain >= 0; ++k) {
            const std::optional<Point> corner = cornerAfter(k, neighbours[n], neighbours);
            if (!corner)
                continue;
            ring.push_back(centre + *corner);
            // Of the three rings of an atom and the two of a bond, the first lists it.
            const Bond& next = around[(k + 1) % around.size()];
            const auto isLater = [&](const Bond& bond) {
                return bond.to > n || (bond.to == n && std::pair(bond.vector.x, bond.vector.y) >
                                                           std::pair(0.0, 0.0));
            };
            if (isLater(around[k]) && isLater(next)) {
                analysis.atoms.push_back(
                    atomBetween({&centres[n], &centres[around[k].to], &centres[next.to]},
                                ring.back(), analysis.box, honeycomb));
                ++analysis.grains[analysis.atoms.back().grain].atoms;
            }
            if (const std::optional<Point> other = cornerAfter(k + 1, neighbours[n], neighbours);
                other && isLater(next) && detail == Detail::Views)
                analysis.bonds.push_back({ring.back(), centre + *other});
        }
        if (!neighbours[n].closed || ring.size() != around.size() || ring.size() == 6)
            continue;
        ++(ring.size() < 6 ? fives : sevens);
        if (detail >= Detail::Lists)
            analysis.oddRings.push_back(std::move(ring));
    }
}

} // namespace pfc
