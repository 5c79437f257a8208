#pragma once

#include "core/crystal/lattice.h"
#include "core/io/samples/atom_file.h"

namespace pfc {

/// The lattice that a file's atoms lie on. Lengths are in the file's units.
struct AtomOrder {
    const Lattice* lattice = nullptr; ///< null if they have none that the program knows
    double spacing = 0; ///< the lattice constant, or else the one at which `fallback` is as dense
    double bond = 0;    ///< the typical distance to the nearest atom, or 0 for a lone one
};

/// For aligned atoms, and a lattice of as many dimensions. Thermal motion, vacancies, boundaries
/// and surfaces do not bias the lattice constant.
AtomOrder orderOf(const AtomFile& atoms, const Lattice& fallback);

} // namespace pfc
