// The quasicrystal of Lifshitz and Petrich (1997): twelve waves, and the sums of their neighbours.
#include "core/crystal/lattice.h"
#include "core/theory/one_mode.h"

namespace pfc {
namespace {

std::vector<Point> twoRings()
{
    std::vector<Point> waves;
    for (const double turn : {0, 15})
        for (int n = 0; n < 6; ++n)
            waves.push_back(
                rotated({turn > 0 ? 2 * std::cos(turn * degree) : 1, 0}, (turn + 30 * n) * degree));
    return waves;
}

const Registration<Lattice> dodecagonal({
    .name = "dodecagonal",
    .rank = 5,
    .title = words("Twelve-fold quasicrystal"),
    .spacing = 2 * std::numbers::pi,
    .waves = twoRings(),
    .weight = 0.2,
    .amplitude = one_mode::seedAmplitude,
    .fold = 12,
});

} // namespace
} // namespace pfc
