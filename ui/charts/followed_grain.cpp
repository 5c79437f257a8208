#include "ui/charts/followed_grain.h"

#include <algorithm>

namespace pfc {

std::optional<FollowedGrain> FollowedGrain::at(Point position, const Analysis& analysis)
{
    const auto distance = [&](const Atom& atom) {
        return norm(analysis.box.nearestImage(atom.position - position));
    };
    const auto nearest = std::ranges::min_element(analysis.atoms, {}, distance);
    if (nearest == analysis.atoms.end() || nearest->grain < 0 || distance(*nearest) > 10)
        return std::nullopt;
    FollowedGrain followed{analysis.grains[nearest->grain].id};
    followed.update(analysis);
    return followed;
}

void FollowedGrain::update(const Analysis& analysis)
{
    const auto found = std::ranges::find(analysis.grains, id, &Grain::id);
    if (found != analysis.grains.end()) {
        grain = *found;
        areas = analysis.tracks.grains.at(id).areas;
    } else {
        grain.reset();
    }
}

} // namespace pfc
