#include "core/crystal/lattice.h"
#include "core/theory/one_mode.h"
#include "core/theory/pattern.h"

namespace pfc {
namespace {

/// That of one-mode theory, but no fainter than a seed needs to be seen.
double amplitudeOf(double r, double density)
{
    const double psi = std::min(std::abs(density), one_mode::densestCrystal(r));
    return std::max(2 * std::sqrt(std::max(-r / 3 - psi * psi, 0.0)),
                    0.6 * one_mode::seedAmplitude(r, density));
}

const Registration<Lattice> stripes({
    .name = "stripes",
    .rank = 2,
    .title = words("Stripes"),
    .dimensions = 1,
    .spacing = 2 * std::numbers::pi,
    .waves = stripeWaves(),
    .amplitude = amplitudeOf,
    .melting = oneModeStripeLiquid,
    .fold = 2,
    .cell = {1},
    .cellGrid = {12},
    .coordination = 2,
});

} // namespace
} // namespace pfc
