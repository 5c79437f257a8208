#include "core/analysis/tracks.h"

#include "core/analysis/analysis.h"
#include "core/analysis/bins.h"
#include "core/theory/least_squares.h"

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
constexpr double likeAngles = 5 * degree;
constexpr std::size_t mostTracePoints = 96;

/// Where a point of the earlier box has been carried by the box's strain.
Point carried(Point p, Box before, const Box& now)
{
    const double width = before.width() / before.height(); // of shear, which may be mapped back
    if (std::abs(before.shear - now.shear) > 0.5)
        before.shear -= width * std::round((before.shear - now.shear) / width);
    const Point cell = before.cell(p);
    return now.position(cell.x * now.nx / before.nx, cell.y * now.ny / before.ny,
                        cell.z * now.nz / before.nz);
}

/// Adds a point. The trace keeps its span, and loses every other point when it is full.
void addToTrace(std::vector<Point>& trace, double time, double value)
{
    std::erase_if(trace, [=](Point p) { return p.x >= time; }); // the run may have gone back
    const std::size_t count = trace.size();
    if (count > 2 && (time - trace[count - 2].x) * mostTracePoints < time - trace.front().x)
        trace.pop_back();
    if (trace.size() >= mostTracePoints) {
        for (std::size_t n = 0; n < mostTracePoints / 2; ++n)
            trace[n] = trace[2 * n];
        trace.resize(mostTracePoints / 2);
    }
    trace.push_back({time, value});
}

/// The slope over the last quarter of its span, and at least its last two points.
std::optional<double> recentSlope(const std::vector<Point>& trace)
{
    if (trace.size() < 2)
        return std::nullopt;
    const double from = std::lerp(trace.front().x, trace.back().x, 0.75);
    const std::vector<Point> recent(
        std::min(std::ranges::lower_bound(trace, from, {}, &Point::x), trace.end() - 2),
        trace.end());
    const std::optional<Line> line = fitLine(recent);
    return line ? std::optional(line->slope) : std::nullopt;
}

/// The earlier crack, not yet taken, whose tips lie along this one.
int earlierCrack(const Crack& crack, const Box& box, const Tracks& before, const Tracks& taken)
{
    int best = -1;
    double nearest = 20;
    for (const auto& [id, old] : before.cracks) {
        double distance = 1e9;
        for (const Point tip : old.tips)
            for (const Point p : crack.path)
                distance =
                    std::min(distance, norm(box.nearestImage(p - carried(tip, before.box, box))));
        if (distance < nearest && !taken.cracks.contains(id)) {
            nearest = distance;
            best = id;
        }
    }
    return best;
}

void followCrack(Crack& crack, Analysis& analysis, const Tracks& before)
{
    const Box& box = analysis.box;
    Tracks& tracks = analysis.tracks;
    crack.id = earlierCrack(crack, box, before, tracks);
    Tracks::OfCrack track;
    std::array<double, 2> advance{};
    if (crack.id < 0) {
        crack.id = tracks.crackIds++;
    } else {
        track = before.cracks.at(crack.id);
        const auto moved = [&](int tip, int from) {
            return box.nearestImage(crack.tips()[tip] - carried(track.tips[from], before.box, box));
        };
        if (norm(moved(0, 1)) + norm(moved(1, 0)) < norm(moved(0, 0)) + norm(moved(1, 1)))
            std::ranges::reverse(crack.path);
        for (const int tip : {0, 1}) {
            const Point outwards = crack.tips()[tip] - crack.path[crack.path.size() / 2];
            const auto last =
                std::ranges::lower_bound(track.advances[tip], analysis.time, {}, &Point::x);
            // One that has met itself round the box has no tips left to follow.
            advance[tip] =
                (last == track.advances[tip].begin() ? 0 : (last - 1)->y) +
                (crack.endless ? 0
                               : dot(moved(tip, tip), outwards) / std::max(norm(outwards), 1e-9));
        }
    }
    track.tips = crack.tips();
    for (const int tip : {0, 1}) {
        addToTrace(track.advances[tip], analysis.time, advance[tip]);
        crack.speeds[tip] = crack.endless ? std::nullopt : recentSlope(track.advances[tip]);
    }
    tracks.cracks[crack.id] = std::move(track);
}

} // namespace

std::vector<int> matchAtoms(std::vector<Atom>& atoms, const Box& box, const Tracks& before)
{
    std::vector<int> grains(atoms.size(), -1);
    if (before.atoms.empty())
        return grains;
    std::vector<Point> places(before.atoms.size());
    std::ranges::transform(before.atoms, places.begin(), [&](const Tracks::OfAtom& old) {
        return carried(old.position, before.box, box);
    });
    const Bins bins(places, box, farthestInGrain);
    std::vector<std::pair<double, int>> claims(places.size(), {farthestStep, -1});
    for (int n = 0; n < std::ssize(atoms); ++n) {
        std::pair<double, int> nearest{farthestInGrain, -1};
        bins.forNear(atoms[n].position, [&](int old, Point offset) {
            nearest = std::min(nearest, {norm(offset), old});
        });
        if (nearest.second < 0)
            continue;
        grains[n] = before.atoms[nearest.second].grain;
        claims[nearest.second] = std::min(claims[nearest.second], {nearest.first, n});
    }
    for (std::size_t old = 0; old < claims.size(); ++old)
        if (claims[old].second >= 0)
            atoms[claims[old].second].id = before.atoms[old].id;
    return grains;
}

void nameGrains(std::vector<Grain>& grains, const std::vector<Atom>& atoms,
                const std::vector<int>& earlier, const Tracks& before)
{
    std::map<std::pair<int, int>, int> shared;
    for (std::size_t n = 0; n < atoms.size(); ++n)
        if (atoms[n].grain >= 0 && earlier[n] >= 0)
            ++shared[{atoms[n].grain, earlier[n]}];
    std::vector<std::pair<std::pair<int, int>, int>> claims(shared.begin(), shared.end());
    std::ranges::stable_sort(claims, std::greater(),
                             [](const auto& claim) { return claim.second; });
    std::set<int> taken;
    for (const auto& [pair, count] : claims) {
        Grain& grain = grains[pair.first];
        const auto old = before.grains.find(pair.second);
        if (grain.id < 0 && old != before.grains.end() &&
            grain.misorientationTo(old->second.angle) < mostTurn && taken.insert(old->first).second)
            grain.id = old->first;
    }
    for (const auto& [pair, count] : claims) {
        Grain& grain = grains[pair.first];
        const auto old = before.grains.find(pair.second);
        if (old == before.grains.end() || old->first == grain.id || 10 * count < grain.atoms ||
            grain.misorientationTo(old->second.angle) > likeAngles)
            continue;
        if (!taken.contains(old->first))
            grain.regrouped = true;
        else if (grain.id < 0)
            std::ranges::find(grains, old->first, &Grain::id)->regrouped = true;
    }
    int ids = before.grainIds;
    for (Grain& grain : grains)
        grain.id = grain.id < 0 ? ids++ : grain.id;
}

void extendTracks(Analysis& analysis, const Tracks& before)
{
    Tracks& tracks = analysis.tracks;
    tracks = {.box = analysis.box,
              .atomIds = before.atomIds,
              .grainIds = before.grainIds,
              .crackIds = before.crackIds};
    for (Atom& atom : analysis.atoms) {
        atom.id = atom.id < 0 ? tracks.atomIds++ : atom.id;
        tracks.atoms.push_back(
            {atom.position, atom.id, atom.grain < 0 ? -1 : analysis.grains[atom.grain].id});
    }
    for (Grain& grain : analysis.grains) {
        tracks.grainIds = std::max(tracks.grainIds, grain.id + 1);
        Tracks::OfGrain& track = tracks.grains[grain.id] = {grain.angle, grain.neighbours};
        if (const auto old = before.grains.find(grain.id); old != before.grains.end()) {
            track.areas = old->second.areas;
            track.regroupedAt =
                grain.regrouped ? analysis.time : std::min(old->second.regroupedAt, analysis.time);
        }
        addToTrace(track.areas, analysis.time, grain.area);
        grain.growthRate =
            recentSlope({std::ranges::lower_bound(track.areas, track.regroupedAt, {}, &Point::x),
                         track.areas.end()});
    }
    for (Crack& crack : analysis.cracks)
        followCrack(crack, analysis, before);
}

} // namespace pfc
