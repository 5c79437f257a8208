#include "core/analysis/volume.h"

#include "core/analysis/bcc.h"
#include "core/analysis/faces.h"
#include "core/analysis/fields/diffraction.h"
#include "core/analysis/fields/fields.h"
#include "core/analysis/grains.h"
#include "core/analysis/orientation_length.h"
#include "core/analysis/solid.h"
#include "core/grid/resampling.h"
#include "core/model/model_kind.h"

#include <numeric>

namespace pfc {

namespace {

/// Neighbours, and small regions, may differ by this much more than the least angle.
constexpr double bendOfNeighbours = 3 * degree;
constexpr int atomsOfALargeRegion = 48;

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
    BccRegions(const std::vector<Atom>& atoms, const std::vector<Shell>& shells, double leastAngle)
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
        const double mostBend = leastAngle + bendOfNeighbours;
        for (const auto& [bend, from, to] : links) {
            int large = root(from);
            int small = root(to);
            if (size[large] < size[small])
                std::swap(large, small);
            if (large == small || bend > mostBend ||
                angleBetween(axes[large], axes[small]) >
                    (size[small] < atomsOfALargeRegion ? mostBend : leastAngle))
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
                                 const GrainRule& rule, const Box& box)
{
    BccRegions regions(atoms, shells, rule.angleIn(box) * degree);
    std::vector<Grain> grains;
    std::vector<int> front;
    const auto begin = [&](int root) {
        atoms[root].grain = static_cast<int>(grains.size());
        grains.push_back({.order = Order::Bcc,
                          .angle = angleBetween(regions.axes[root], boxAxes),
                          .axis = axisOfTurn(regions.axes[root]),
                          .cube = regions.axes[root]});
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
        if (regions.size[root] < rule.atomsIn(box))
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

/// Finds and counts the atoms and the grains. Returns the atoms' shells.
std::vector<Shell> findBcc(const Snapshot& snapshot, Analysis& result)
{
    if (!snapshot.model.kind->hasAtoms)
        return {};
    std::vector<Atom>& atoms = result.atoms = findAtomsInSpace(snapshot);
    std::vector<Shell> shells = classifyBcc(atoms, result.box);
    result.grains = findBccGrains(atoms, shells, snapshot.grainRule, result.box);

    std::vector<double> volumes;
    for (const Atom& atom : atoms)
        if (atom.order == Order::Bcc)
            volumes.push_back(atom.area);
    Measures& measures = result.measures;
    measures.atoms = atoms.size();
    countGrains(result.grains, snapshot.grainRule, result.box, measures);
    if (!atoms.empty())
        measures.bccShare = static_cast<double>(volumes.size()) / *measures.atoms;
    if (!volumes.empty()) {
        std::ranges::nth_element(volumes, volumes.begin() + std::ssize(volumes) / 2);
        measures.latticeConstant = std::cbrt(2 * volumes[volumes.size() / 2]);
    }
    return shells;
}

} // namespace

Analysis analyseAtomsInSpace(const Snapshot& snapshot)
{
    Analysis result{.time = snapshot.sample.time, .box = snapshot.box};
    findBcc(snapshot, result);
    return result;
}

Analysis analyseVolume(const Snapshot& snapshot, Detail detail)
{
    const Box& box = snapshot.box;
    const Model& model = snapshot.model;
    Analysis result{.time = snapshot.sample.time, .box = box};
    const std::vector<Shell> shells = findBcc(snapshot, result);
    if (detail >= Detail::Lists)
        result.boundaries = findFaces(result.grains, result.atoms, box);
    result.measures.orientationLength = orientationLength(result.atoms, shells, box);
    result.density = densityField(snapshot);
    result.envelope = localDeviation(snapshot.psi, result.density, box);
    if (detail == Detail::Views)
        result.structureFactor = radialStructureFactor(toSpectrum(snapshot.psi, box.size()), box);
    if (!model.kind->hasAtoms)
        return result;
    // Boundaries are wider and fainter than in the plane, so the level is lower.
    const double level = std::max(0.45 * crystalEnvelope(model.r), 1.9 * noiseEnvelope(model, 3));
    Field share = envelopeWithoutHeat(snapshot, result.envelope);
    for (float& value : share.values())
        value = value > level ? 1 : 0;
    result.measures.solidFraction = mean(share);
    measurePhases(snapshot, result.density, smoothed(share, box, 7), result.measures);
    return result;
}

} // namespace pfc
