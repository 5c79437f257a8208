#include "core/crystal/lattice.h"

#include <algorithm>

namespace pfc {

double Lattice::volumePerAtom(double constant) const
{
    double volume = 1.0 / atomsPerCell;
    for (int axis = 0; axis < dimensions; ++axis)
        volume *= constant * cell.*axisParts[axis];
    return volume;
}

double Lattice::spacingFor(double volume) const
{
    return std::pow(volume / volumePerAtom(1), 1.0 / dimensions);
}

double Lattice::diameterOf(double volume) const
{
    return dimensions == 3 ? std::cbrt(6 * volume * std::numbers::inv_pi)
                           : 2 * std::sqrt(volume * std::numbers::inv_pi);
}

const Lattice& usualLattice(const Box& box)
{
    return **std::ranges::find(Registry<Lattice>::all(), box.dimensions(), &Lattice::dimensions);
}

const Lattice& latticeIn(const Box& box, const Lattice& wanted)
{
    // NOLINTNEXTLINE(bugprone-return-const-ref-from-parameter): no lattice is a temporary
    return wanted.dimensions == 1 || wanted.dimensions == box.dimensions() ? wanted
                                                                           : usualLattice(box);
}

const Lattice& grainLattice(const Box& box, const Lattice& own)
{
    // NOLINTNEXTLINE(bugprone-return-const-ref-from-parameter): no lattice is a temporary
    return box.dimensions() == 3 ? latticeIn(box, own) : own;
}

std::vector<const Lattice*> planarLattices(const Lattice& own)
{
    std::vector<const Lattice*> found;
    const auto offer = [&](const Lattice* lattice) {
        if (lattice->dimensions == 2 &&
            std::ranges::count(found, lattice->fold, &Lattice::fold) == 0)
            found.push_back(lattice);
    };
    offer(&own);
    for (const Lattice* other : Registry<Lattice>::all())
        if (other->fold > 2)
            offer(other);
    std::ranges::sort(found, std::greater(), &Lattice::fold);
    return found;
}

Turn Turn::within(const Box& box, double degrees, Point axis)
{
    return {box.dimensions() > 1 ? degrees * degree : 0, box.dimensions() == 3 ? axis : Point{}};
}

LatticePattern::LatticePattern(const Lattice& lattice, double spacing, double amplitude, Turn turn)
    : amplitude_(amplitude * lattice.weight)
{
    for (const Point wave : lattice.waves)
        waves_.push_back(rotated(lattice.spacing / spacing * wave, turn.angle, turn.axis));
}

double LatticePattern::operator()(Point p) const
{
    double sum = 0;
    for (const Point wave : waves_)
        sum += std::cos(dot(wave, p));
    return amplitude_ * sum;
}

float Atom::angle() const
{
    const int fold = lattice ? lattice->fold : 6;
    return std::arg(bondOrder(fold)) / static_cast<float>(fold);
}

double Grain::misorientationTo(double other) const
{
    return std::abs(std::remainder(angle - other, lattice->period() * degree));
}

double Grain::diameter() const
{
    return lattice->diameterOf(area);
}

} // namespace pfc
