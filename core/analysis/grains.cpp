#include "core/analysis/grains.h"

#include <algorithm>
#include <numeric>

namespace pfc {
namespace {

int foldOf(Order order)
{
    return order == Order::Square ? 4 : 6;
}

/// Sets of ordered atoms, each with the sum of its atoms' bond order.
class Regions {
public:
    Regions(const std::vector<Atom>& atoms, double leastAngle)
        : atoms_(atoms), leastAngle_(leastAngle), parent_(atoms.size()), size_(atoms.size(), 1)
    {
        std::iota(parent_.begin(), parent_.end(), 0);
        for (const Atom& atom : atoms)
            sum_.emplace_back(atom.order == Order::Square ? atom.psi4 : atom.psi6);
    }

    int root(int atom)
    {
        while (parent_[atom] != atom)
            atom = parent_[atom] = parent_[parent_[atom]];
        return atom;
    }
    int size(int root) const { return size_[root]; }
    double angle(int root) const { return std::arg(sum_[root]) / foldOf(atoms_[root].order); }
    double misorientation(int a, int b) const
    {
        return std::abs(std::arg(sum_[a] * std::conj(sum_[b]))) / foldOf(atoms_[a].order);
    }

    /// Whether the two atoms are in one region afterwards.
    bool join(int first, int second)
    {
        int large = root(first);
        int small = root(second);
        if (large == small)
            return true;
        if (size_[large] < size_[small])
            std::swap(large, small);
        // By Frank's formula, one dislocation turns N atoms by about 1/√N.
        const double oneDislocation = std::min(0.6 / std::sqrt(size_[small]), 10 * degree);
        if (misorientation(large, small) > std::max(leastAngle_, oneDislocation))
            return false;
        parent_[small] = large;
        size_[large] += size_[small];
        sum_[large] += sum_[small];
        return true;
    }

private:
    const std::vector<Atom>& atoms_;
    double leastAngle_;
    std::vector<int> parent_;
    std::vector<int> size_;
    std::vector<std::complex<double>> sum_;
};

/// The straightest bonds join first, so the insides of two grains are whole before they meet, and
/// their means are compared. Neighbours across a low-angle boundary hardly differ.
void joinAlongBonds(Regions& regions, const std::vector<Atom>& atoms,
                    const std::vector<Neighbourhood>& neighbours)
{
    struct Link {
        float bend;
        int from;
        int to;
    };
    std::vector<Link> links;
    for (int n = 0; n < std::ssize(atoms); ++n)
        for (const Bond& bond : neighbours[n].bonds)
            if (bond.to > n && atoms[n].order != Order::Disordered &&
                atoms[n].order == atoms[bond.to].order)
                links.push_back(
                    {static_cast<float>(regions.misorientation(n, bond.to)), n, bond.to});
    std::ranges::stable_sort(links, {}, &Link::bend);

    for (bool joined = true; joined;) {
        std::vector<Link> refused;
        for (const Link& link : links)
            if (!regions.join(link.from, link.to))
                refused.push_back(link);
        joined = refused.size() < links.size();
        links = std::move(refused);
    }
}

/// Gives each atom without a grain that of the nearest atom in `front`, along bonds.
void spread(std::vector<int> front, std::vector<Atom>& atoms,
            const std::vector<Neighbourhood>& neighbours)
{
    for (std::size_t next = 0; next < front.size(); ++next)
        for (const Bond& bond : neighbours[front[next]].bonds)
            if (atoms[bond.to].grain < 0) {
                atoms[bond.to].grain = atoms[front[next]].grain;
                front.push_back(bond.to);
            }
}

/// The lattice is turned near a boundary, which would draw the mean of a narrow grain towards its
/// neighbour's angle. The median over the ordered atoms is that of its inside.
void takeMedianAngles(std::vector<Grain>& grains, const std::vector<Atom>& atoms)
{
    std::vector<std::vector<double>> turns(grains.size());
    for (const Atom& atom : atoms) {
        if (atom.grain < 0 || atom.order != grains[atom.grain].order)
            continue;
        const int fold = foldOf(atom.order);

        turns[atom.grain].push_back(
            std::remainder(atom.angle() - grains[atom.grain].angle, 2 * std::numbers::pi / fold));
    }
    for (std::size_t n = 0; n < grains.size(); ++n) {
        const auto middle = turns[n].begin() + std::ssize(turns[n]) / 2;
        std::ranges::nth_element(turns[n], middle);
        grains[n].angle = std::remainder(grains[n].angle + *middle,
                                         2 * std::numbers::pi / foldOf(grains[n].order));
    }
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
        sums[atom.grain][0] += std::polar(1.0, turn * cell.x / box.nx);
        sums[atom.grain][1] += std::polar(1.0, turn * cell.y / box.ny);
        if (box.nz > 1)
            sums[atom.grain][2] += std::polar(1.0, turn * cell.z / box.nz);
    }
    for (std::size_t n = 0; n < grains.size(); ++n)
        grains[n].centre =
            box.position(box.nx * (0.5 + std::arg(-sums[n][0]) / turn),
                         box.ny * (0.5 + std::arg(-sums[n][1]) / turn),
                         box.nz > 1 ? box.nz * (0.5 + std::arg(-sums[n][2]) / turn) : 0);
}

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

std::vector<Grain> findGrains(std::vector<Atom>& atoms,
                              const std::vector<Neighbourhood>& neighbours, const GrainRule& rule,
                              const Box& box)
{
    Regions regions(atoms, rule.angleIn(box) * degree);
    joinAlongBonds(regions, atoms, neighbours);

    std::vector<Grain> grains;
    std::vector<int> grainOfRoot(atoms.size(), -1);
    std::vector<int> members;
    for (int n = 0; n < std::ssize(atoms); ++n) {
        const int root = regions.root(n);
        if (atoms[n].order == Order::Disordered || regions.size(root) < rule.atomsIn(box))
            continue;
        if (grainOfRoot[root] < 0) {
            grainOfRoot[root] = static_cast<int>(grains.size());
            grains.push_back({atoms[n].order, regions.angle(root)});
        }
        atoms[n].grain = grainOfRoot[root];
        members.push_back(n);
    }
    spread(std::move(members), atoms, neighbours);

    // What is left are small seeds alone in the liquid.
    for (int n = 0; n < std::ssize(atoms); ++n)
        if (atoms[n].grain < 0 && atoms[n].order != Order::Disordered) {
            atoms[n].grain = static_cast<int>(grains.size());
            grains.push_back({atoms[n].order, regions.angle(regions.root(n))});
            spread({n}, atoms, neighbours);
        }
    takeMedianAngles(grains, atoms);
    measureGrains(grains, atoms, box);
    return grains;
}

void measureGrains(std::vector<Grain>& grains, std::vector<Atom>& atoms, const Box& box)
{
    measureAndSort(grains, atoms);
    findCentres(grains, atoms, box);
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
    measures.grainSize =
        Grain{.order = grains.front().order, .area = area / *measures.grains}.diameter();
}

} // namespace pfc
