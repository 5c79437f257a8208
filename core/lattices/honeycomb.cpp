// Graphene's lattice. Its atoms barely stand above the bonds between them, but the centres of its
// rings are deep, and lie on a triangular lattice. So those are what is painted and looked for.
#include "core/crystal/lattice.h"
#include "core/theory/one_mode.h"
#include "core/theory/pattern.h"

namespace pfc {
namespace {

const Registration<Lattice> honeycomb({
    .name = "honeycomb",
    .rank = 4,
    .title = words("Honeycomb"),
    .spacing = one_mode::latticeConstant,
    .waves = triangularWaves(),
    .weight = 0.5,
    .amplitude = one_mode::seedAmplitude,
    .fold = 6,
    .cell = {1, std::numbers::sqrt3},
    .ringsOn = "triangular",
    .atomsPerCell = 4,
    .coordination = 3,
    .shellRadius = std::numbers::inv_sqrt3,
    .atomDiameter = 0.7,
});

} // namespace
} // namespace pfc
