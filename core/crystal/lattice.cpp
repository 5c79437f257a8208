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

const Lattice& Lattice::sites() const
{
    return ringsOn.empty() ? *this : *Named<Lattice>(ringsOn);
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
        if (lattice->dimensions == 2 && lattice->repeats() &&
            std::ranges::count(found, lattice->fold, &Lattice::fold) == 0)
            found.push_back(lattice);
    };
    offer(&own.sites());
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

LatticePattern::LatticePattern(const Crystal& crystal, Turn turn)
    : waves_(crystal.harmonics), amplitude_(crystal.amplitude * crystal.lattice->weight)
{
    if (waves_.empty())
        for (const Point wave : crystal.lattice->waves)
            waves_.push_back({wave, 1});
    for (Harmonic& wave : waves_)
        wave.k =
            rotated(crystal.lattice->spacing / crystal.spacing * wave.k, turn.angle, turn.axis);
}

double LatticePattern::operator()(Point p) const
{
    double sum = 0;
    for (const Harmonic& wave : waves_)
        sum += wave.amplitude * std::cos(dot(wave.k, p));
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
