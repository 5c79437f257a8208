#pragma once

#include "core/grid/box.h"
#include "core/model/model.h"

// Each grain of a bicrystal must repeat along the boundary, in the height of the box. That allows
// only some angles, and at any other the grains turn until they have one of them.
namespace pfc {

struct BicrystalFit {
    double angle = 0;  ///< between the grains, in degrees
    double height = 0; ///< of the box in which they are not strained
};

/// The angle nearest to the wanted one, in a box whose height may change by up to 12%.
BicrystalFit nearestBicrystal(const Model& model, const Box& box, double wanted);

/// Warns if the grains do not fit this box, and names the nearest angles that do.
void warnIfBicrystalMisfits(const Model& model, const Box& box, double angle);

} // namespace pfc
