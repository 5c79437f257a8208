#include "core/analysis/volume.h"

#include "core/analysis/bcc.h"
#include "core/analysis/fields/diffraction.h"
#include "core/analysis/fields/fields.h"
#include "core/analysis/fields/resampling.h"
#include "core/analysis/grains.h"
#include "core/analysis/solid.h"
#include "core/model/model_kind.h"

#include <numeric>

namespace pfc {

namespace {

/// Neighbours must agree within this, and the means of two large regions within less.
constexpr double mostBend = 8 * degree;
constexpr double mostTilt = 5 * degree;
/// Fewer bcc atoms make a grain only if they touch no other.
constexpr int fewestInAGrain = 12;
constexpr int bondsOfAFace = 30;

/// Their mean, with `share` of the second.
CubeAxes meanOf(CubeAxes mean, const CubeAxes& other, double share)
{
    for (Point& axis : mean) {
        const Point like =
            std::ranges::max(other, {}, [&](Point p) { return std::abs(dot(p, axis)); });
        axis = (1 - share) * axis + std::copysign(share, dot(like, axis)) * like;
        axis = (1 / norm(axis)) * axis;
    }
    return mean;
}

/// Sets of bcc atoms, each with its mean axes. The straightest bonds join first, so the insides of
/// two grains are whole before they meet.
struct BccRegions {
    BccRegions(const std::vector<Atom>& atoms, const std::vector<Shell>& shells)
        : parent(atoms.size()), size(atoms.size(), 1)
    {
        std::iota(parent.begin(), parent.end(), 0);
        std::ranges::transform(shells, std::back_inserter(axes), &Shell::axes);
        std::vector<std::tuple<float, int, int>> links;
        for (int n = 0; n < std::ssize(atoms); ++n)
            for (const int other :
                 std::span(shells[n].atoms).first(atoms[n].order == Order::Bcc ? 8 : 0))
                if (other > n && atoms[other].order == Order::Bcc)
                    links.emplace_back(angleBetween(shells[n].axes, shells[other].axes), n, other);
        std::ranges::sort(links);
        for (const auto& [bend, from, to] : links) {
            int large = root(from);
            int small = root(to);
            if (size[large] < size[small])
                std::swap(large, small);
            if (large == small || bend > mostBend ||
                angleBetween(axes[large], axes[small]) >
                    (size[small] < 4 * fewestInAGrain ? mostBend : mostTilt))
                continue;
            parent[small] = large;
            size[large] += size[small];
            axes[large] = meanOf(axes[large], axes[small], 1.0 * size[small] / size[large]);
        }
    }

    int root(int atom)
    {
        while (parent[atom] != atom)
            atom = parent[atom] = parent[parent[atom]];
        return atom;
    }

    std::vector<int> parent;
    std::vector<int> size;
    std::vector<CubeAxes> axes;
};

std::vector<Grain> findBccGrains(std::vector<Atom>& atoms, const std::vector<Shell>& shells,
                                 const Box& box)
{
    BccRegions regions(atoms, shells);
    std::vector<Grain> grains;
    std::vector<int> front;
    const auto begin = [&](int root) {
        atoms[root].grain = static_cast<int>(grains.size());
        grains.push_back({.order = Order::Bcc,
                          .angle = angleBetween(regions.axes[root], boxAxes),
                          .axis = axisOfTurn(regions.axes[root])});
        front.push_back(root);
    };
    // The other atoms go to the nearest grain.
    const auto spreadOut = [&] {
        for (std::size_t next = 0; next < front.size(); ++next) {
            for (const int other :
                 std::span(shells[front[next]].atoms).first(shells[front[next]].count)) {
                if (atoms[other].grain < 0) {
                    atoms[other].grain = atoms[front[next]].grain;
                    front.push_back(other);
                }
            }
        }
        front.clear();
    };
    for (int n = 0; n < std::ssize(atoms); ++n) {
        const int root = regions.root(n);
        if (regions.size[root] < fewestInAGrain)
            continue;
        if (atoms[root].grain < 0)
            begin(root);
        atoms[n].grain = atoms[root].grain;
        front.push_back(n);
    }
    spreadOut();
    for (int n = 0; n < std::ssize(atoms); ++n) {
        if (atoms[n].grain < 0 && atoms[n].order == Order::Bcc) {
            begin(n);
            spreadOut();
        }
    }
    measureGrains(grains, atoms, box);
    return grains;
}

void findTouchingGrains(Analysis& result, const std::vector<Shell>& shells)
{
    std::map<std::pair<int, int>, int> bonds;
    for (std::size_t n = 0; n < shells.size(); ++n)
        for (const int other : std::span(shells[n].atoms).first(shells[n].count))
            if (const std::pair pair(result.atoms[n].grain, result.atoms[other].grain);
                pair.first != pair.second && std::min(pair.first, pair.second) >= 0)
                ++bonds[std::minmax(pair.first, pair.second)];
    for (const auto& [pair, count] : bonds) {
        if (count < 2 * bondsOfAFace)
            continue;
        result.grains[pair.first].neighbours.push_back(result.grains[pair.second].id);
        result.grains[pair.second].neighbours.push_back(result.grains[pair.first].id);
    }
    for (Grain& grain : result.grains) {
        std::ranges::sort(grain.neighbours);
        grain.sides = static_cast<int>(grain.neighbours.size());
    }
}

} // namespace

Analysis analyseAtomsInSpace(const Snapshot& snapshot, const Tracks& before)
{
    Analysis result{.time = snapshot.sample.time, .box = snapshot.box};
    if (!snapshot.model.kind->hasAtoms)
        return result;
    std::vector<Atom>& atoms = result.atoms = findAtomsInSpace(snapshot);
    const std::vector<Shell> shells = classifyBcc(atoms, result.box);
    const std::vector<int> earlier = matchAtoms(atoms, result.box, before);
    result.grains = findBccGrains(atoms, shells, result.box);
    nameGrains(result.grains, atoms, earlier, before);
    findTouchingGrains(result, shells);
    extendTracks(result, before);

    std::vector<double> volumes;
    for (const Atom& atom : atoms)
        if (atom.order == Order::Bcc)
            volumes.push_back(atom.area);
    Measures& measures = result.measures;
    measures.atoms = atoms.size();
    measures.grains = result.grains.size();
    if (!atoms.empty())
        measures.bccShare = static_cast<double>(volumes.size()) / *measures.atoms;
    if (volumes.empty())
        return result;
    std::ranges::nth_element(volumes, volumes.begin() + std::ssize(volumes) / 2);
    measures.latticeConstant = std::cbrt(2 * volumes[volumes.size() / 2]);
    double volume = 0;
    for (const Grain& grain : result.grains)
        volume += grain.area / *measures.grains;
    measures.grainSize = Grain{.order = Order::Bcc, .area = volume}.diameter();
    return result;
}

Analysis analyseVolume(const Snapshot& snapshot, const Tracks& before)
{
    const Box& box = snapshot.box;
    const Model& model = snapshot.model;
    Analysis result = analyseAtomsInSpace(snapshot, before);
    result.density = densityField(snapshot);
    result.envelope = envelopeField(snapshot);
    result.structureFactor = radialStructureFactor(toSpectrum(snapshot.psi, box.size()), box);
    if (!model.kind->hasAtoms)
        return result;
    // Boundaries are wider and fainter than in the plane, so the level is lower.
    const double level = std::max(0.45 * crystalEnvelope(model.r), 1.9 * noiseEnvelope(model, 3));
    Field share = result.envelope;
    for (float& value : share.values())
        value = value > level ? 1 : 0;
    result.measures.solidFraction = mean(share);
    measurePhases(snapshot, result.density, smoothed(share, box, 7), result.measures);
    return result;
}

} // namespace pfc
