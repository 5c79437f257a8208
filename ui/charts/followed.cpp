#include "ui/charts/followed.h"

#include <algorithm>

namespace pfc {

std::optional<Followed> Followed::at(Point position, const Analysis& analysis, bool dislocationsToo)
{
    const auto nearest = [&](const auto& things, double reach) {
        const auto distance = [&](const auto& thing) {
            return norm(analysis.box.nearestImage(thing.position - position));
        };
        const auto found = std::ranges::min_element(things, {}, distance);
        return found != things.end() && distance(*found) < reach ? &*found : nullptr;
    };
    std::optional<Followed> followed;
    if (const Dislocation* core = nearest(analysis.dislocations, 8); core && dislocationsToo)
        followed = {core->id, true};
    else if (const Atom* atom = nearest(analysis.atoms, 10); atom && atom->grain >= 0)
        followed = {analysis.grains[atom->grain].id};
    if (followed)
        followed->update(analysis);
    return followed;
}

void Followed::update(const Analysis& analysis)
{
    grain.reset();
    dislocation.reset();
    if (!isDislocation) {
        if (const auto found = std::ranges::find(analysis.grains, id, &Grain::id);
            found != analysis.grains.end())
            grain = *found;
        successor.reset();
        if (grain)
            lastCentre = grain->centre;
        else if (const auto other = lastCentre ? at(*lastCentre, analysis, false) : std::nullopt)
            successor = other->id;
        return;
    }
    const auto found = std::ranges::find(analysis.dislocations, id, &Dislocation::id);
    if (found == analysis.dislocations.end())
        return;
    dislocation = *found;
    const Point along = (1 / norm(found->burgers)) * found->burgers;
    past = analysis.tracks.dislocations.at(id).travel;
    for (Point& point : past)
        point = {point.x, along.x * point.y + along.y * point.z,
                 along.x * point.z - along.y * point.y};
}

} // namespace pfc
