#pragma once

#include "core/scene/fill.h"

namespace pfc {

/// At angle 0, close-packed rows run along x (stripes run along y), with an atom at the origin.
struct CrystalFill {
    static constexpr std::string_view name = "crystal";

    Named<Lattice> lattice = "triangular";
    double angle = 0;
    std::optional<Point> origin; ///< the shape's centre or first point if absent
    std::optional<double> density;
    std::optional<double> amplitude; ///< of one-mode theory if absent
    std::optional<double> spacing;   ///< the relaxed lattice constant if absent
    double strainX = 0;              ///< stretches the lattice along the box's x
    double strainY = 0;
    std::optional<double> composition; ///< of an alloy; it stays as it is if absent
    std::optional<Point> axis;         ///< of the angle, in three dimensions; z if absent
    bool operator==(const CrystalFill&) const = default;
};

} // namespace pfc
