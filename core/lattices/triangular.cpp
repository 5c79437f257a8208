#include "core/crystal/dislocations.h"
#include "core/theory/one_mode.h"
#include "core/theory/usual_crystals.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace pfc {
namespace {

/// Pairs each missing neighbour (a five-fold atom has one) with a surplus one close by.
class Pairing {
public:
    struct Link {
        int seven = 0; ///< an index into the surplus neighbours
        Point vector;
    };
    struct Five {
        int atom = 0;
        std::vector<Link> links;
        int chosen = -1;
    };

    Pairing(const Atoms& atoms, const Neighbours& neighbours) : firstSeven_(atoms.size() + 1)
    {
        for (int n = 0; n < std::ssize(atoms); ++n) {
            firstSeven_[n] = static_cast<int>(sevens_.size());
            const int coordination =
                neighbours[n].closed ? static_cast<int>(neighbours[n].bonds.size()) : 6;
            for (int extra = 6; extra < coordination; ++extra)
                sevens_.push_back(n);
            for (int have = coordination; have < 6; ++have)
                fives_.push_back({n});
        }
        firstSeven_.back() = static_cast<int>(sevens_.size());
        partner_.assign(sevens_.size(), -1);
        visited_.assign(sevens_.size(), -1);

        for (Five& five : fives_)
            for (const Bond& bond : neighbours[five.atom].bonds)
                link(five, bond.to, bond.vector);
        pairShortestFirst();
        for (int five = 0; five < std::ssize(fives_); ++five)
            if (fives_[five].chosen < 0)
                makeRoom(five, five, 0);

        // What is left may pair with a second neighbour.
        for (Five& five : fives_)
            if (five.chosen < 0)
                for (const Bond& bond : neighbours[five.atom].bonds)
                    for (const Bond& next : neighbours[bond.to].bonds)
                        link(five, next.to, bond.vector + next.vector);
        pairShortestFirst();
    }

    const std::vector<Five>& fives() const { return fives_; }
    int atomOf(const Link& link) const { return sevens_[link.seven]; }

private:
    void link(Five& five, int atom, Point vector) const
    {
        for (int seven = firstSeven_[atom]; seven < firstSeven_[atom + 1]; ++seven)
            five.links.push_back({seven, vector});
    }

    void choose(int five, int link)
    {
        fives_[five].chosen = link;
        partner_[fives_[five].links[link].seven] = five;
    }

    void pairShortestFirst()
    {
        std::vector<std::tuple<double, int, int>> candidates;
        for (int five = 0; five < std::ssize(fives_); ++five)
            for (int n = 0; n < std::ssize(fives_[five].links); ++n)
                candidates.emplace_back(norm(fives_[five].links[n].vector), five, n);
        std::ranges::sort(candidates);
        for (const auto& [length, five, n] : candidates)
            if (fives_[five].chosen < 0 && partner_[fives_[five].links[n].seven] < 0)
                choose(five, n);
    }

    /// Finds a partner by moving others along a chain of defects: an augmenting path.
    bool makeRoom(int five, int search, int depth)
    {
        for (int n = 0; depth < 32 && n < std::ssize(fives_[five].links); ++n) {
            const int seven = fives_[five].links[n].seven;
            if (std::exchange(visited_[seven], search) == search)
                continue;
            if (partner_[seven] < 0 || makeRoom(partner_[seven], search, depth + 1)) {
                choose(five, n);
                return true;
            }
        }
        return false;
    }

    std::vector<Five> fives_;
    std::vector<int> sevens_;     ///< their atoms
    std::vector<int> firstSeven_; ///< of each atom
    std::vector<int> partner_;    ///< the five of each seven, or −1
    std::vector<int> visited_;
};

/// A dislocation is a pair of a five-fold and a seven-fold atom.
std::vector<Dislocation> fiveSevenPairs(const Atoms& atoms, const Neighbours& neighbours,
                                        const Lattice& lattice, double spacing)
{
    const Pairing pairing(atoms, neighbours);
    std::vector<Dislocation> found;
    for (const Pairing::Five& five : pairing.fives()) {
        if (five.chosen < 0)
            continue;
        const Pairing::Link& link = five.links[five.chosen];
        Surroundings around;
        around.add(neighbours[five.atom], atoms, lattice);
        around.add(neighbours[pairing.atomOf(link)], atoms, lattice);
        if (around.foreignExcess > 0 || around.atSurface > 2)
            continue;

        // The extra rows end at the five-fold atom. Between grains that are far apart in angle
        // there is no common lattice to round the direction to.
        double angle = std::atan2(link.vector.y, link.vector.x) + 90 * degree;
        if (std::abs(around.bondOrder) > 3) {
            const double rows = std::arg(around.bondOrder) / 6;
            angle = rows + 60 * degree * std::round((angle - rows) / (60 * degree));
        }
        found.push_back(
            {atoms[five.atom].position + 0.5 * link.vector, rotated({spacing, 0}, angle)});
    }
    return found;
}

const Registration<Lattice> triangular({
    .name = "triangular",
    .rank = 0,
    .title = words("Triangular"),
    .spacing = one_mode::latticeConstant,
    .waves = triangularWaves(),
    .weight = 0.5, // A T(x, y) of one-mode theory is three waves of amplitude A/2
    .amplitude = one_mode::seedAmplitude,
    .relaxedSpacing =
        [](double r, double psi0) {
            const std::optional<UnitCell> cell = relaxedStructure(Structure::Rods, r, psi0);
            return cell ? std::optional(one_mode::latticeConstant / cell->q) : std::nullopt;
        },
    .melting = convergedTriangularLiquid,
    .fold = 6,
    .cell = {1, std::numbers::sqrt3},
    .atomsPerCell = 2,
    .coordination = 6,
    .dislocations = fiveSevenPairs,
});

} // namespace
} // namespace pfc
