#include "core/analysis/tracks.h"

#include "core/analysis/analysis.h"
#include "core/analysis/defect_tracks.h"
#include "core/analysis/grain_lineage.h"
#include "core/analysis/traces.h"
#include "core/crystal/bins.h"

#include <algorithm>
#include <set>
#include <utility>

namespace pfc {
namespace {

/// An atom that has moved further could as well be its neighbour.
constexpr double farthestStep = 3.6;
constexpr double farthestInGrain = 7;
/// A grain turns as it shrinks, but not by more from one look to the next.
constexpr double mostTurn = 10 * degree;
/// Grains that are closer in angle change their count by joining or parting, not by growth.
double likeAngles(const Analysis& analysis)
{
    return std::max(5.0, analysis.measures.leastAngle.value_or(0) + 2.5) * degree;
}
/// An area changes slowly and in jumps, so its rate is taken over a longer time than a speed.
constexpr double longerForAreas = 4;

/// For each atom, (the distance to the nearest earlier atom in units of 1/q, its index or −1).
using NearestAtoms = std::vector<std::pair<double, int>>;

NearestAtoms nearestEarlier(const Analysis& analysis, const Tracks& before)
{
    NearestAtoms nearest(analysis.atoms.size(), {farthestInGrain, -1});
    if (before.atoms.empty())
        return nearest;
    std::vector<Point> places(before.atoms.size());
    std::ranges::transform(before.atoms, places.begin(), [&](const Tracks::OfAtom& old) {
        return carried(old.position, before.box, analysis.box);
    });
    const Bins bins(std::move(places), analysis.box, farthestInGrain * analysis.unit);
    for (std::size_t n = 0; n < nearest.size(); ++n)
        bins.forNear(analysis.atoms[n].position, [&](int old, Point offset) {
            nearest[n] =
                std::min(nearest[n], {std::sqrt(dot(offset, offset)) / analysis.unit, old});
        });
    return nearest;
}

/// Gives an atom the id of an earlier one, if each is the other's nearest, and else a new one.
void nameAtoms(std::vector<Atom>& atoms, const NearestAtoms& nearest, const Tracks& before,
               int& freeId)
{
    std::vector<std::pair<double, int>> claims(before.atoms.size(), {farthestStep, -1});
    for (int n = 0; n < std::ssize(atoms); ++n)
        if (const auto [distance, old] = nearest[n]; old >= 0)
            claims[old] = std::min(claims[old], {distance, n});
    for (std::size_t old = 0; old < claims.size(); ++old)
        if (claims[old].second >= 0)
            atoms[claims[old].second].id = before.atoms[old].id;
    for (Atom& atom : atoms)
        atom.id = atom.id < 0 ? freeId++ : atom.id;
}

/// The atoms that a grain has where an earlier one lay.
struct Overlap {
    int grain;   ///< an index
    int earlier; ///< an id
    int atoms;
    double turn;
};

/// The largest first.
std::vector<Overlap> overlapsOf(const Analysis& analysis, const NearestAtoms& nearest,
                                const Tracks& before)
{
    std::map<std::pair<int, int>, int> shared;
    for (std::size_t n = 0; n < nearest.size(); ++n)
        if (analysis.atoms[n].grain >= 0 && nearest[n].second >= 0)
            ++shared[{analysis.atoms[n].grain, before.atoms[nearest[n].second].grain}];
    std::vector<Overlap> overlaps;
    for (const auto& [pair, atoms] : shared)
        if (const auto old = before.grains.find(pair.second); old != before.grains.end())
            overlaps.push_back({pair.first, pair.second, atoms,
                                analysis.grains[pair.first].misorientationTo(old->second.angle)});
    std::ranges::stable_sort(overlaps, std::greater(), &Overlap::atoms);
    return overlaps;
}

std::vector<int> idsBy(const std::vector<Overlap>& overlaps, std::size_t grains)
{
    std::vector<int> ids(grains, -1);
    std::set<int> taken;
    for (const Overlap& overlap : overlaps)
        if (ids[overlap.grain] < 0 && overlap.turn < mostTurn &&
            taken.insert(overlap.earlier).second)
            ids[overlap.grain] = overlap.earlier;
    return ids;
}

/// Replaces the grains' numbers by these ids, wherever they stand.
void renameGrains(Analysis& analysis, const std::vector<int>& ids)
{
    for (Grain& grain : analysis.grains) {
        grain.id = ids[grain.id];
        for (int& neighbour : grain.neighbours)
            neighbour = ids[neighbour];
        std::ranges::sort(grain.neighbours);
    }
    for (Boundary& boundary : analysis.boundaries) {
        boundary.grains = {ids[boundary.grains[0]], ids[boundary.grains[1]]};
        std::ranges::sort(boundary.grains);
    }
}

void markRegrouped(Analysis& analysis, const std::vector<Overlap>& overlaps, const Tracks& before)
{
    std::vector<Grain>& grains = analysis.grains;
    // Two grains can inherit one id from the census in turn, if each is within 10° of it.
    for (Grain& grain : grains)
        if (const auto old = before.grains.find(grain.id); old != before.grains.end())
            grain.regrouped = grain.misorientationTo(old->second.angle) >= mostTurn;
    for (const Overlap& overlap : overlaps) {
        Grain& grain = grains[overlap.grain];
        if (overlap.earlier == grain.id || 10 * overlap.atoms < grain.atoms ||
            overlap.turn > likeAngles(analysis))
            continue;
        const auto heir = std::ranges::find(grains, overlap.earlier, &Grain::id);
        if (heir == grains.end())
            grain.regrouped = true;
        else if (!before.grains.contains(grain.id))
            heir->regrouped = true;
    }
}

/// A boundary that moves turns the atoms that it passes. Where a piece of a bent crystal is merely
/// counted with another grain than before, its atoms have not turned.
void markExchanges(Analysis& analysis, const NearestAtoms& nearest, const Tracks& before)
{
    if (before.atomAngles.size() != before.atoms.size())
        return;
    std::map<int, int> gained; // by id
    for (std::size_t n = 0; n < nearest.size(); ++n) {
        const Atom& atom = analysis.atoms[n];
        if (!atom.lattice || atom.grain < 0 || nearest[n].second < 0)
            continue;
        const Grain& grain = analysis.grains[atom.grain];
        const auto old = before.grains.find(before.atoms[nearest[n].second].grain);
        if (old == before.grains.end() || old->first == grain.id)
            continue;
        const double turn = Grain{atom.lattice, atom.angle()}.misorientationTo(
            before.atomAngles[nearest[n].second]);
        if (turn <
            std::clamp(grain.misorientationTo(old->second.angle) / 3, 1 * degree, 2 * degree)) {
            ++gained[grain.id];
            --gained[old->first];
        }
    }
    for (Grain& grain : analysis.grains)
        if (before.grains.contains(grain.id) &&
            std::abs(gained[grain.id]) > std::max(10, grain.atoms / 12))
            grain.regrouped = true;
}

void traceAreas(Analysis& analysis, const Tracks& before)
{
    for (Grain& grain : analysis.grains) {
        Tracks::OfGrain& track = analysis.tracks.grains.at(grain.id);
        if (const auto old = before.grains.find(grain.id); old != before.grains.end()) {
            track.areas = old->second.areas;
            track.regroupedAt =
                grain.regrouped ? analysis.time : std::min(old->second.regroupedAt, analysis.time);
        }
        addToTrace(track.areas, {analysis.time, grain.area});
        if (track.regroupedAt < analysis.time)
            grain.growthRate =
                slopeSince(track.areas, std::max(track.regroupedAt,
                                                 analysis.time - longerForAreas * before.rateSpan));
    }
}

} // namespace

Point carried(Point p, Box before, const Box& now)
{
    const double width = before.width() / before.height(); // of shear, which may be mapped back
    if (std::abs(before.shear - now.shear) > 0.5)
        before.shear -= width * std::round((before.shear - now.shear) / width);
    const Point cell = before.cell(p);
    return now.position(cell.x * now.nx / before.nx, cell.y * now.ny / before.ny,
                        cell.z * now.nz / before.nz);
}

std::vector<int> inheritedIds(const Analysis& analysis, const Tracks& before)
{
    return idsBy(overlapsOf(analysis, nearestEarlier(analysis, before), before),
                 analysis.grains.size());
}

Tracks tracksOf(const Analysis& analysis)
{
    Tracks tracks{.box = analysis.box};
    tracks.atoms.reserve(analysis.atoms.size());
    for (const Atom& atom : analysis.atoms)
        tracks.atoms.push_back(
            {atom.position, atom.id, atom.grain < 0 ? -1 : analysis.grains[atom.grain].id});
    for (const Grain& grain : analysis.grains) {
        tracks.grains[grain.id].angle = grain.angle;
        tracks.grainIds = std::max(tracks.grainIds, grain.id + 1);
    }
    return tracks;
}

void follow(Analysis& analysis, const Snapshot& snapshot, const Tracks& before)
{
    const NearestAtoms nearest = nearestEarlier(analysis, before);
    int atomIds = before.atomIds;
    nameAtoms(analysis.atoms, nearest, before, atomIds);

    const std::vector<Overlap> overlaps = overlapsOf(analysis, nearest, before);
    const GrainLineage* lineage = GrainLineage::of(snapshot.lineage);
    std::vector<int> ids =
        lineage ? lineage->idsIn(analysis) : idsBy(overlaps, analysis.grains.size());
    for (int freeId = before.grainIds; int& id : ids)
        id = id < 0 ? freeId++ : id;
    renameGrains(analysis, ids);
    markRegrouped(analysis, overlaps, before);
    markExchanges(analysis, nearest, before);

    Tracks& tracks = analysis.tracks = tracksOf(analysis);
    tracks.rateSpan = before.rateSpan;
    tracks.atomIds = atomIds;
    if (inAPlane.holds(snapshot.model, analysis.box))
        std::ranges::transform(analysis.atoms, std::back_inserter(tracks.atomAngles), &Atom::angle);
    tracks.grainIds = std::max(tracks.grainIds, before.grainIds);
    traceAreas(analysis, before);
    followCracks(analysis, before);
    followDislocations(analysis, before);
}

} // namespace pfc
