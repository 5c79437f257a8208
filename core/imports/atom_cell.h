#pragma once

#include "core/io/samples/atom_file.h"

// The cell of a file's atoms, and how it becomes an upright box.
namespace pfc {

/// Turns the atoms and their cell so that each edge that repeats lies in the span of its own axis
/// and those before it. If they are one layer, which may be rippled or lie across a side of the
/// cell, they are put into the plane z = 0. Returns 2 for a layer, and else 3.
int alignAtoms(AtomFile& atoms);

/// For some hundreds of the aligned atoms, the ways to the `count` nearest others, the nearest
/// first. With a shift, the ways lead from so far beside each atom, to any atom.
std::vector<std::vector<Point>> nearestAround(AtomFile atoms, std::size_t count, Point shift = {});

/// Gathers the aligned atoms in one piece, and lets no side repeat.
void cutOpen(AtomFile& atoms);

/// Makes the aligned cell upright and wide enough to be a box, and wraps the atoms into it. It may
/// repeat them for that, and returns how often. `bond` is the distance between neighbours.
int makeUpright(AtomFile& atoms, double bond);

} // namespace pfc
