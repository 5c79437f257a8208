#include "core/analysis/grains.h"

#include "core/base/disjoint_sets.h"
#include "core/base/typical.h"
#include "core/crystal/cubic.h"

#include <algorithm>
#include <numeric>
#include <ranges>
#include <set>
#include <tuple>

namespace pfc {
namespace {

/// Directions of the atoms in a plane, and later those of the regions that they have joined.
class AnglesInAPlane {
public:
    /// Two regions that could not join may do so later, since their means drift as they grow.
    static constexpr bool triesAgain = true;
    /// Whether a grain spreads first from the atom that its region is named after. That decides
    /// ties.
    static constexpr bool spreadsFromRoot = false;

    AnglesInAPlane(const std::vector<Atom>& atoms, const std::vector<Neighbourhood>& neighbours)
        : atoms_(atoms), neighbours_(neighbours)
    {
        for (const Atom& atom : atoms)
            sums_.emplace_back(atom.lattice ? atom.bondOrder(atom.lattice->fold) : 0);
    }

    auto neighboursOf(int atom) const
    {
        return neighbours_[atom].bonds | std::views::transform(&Bond::to);
    }
    auto bondsOf(int atom) const { return neighboursOf(atom); }
    double between(int a, int b) const
    {
        return std::abs(std::arg(sums_[a] * std::conj(sums_[b]))) / atoms_[a].lattice->fold;
    }
    static double between(const Grain& a, const Grain& b) { return a.misorientationTo(b.angle); }
    /// The largest angle at which a region of so many atoms joins a larger one.
    static double mostAngle(double leastAngle, int atoms, double /*bend*/)
    {
        return leastGrainAngleFor(leastAngle, atoms);
    }
    void merge(int into, int from, double /*share*/) { sums_[into] += sums_[from]; }
    Grain grainOf(int region) const
    {
        return {atoms_[region].lattice, std::arg(sums_[region]) / atoms_[region].lattice->fold};
    }

private:
    const std::vector<Atom>& atoms_;
    const std::vector<Neighbourhood>& neighbours_;
    std::vector<std::complex<double>> sums_; ///< of the bond order
};

/// The same in three dimensions, where a direction is a set of axes.
class AxesInSpace {
public:
    static constexpr bool triesAgain = false;
    static constexpr bool spreadsFromRoot = true;

    AxesInSpace(const std::vector<Shell>& shells, const Lattice& lattice)
        : shells_(shells), lattice_(lattice)
    {
        std::ranges::transform(shells, std::back_inserter(axes_), &Shell::axes);
    }

    auto neighboursOf(int atom) const
    {
        return std::span(shells_[atom].atoms).first(shells_[atom].count);
    }
    auto bondsOf(int atom) const { return neighboursOf(atom).first(lattice_.coordination); }
    double between(int a, int b) const { return lattice_.misorientation(axes_[a], axes_[b]); }
    static double between(const Grain& a, const Grain& b)
    {
        return a.lattice->misorientation(a.cube, b.cube);
    }
    static double mostAngle(double leastAngle, int atoms, double bend)
    {
        // Neighbours, and regions of under 48 atoms, scatter by about 3°.
        const double mostBend = leastAngle + 3 * degree;
        return bend > mostBend ? -1 : atoms < 48 ? mostBend : leastAngle;
    }
    void merge(int into, int from, double share)
    {
        axes_[into] = meanOf(axes_[into], axes_[from], share);
    }
    Grain grainOf(int region) const
    {
        const CubeAxes& axes = axes_[region];
        return {.lattice = &lattice_,
                .angle = lattice_.misorientation(axes, boxAxes),
                .axis = axisOfTurn(axes),
                .cube = axes};
    }

private:
    const std::vector<Shell>& shells_;
    const Lattice& lattice_;
    std::vector<CubeAxes> axes_;
};

/// The straightest bonds join first, so the insides of two grains are whole before they meet, and
/// their means are compared. Neighbours across a low-angle boundary hardly differ.
template <class Directions>
DisjointSets joinAlongBonds(const std::vector<Atom>& atoms, Directions& directions,
                            double leastAngle)
{
    struct Link {
        float bend;
        int from;
        int to;
    };
    std::vector<Link> links;
    for (int n = 0; n < std::ssize(atoms); ++n)
        if (atoms[n].lattice)
            for (const int other : directions.bondsOf(n))
                if (other > n && atoms[other].lattice == atoms[n].lattice)
                    links.push_back({static_cast<float>(directions.between(n, other)), n, other});
    std::ranges::stable_sort(links, {}, &Link::bend);

    DisjointSets regions(atoms.size());
    const auto join = [&](const Link& link) {
        const auto [small, large] = regions.bySize(link.from, link.to);
        if (large == small)
            return true;
        if (directions.between(large, small) >
            Directions::mostAngle(leastAngle, regions.size[small], link.bend))
            return false;
        regions.add(large, small);
        directions.merge(large, small, 1.0 * regions.size[small] / regions.size[large]);
        return true;
    };
    for (bool again = true; again;)
        again = std::erase_if(links, join) > 0 && Directions::triesAgain;
    return regions;
}

/// Makes a grain of each region that is large enough, and gives all other atoms to the nearest.
template <class Directions>
std::vector<Grain> growGrains(std::vector<Atom>& atoms, Directions& directions,
                              const GrainRule& rule, const Box& box)
{
    DisjointSets regions = joinAlongBonds(atoms, directions, rule.angleIn(box) * degree);
    const auto spreadFrom = [&](std::vector<int> front) {
        for (std::size_t next = 0; next < front.size(); ++next)
            for (const int other : directions.neighboursOf(front[next]))
                if (atoms[other].grain < 0) {
                    atoms[other].grain = atoms[front[next]].grain;
                    front.push_back(other);
                }
    };
    std::vector<Grain> grains;
    std::vector<int> grainOfRegion(atoms.size(), -1);
    std::vector<int> members;
    const double leastAtoms = rule.atomsIn(box);
    for (int n = 0; n < std::ssize(atoms); ++n) {
        const int region = regions.of(n);
        if (!atoms[n].lattice || regions.size[region] < leastAtoms)
            continue;
        if (grainOfRegion[region] < 0) {
            grainOfRegion[region] = static_cast<int>(grains.size());
            grains.push_back(directions.grainOf(region));
            atoms[region].grain = grainOfRegion[region];
            if (Directions::spreadsFromRoot)
                members.push_back(region);
        }
        atoms[n].grain = grainOfRegion[region];
        members.push_back(n);
    }
    spreadFrom(std::move(members));
    // What is left are small seeds alone in the liquid.
    for (int n = 0; n < std::ssize(atoms); ++n)
        if (atoms[n].grain < 0 && atoms[n].lattice) {
            atoms[n].grain = static_cast<int>(grains.size());
            grains.push_back(directions.grainOf(Directions::spreadsFromRoot ? n : regions.of(n)));
            spreadFrom({n});
        }
    return grains;
}

/// The lattice is turned near a boundary, which would draw the mean of a narrow grain towards its
/// neighbour's angle. The median over the ordered atoms is that of its inside.
void takeMedianAngles(std::vector<Grain>& grains, const std::vector<Atom>& atoms)
{
    std::vector<std::vector<double>> turns(grains.size());
    for (const Atom& atom : atoms) {
        if (atom.grain < 0 || atom.lattice != grains[atom.grain].lattice)
            continue;
        const int fold = atom.lattice->fold;

        turns[atom.grain].push_back(
            std::remainder(atom.angle() - grains[atom.grain].angle, 2 * std::numbers::pi / fold));
    }
    for (std::size_t n = 0; n < grains.size(); ++n) {
        grains[n].angle = std::remainder(grains[n].angle + medianOf(std::move(turns[n])),
                                         2 * std::numbers::pi / grains[n].lattice->fold);
    }
}

/// Regions grow only through ordered atoms, so two that are nearly alike can end up as neighbours
/// across a disordered seam. This joins such grains, the most alike first, and each with at most
/// one other. Returns whether it joined any.
template <class Directions>
bool joinLikeNeighbours(std::vector<Grain>& grains, std::vector<Atom>& atoms,
                        const Directions& directions, double leastAngle)
{
    std::vector<int> sizes(grains.size());
    std::set<std::pair<int, int>> touching;
    for (int n = 0; n < std::ssize(atoms); ++n) {
        if (atoms[n].grain < 0)
            continue;
        ++sizes[atoms[n].grain];
        for (const int other : directions.neighboursOf(n))
            if (atoms[other].grain >= 0 && atoms[other].grain != atoms[n].grain)
                touching.insert(std::minmax(atoms[n].grain, atoms[other].grain));
    }
    std::vector<std::tuple<double, int, int>> alike;
    for (const auto& [one, other] : touching)
        if (const double angle = Directions::between(grains[one], grains[other]);
            angle < leastAngle && grains[one].lattice == grains[other].lattice)
            alike.emplace_back(angle, one, other);
    if (alike.empty())
        return false;
    std::ranges::sort(alike);
    std::vector<int> heir(grains.size(), -1); // the grain that each has become a part of
    for (const auto& [angle, one, other] : alike)
        if (heir[one] < 0 && heir[other] < 0)
            heir[one] = heir[other] = sizes[one] >= sizes[other] ? one : other;
    std::vector<Grain> left;
    std::vector<int> place(grains.size());
    for (int n = 0; n < std::ssize(grains); ++n) {
        heir[n] = heir[n] < 0 ? n : heir[n];
        place[n] = static_cast<int>(left.size());
        if (heir[n] == n)
            left.push_back(grains[n]);
    }
    for (Atom& atom : atoms)
        atom.grain = atom.grain < 0 ? -1 : place[heir[atom.grain]];
    grains = std::move(left);
    return true;
}

/// The mean place round the periodic box.
void findCentres(std::vector<Grain>& grains, const std::vector<Atom>& atoms, const Box& box)
{
    constexpr double turn = 2 * std::numbers::pi;
    std::vector<std::array<std::complex<double>, 3>> sums(grains.size());
    for (const Atom& atom : atoms) {
        if (atom.grain < 0)
            continue;
        const Point cell = box.cell(atom.position);
        for (int axis = 0; axis < box.dimensions(); ++axis)
            sums[atom.grain][axis] +=
                std::polar(1.0, turn * cell.*axisParts[axis] / box.*axisCells[axis]);
    }
    for (std::size_t n = 0; n < grains.size(); ++n) {
        Point cell;
        for (int axis = 0; axis < box.dimensions(); ++axis)
            cell.*axisParts[axis] = box.*axisCells[axis] * (0.5 + std::arg(-sums[n][axis]) / turn);
        grains[n].centre = box.position(cell.x, cell.y, cell.z);
    }
}

/// Sets each grain's atoms and area. It puts the largest first, and numbers them in that order.
void measureAndSort(std::vector<Grain>& grains, std::vector<Atom>& atoms)
{
    std::vector<int> withArea(grains.size());
    for (const Atom& atom : atoms)
        if (atom.grain >= 0) {
            ++grains[atom.grain].atoms;
            grains[atom.grain].area += atom.area;
            withArea[atom.grain] += atom.area > 0;
        }
    // Atoms at a surface count with the mean area of the others.
    for (std::size_t n = 0; n < grains.size(); ++n)
        grains[n].area *= 1.0 * grains[n].atoms / withArea[n];

    std::vector<int> bySize(grains.size());
    std::iota(bySize.begin(), bySize.end(), 0);
    std::ranges::stable_sort(bySize, std::greater(), [&](int n) { return grains[n].area; });
    std::vector<int> rank(grains.size());
    std::vector<Grain> sorted;
    for (const int n : bySize) {
        rank[n] = static_cast<int>(sorted.size());
        sorted.push_back(grains[n]);
        sorted.back().id = rank[n];
    }
    grains = std::move(sorted);
    for (Atom& atom : atoms)
        if (atom.grain >= 0)
            atom.grain = rank[atom.grain];
}

} // namespace

double leastGrainAngleFor(double leastAngle, double atoms)
{
    // By Frank's formula, one dislocation turns N atoms by about 1/√N.
    return std::max(leastAngle, std::min(0.6 / std::sqrt(atoms), 10 * degree));
}

std::vector<Grain> findGrains(std::vector<Atom>& atoms,
                              const std::vector<Neighbourhood>& neighbours, const GrainRule& rule,
                              const Box& box)
{
    AnglesInAPlane directions(atoms, neighbours);
    std::vector<Grain> grains = growGrains(atoms, directions, rule, box);
    do
        takeMedianAngles(grains, atoms);
    while (joinLikeNeighbours(grains, atoms, directions, rule.angleIn(box) * degree));
    measureAndSort(grains, atoms);
    findCentres(grains, atoms, box);
    return grains;
}

std::vector<Grain> findGrains(std::vector<Atom>& atoms, const std::vector<Shell>& shells,
                              const Lattice& lattice, const GrainRule& rule, const Box& box)
{
    AxesInSpace directions(shells, lattice);
    std::vector<Grain> grains = growGrains(atoms, directions, rule, box);
    for (bool joined = true; joined;)
        joined = joinLikeNeighbours(grains, atoms, directions, rule.angleIn(box) * degree);
    measureAndSort(grains, atoms);
    findCentres(grains, atoms, box);
    return grains;
}

void countGrains(const std::vector<Grain>& grains, const GrainRule& rule, const Box& box,
                 Measures& measures)
{
    measures.grains = grains.size();
    measures.leastAngle = rule.angleIn(box);
    measures.leastAtoms = rule.atomsIn(box);
    if (grains.empty())
        return;
    double area = 0;
    for (const Grain& grain : grains)
        area += grain.area;
    measures.grainSize = grains.front().lattice->diameterOf(area / *measures.grains);
}

} // namespace pfc
