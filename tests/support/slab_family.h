#pragma once

#include "core/editing/builders.h"
#include "core/fills/crystal.h"
#include "core/fills/liquid.h"
#include "core/theory/phases.h"
#include "core/theory/usual_crystals.h"
#include "tests/support/growth_family.h"

namespace pfc::testing {

/// A slab of crystal in a long box of liquid, at a random r and a random place on the tie line. The
/// slab is painted too narrow, so mass has to cross the box before it can rest.
inline Scene slabCase(unsigned seed, int length = 512, int height = 32)
{
    std::mt19937 random(seed);
    const auto between = [&](double low, double high) {
        return std::lerp(low, high, static_cast<double>(random()) / 0x1p32);
    };
    // Below about r = −0.3 the lattice pins the faces, and F has many minima.
    const double r = -between(0.15, 0.28);
    const TieLine tie = convergedTriangularLiquid(r).value();
    const double sign = seed % 2 == 0 ? 1 : -1;
    Scene scene =
        singleCrystal({.grid = {length, height}, .model = {.r = r, .psi0 = sign * tie.low}});
    scene.model.psi0 = sign * std::lerp(tie.low, tie.high, between(0.35, 0.65));
    const Box& box = scene.grid;
    scene.initial = {
        Paint{Everywhere{}, LiquidFill{sign * tie.high}},
        Paint{Rectangle{0.5 * box.extent(), between(0.15, 0.25) * box.width(), 2 * box.height()},
              CrystalFill{.density = sign * tie.low,
                          .spacing = relaxedCrystal(r, tie.low).value().a}}};
    return scene;
}

} // namespace pfc::testing
