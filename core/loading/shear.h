#pragma once

#include "core/painting/canvas.h"

// A periodic box that is sheared by its width over its height holds the same lattice of images as
// an upright one. So shear can go on without end, if the box is mapped back now and then.
namespace pfc {

/// The most shear at which a grid still resolves the lattice.
inline constexpr double mostShear = 1.5;

/// The whole widths by which the top of the box should move back: 0 until its shear has passed 1.
int widthsToMapBack(const Box& box);
/// The same matter in the same places, in a box whose top has moved back by whole widths.
void mapBack(Canvas& canvas, int widths);

} // namespace pfc
