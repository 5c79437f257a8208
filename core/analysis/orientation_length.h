#pragma once

#include "core/crystal/cubic.h"
#include "core/grid/fourier.h"

#include <optional>

// The distance at which the correlation of the lattice's direction has fallen to ½. Each is absent
// if it does not fall so far within half of the box, as in a single crystal.
namespace pfc {

/// From the spectrum of ψ, for a lattice that is the same after a turn by `period`. Only where
/// `solid` is 1 does the lattice count.
std::optional<double> orientationLength(const HalfSpectrum<float>& spectrum, const Field& solid,
                                        const Box& box, double period);

/// In three dimensions, from the axes of the bcc atoms.
std::optional<double> orientationLength(const std::vector<Atom>& atoms,
                                        const std::vector<Shell>& shells, const Box& box);

} // namespace pfc
