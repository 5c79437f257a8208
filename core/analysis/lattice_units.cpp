#include "core/analysis/lattice_units.h"

namespace pfc {
namespace {

void stretch(Analysis& found, double factor)
{
    const double volume = std::pow(factor, found.box.dimensions());
    const auto places = [=](auto& points) {
        for (Point& point : points)
            point = factor * point;
    };
    for (Atom& atom : found.atoms) {
        atom.position = factor * atom.position;
        atom.area *= static_cast<float>(volume);
    }
    for (Dislocation& dislocation : found.dislocations)
        dislocation = {factor * dislocation.position, factor * dislocation.burgers};
    for (Grain& grain : found.grains) {
        grain.centre = factor * grain.centre;
        grain.area *= volume;
    }
    for (Boundary& boundary : found.boundaries) {
        boundary.length *= volume / factor;
        std::ranges::for_each(boundary.segments, places);
    }
    std::ranges::for_each(found.bonds, places);
    std::ranges::for_each(found.oddRings, places);
    for (Crack& crack : found.cracks) {
        crack.length *= factor;
        places(crack.path);
        places(crack.opening);
    }
    if (found.film) {
        found.film->base *= factor;
        for (double& height : found.film->heights)
            height *= factor;
    }
    for (Point& ring : found.structureFactor)
        ring = {ring.x / factor, ring.y * volume};
    for (const auto length :
         {&Measures::latticeConstant, &Measures::grainSize, &Measures::crackLength,
          &Measures::filmHeight, &Measures::filmWidth, &Measures::orientationLength})
        if (std::optional<double>& value = found.measures.*length)
            *value *= factor;
}

} // namespace

Analysis inLatticeUnits(const Snapshot& snapshot,
                        const std::function<Analysis(const Snapshot&)>& work)
{
    const double q = habitOf(snapshot.model, snapshot.box).q;
    if (q == 1 && snapshot.waveNumber == 1)
        return work(snapshot);
    Snapshot reduced = snapshot;
    reduced.box = snapshot.box.scaled(q);
    reduced.grid = snapshot.grid.scaled(q);
    reduced.waveNumber = 1;
    Analysis found = work(reduced);
    found.box = snapshot.box;
    found.unit = 1 / q;
    stretch(found, found.unit);
    return found;
}

} // namespace pfc
