#include "core/analysis/boundaries.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace pfc {
namespace {

/// So many rounds straighten the zigzag between atoms, and keep the bend of a small grain.
constexpr int smoothingRounds = 12;

/// A line through the middles of the bonds between two grains, with junctions where three meet.
class Net {
public:
    struct Node {
        std::pair<int, int> grains{-1, -1}; ///< none at a junction
        Point shift;                        ///< by smoothing
        int piece = 0;                      ///< another node of its boundary, or itself
    };
    struct Link {
        int from;
        int to; ///< which may be a junction
        Point start;
        Point vector;
    };

    explicit Net(const std::vector<Atom>& atoms) : atoms_(atoms) {}

    /// Of atom n and two of its neighbours.
    void addTriangle(int n, const Bond& a, const Bond& b)
    {
        const std::array corners{n, a.to, b.to};
        const std::array places{Point{}, a.vector, b.vector};
        std::vector<std::pair<int, Point>> crossings;
        for (int k = 0; k < 3; ++k)
            if (const int l = (k + 1) % 3; atoms_[corners[k]].grain != atoms_[corners[l]].grain)
                crossings.emplace_back(nodeOn(corners[k], corners[l]),
                                       0.5 * (places[k] + places[l]));
        if (crossings.empty())
            return;
        const auto [hub, at] =
            crossings.size() == 2 ? crossings.back()
                                  : std::pair(addNode({-1, -1}), (1.0 / 3) * (a.vector + b.vector));
        for (const auto& [node, place] : crossings) {
            if (node == hub)
                continue;
            links.push_back({node, hub, atoms_[n].position + place, at - place});
            if (crossings.size() == 2)
                nodes[pieceOf(node)].piece = pieceOf(hub);
        }
    }

    int pieceOf(int node)
    {
        while (nodes[node].piece != node)
            node = nodes[node].piece = nodes[nodes[node].piece].piece;
        return node;
    }

    Point vectorOf(const Link& link) const
    {
        return link.vector + nodes[link.to].shift - nodes[link.from].shift;
    }

    /// Moves each node half way to the middle of its neighbours. Ends at a surface stay.
    void smooth()
    {
        std::vector<Point> pulls(nodes.size());
        std::vector<int> degrees(nodes.size());
        for (const Link& link : links) {
            pulls[link.from] = pulls[link.from] + vectorOf(link);
            pulls[link.to] = pulls[link.to] - vectorOf(link);
            ++degrees[link.from];
            ++degrees[link.to];
        }
        for (std::size_t n = 0; n < nodes.size(); ++n)
            if (degrees[n] > 1)
                nodes[n].shift = nodes[n].shift + (0.5 / degrees[n]) * pulls[n];
    }

    std::vector<Node> nodes;
    std::vector<Link> links;

private:
    int addNode(std::pair<int, int> grains)
    {
        nodes.push_back({grains, {}, static_cast<int>(nodes.size())});
        return nodes.back().piece;
    }

    int nodeOn(int first, int second)
    {
        const auto [at, added] = onBond_.try_emplace(std::minmax(first, second));
        if (added)
            at->second = addNode(std::minmax(atoms_[first].grain, atoms_[second].grain));
        return at->second;
    }

    const std::vector<Atom>& atoms_;
    std::map<std::pair<int, int>, int> onBond_;
};

Net netOf(const std::vector<Atom>& atoms, const std::vector<Neighbourhood>& neighbours)
{
    Net net(atoms);
    for (int n = 0; n < std::ssize(atoms); ++n) {
        const std::vector<Bond>& bonds = neighbours[n].bonds;
        for (std::size_t k = 0; k < bonds.size(); ++k) {
            const Bond& a = bonds[k];
            const Bond& b = bonds[(k + 1) % bonds.size()];
            if (a.to <= n || b.to <= n ||
                (atoms[a.to].grain == atoms[n].grain && atoms[b.to].grain == atoms[n].grain))
                continue;
            // At a surface, two bonds in a row need not close a triangle.
            if (a.vector.x * b.vector.y > a.vector.y * b.vector.x &&
                std::ranges::count(neighbours[a.to].bonds, b.to, &Bond::to) > 0)
                net.addTriangle(n, a, b);
        }
    }
    for (int round = 0; round < smoothingRounds; ++round)
        net.smooth();
    return net;
}

} // namespace

std::vector<Boundary> findBoundaries(std::vector<Grain>& grains, const std::vector<Atom>& atoms,
                                     const std::vector<Neighbourhood>& neighbours)
{
    Net net = netOf(atoms, neighbours);
    std::map<int, Boundary> pieces;
    for (const Net::Link& link : net.links) {
        Boundary& piece = pieces[net.pieceOf(link.from)];
        const Point start = link.start + net.nodes[link.from].shift;
        piece.segments.push_back({start, start + net.vectorOf(link)});
        piece.length += norm(net.vectorOf(link));
    }
    std::vector<Boundary> boundaries;
    for (auto& [node, piece] : pieces) {
        const auto [first, second] = net.nodes[node].grains;
        if (first < 0)
            continue;
        Grain& one = grains[first];
        Grain& other = grains[second];
        piece.grains = {std::min(one.id, other.id), std::max(one.id, other.id)};
        piece.misorientation = one.misorientationTo(other.angle);
        for (const auto& [grain, beyond] : {std::pair(&one, other.id), std::pair(&other, one.id)}) {
            ++grain->sides;
            if (std::ranges::count(grain->neighbours, beyond) == 0)
                grain->neighbours.insert(std::ranges::upper_bound(grain->neighbours, beyond),
                                         beyond);
        }
        boundaries.push_back(std::move(piece));
    }
    return boundaries;
}

} // namespace pfc
