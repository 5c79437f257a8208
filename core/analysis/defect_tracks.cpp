#include "core/analysis/defect_tracks.h"

#include "core/analysis/traces.h"
#include "core/crystal/bins.h"

#include <algorithm>

namespace pfc {
namespace {

constexpr double farthestGlide = 60;
/// Climb needs diffusion, so a step across the Burgers vector counts as much as three along it.
constexpr double climbWeight = 3;

/// The earlier crack, not yet taken, whose tips lie along this one.
int earlierCrack(const Crack& crack, const Analysis& analysis, const Tracks& before)
{
    const Box& box = analysis.box;
    int best = -1;
    double nearest = 20 * analysis.unit;
    for (const auto& [id, old] : before.cracks) {
        double distance = 1e9;
        for (const Point tip : old.tips)
            for (const Point p : crack.path)
                distance =
                    std::min(distance, norm(box.nearestImage(p - carried(tip, before.box, box))));
        if (distance < nearest && !analysis.tracks.cracks.contains(id)) {
            nearest = distance;
            best = id;
        }
    }
    return best;
}

/// Whether a tip that lies `step` from its last place is really another, because two cracks have
/// joined or parted.
bool hasLeapt(const Crack& crack, int tip, double step, const Analysis& analysis,
              const Tracks& before)
{
    constexpr double fastestTip = 0.1; // several times as fast as any that was seen
    const double longestHop = 20 * analysis.unit;
    const std::vector<Point>& advances = before.cracks.at(crack.id).advances[tip];
    if (advances.empty() ||
        step > longestHop + fastestTip * std::abs(analysis.time - advances.back().x))
        return true;
    for (const auto& [id, other] : before.cracks)
        for (const Point old : other.tips)
            if (id != crack.id && step > longestHop &&
                norm(analysis.box.nearestImage(crack.tips()[tip] -
                                               carried(old, before.box, analysis.box))) < step)
                return true;
    return false;
}

void followCrack(Crack& crack, Analysis& analysis, const Tracks& before)
{
    const Box& box = analysis.box;
    Tracks& tracks = analysis.tracks;
    crack.id = earlierCrack(crack, analysis, before);
    Tracks::OfCrack track;
    std::array<double, 2> advance{};
    std::array<bool, 2> ran{};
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
            advance[tip] = track.advances[tip].empty() ? 0 : track.advances[tip].back().y;
            // One that has met itself round the box has no tips left.
            ran[tip] =
                !crack.endless && !hasLeapt(crack, tip, norm(moved(tip, tip)), analysis, before);
            if (ran[tip])
                advance[tip] += dot(moved(tip, tip), outwards) / std::max(norm(outwards), 1e-9);
        }
    }
    track.tips = crack.tips();
    for (const int tip : {0, 1}) {
        addToTrace(track.advances[tip], {analysis.time, advance[tip]});
        if (ran[tip])
            crack.speeds[tip] = slopeSince(track.advances[tip], analysis.time - before.rateSpan);
    }
    tracks.cracks[crack.id] = std::move(track);
}

/// The likeliest partner that a dislocation has in the other analysis.
struct Partner {
    double effort = farthestGlide;
    int index = -1;
    Point step; ///< from the earlier to the later
};

} // namespace

void followCracks(Analysis& analysis, const Tracks& before)
{
    analysis.tracks.crackIds = before.crackIds;
    for (Crack& crack : analysis.cracks)
        followCrack(crack, analysis, before);
}

void followDislocations(Analysis& analysis, const Tracks& before)
{
    std::vector<Dislocation>& found = analysis.dislocations;
    std::vector<const std::pair<const int, Tracks::OfDislocation>*> earlier;
    std::vector<Point> places;
    for (const auto& entry : before.dislocations) {
        earlier.push_back(&entry);
        places.push_back(carried(entry.second.position, before.box, analysis.box));
    }
    std::vector<Partner> ofFound(found.size());
    std::vector<Partner> ofEarlier(earlier.size());
    const Bins bins(std::move(places), analysis.box, farthestGlide * analysis.unit);
    for (int n = 0; n < std::ssize(found); ++n) {
        const Point burgers = found[n].burgers;
        const Point along = (1 / norm(burgers)) * burgers;
        bins.forNear(found[n].position, [&](int old, Point back) {
            if (norm(earlier[old]->second.burgers - burgers) > 0.5 * norm(burgers))
                return;
            const double effort =
                std::hypot(dot(back, along), climbWeight * cross(back, along).z) / analysis.unit;
            if (effort < ofFound[n].effort)
                ofFound[n] = {effort, old, -1.0 * back};
            if (effort < ofEarlier[old].effort)
                ofEarlier[old] = {effort, n, -1.0 * back};
        });
    }

    Tracks& tracks = analysis.tracks;
    tracks.dislocationIds = before.dislocationIds;
    for (int n = 0; n < std::ssize(found); ++n) {
        Dislocation& dislocation = found[n];
        const Partner& partner = ofFound[n];
        const bool known = partner.index >= 0 && ofEarlier[partner.index].index == n;
        dislocation.id = known ? earlier[partner.index]->first : tracks.dislocationIds++;
        Tracks::OfDislocation& track =
            tracks.dislocations[dislocation.id] = {dislocation.position, dislocation.burgers};
        Point now{analysis.time, 0, 0};
        if (known) {
            track.travel = earlier[partner.index]->second.travel;
            now.y = track.travel.back().y + partner.step.x;
            now.z = track.travel.back().z + partner.step.y;
        }
        addToTrace(track.travel, now);
        const double since = analysis.time - before.rateSpan;
        if (const std::optional<double> alongX = slopeSince(track.travel, since))
            dislocation.velocity = {*alongX,
                                    slopeSince(track.travel, since, &Point::z).value_or(0)};
    }
}

} // namespace pfc
