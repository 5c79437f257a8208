#include "core/analysis/dislocations.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "core/analysis/bins.h"
#include "core/grid/resampling.h"

namespace pfc {
namespace {

using Atoms = std::vector<Atom>;
using Neighbours = std::vector<Neighbourhood>;

/// Sums over the neighbours of an atom.
struct Surroundings {
    std::complex<float> psi6;
    std::complex<float> psi4;
    int triangular = 0;
    int square = 0;
    int atSurface = 0;

    void add(const Neighbourhood& around, const Atoms& atoms)
    {
        for (const Bond& bond : around.bonds) {
            const Atom& atom = atoms[bond.to];
            psi6 += atom.psi6;
            psi4 += atom.psi4;
            triangular += atom.order == Order::Triangular;
            square += atom.order == Order::Square;
            atSurface += atom.coordination == 0;
        }
    }
};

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

std::vector<Dislocation> fiveSevenPairs(const Atoms& atoms, const Neighbours& neighbours,
                                        double spacing)
{
    const Pairing pairing(atoms, neighbours);
    std::vector<Dislocation> found;
    for (const Pairing::Five& five : pairing.fives()) {
        if (five.chosen < 0)
            continue;
        const Pairing::Link& link = five.links[five.chosen];
        Surroundings around;
        around.add(neighbours[five.atom], atoms);
        around.add(neighbours[pairing.atomOf(link)], atoms);
        if (around.square > around.triangular || around.atSurface > 2)
            continue;

        // The extra rows end at the five-fold atom. Between grains that are far apart in angle
        // there is no common lattice to round the direction to.
        double angle = std::atan2(link.vector.y, link.vector.x) + 90 * degree;
        if (std::abs(around.psi6) > 3) {
            const double rows = std::arg(around.psi6) / 6;
            angle = rows + 60 * degree * std::round((angle - rows) / (60 * degree));
        }
        found.push_back(
            {atoms[five.atom].position + 0.5 * link.vector, rotated({spacing, 0}, angle)});
    }
    return found;
}

std::vector<Dislocation> openTriangles(const Atoms& atoms, const Neighbours& neighbours,
                                       double spacing)
{
    std::vector<Surroundings> around(atoms.size());
    for (std::size_t n = 0; n < atoms.size(); ++n)
        around[n].add(neighbours[n], atoms);
    const auto latticeVector = [&](int from, int to, Point bond) {
        const double rows = std::arg(around[from].psi4 + around[to].psi4) / 4;
        const Point local = rotated(bond, -rows);
        return rotated(
            spacing * Point{std::round(local.x / spacing), std::round(local.y / spacing)}, rows);
    };

    std::vector<Dislocation> found;
    for (int n = 0; n < std::ssize(atoms); ++n) {
        const std::vector<Bond>& bonds = neighbours[n].bonds;
        if (!neighbours[n].closed || around[n].atSurface > 0 ||
            around[n].triangular > around[n].square + 2)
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

std::vector<Dislocation> findDislocations(const Atoms& atoms, const Neighbours& neighbours,
                                          const Box& box, Order lattice, double spacing)
{
    std::vector<Dislocation> found = lattice == Order::Square
                                         ? openTriangles(atoms, neighbours, spacing)
                                         : fiveSevenPairs(atoms, neighbours, spacing);
    joinCores(found, box, spacing);
    return found;
}

} // namespace pfc
