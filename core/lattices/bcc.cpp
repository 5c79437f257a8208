#include "core/crystal/cubic.h"
#include "core/crystal/lattice.h"
#include "core/crystal/shells.h"
#include "core/theory/one_mode.h"
#include "core/theory/usual_crystals.h"

#include <algorithm>

namespace pfc {
namespace {

/// The second neighbours lie at 8.9, and the third at 12.6.
constexpr double shellReach = 11.8;

/// Eight of its fourteen neighbours have six bonds among them, and the six along the axes have
/// four.
std::optional<CubeAxes> axesOf(std::span<const Near> shell, std::span<const int> bonds)
{
    if (std::ranges::count(bonds, 6) != 8 || std::ranges::count(bonds, 4) != 6)
        return std::nullopt;
    std::array<Point, 6> outer{};
    for (std::size_t n = 0, found = 0; n < shell.size(); ++n)
        if (bonds[n] == 4)
            outer.at(found++) = shell[n].vector;
    const auto axisThrough = [&](Point one) {
        return one - std::ranges::min(outer, {}, [&](Point other) { return dot(other, one); });
    };
    const Point first = axisThrough(outer[0]);
    return cubeAlong(first, axisThrough(std::ranges::min(outer, {}, [&](Point other) {
                         return std::abs(dot(other, first));
                     })));
}

std::vector<Shell> classifyBcc(std::vector<Atom>& atoms, const Box& box, const Lattice& bcc)
{
    return classifyByShells(
        atoms, box, bcc,
        {.reach = shellReach,
         .count = 14,
         .edgeOver = [](int n) { return n < 8 ? 2 * std::numbers::inv_sqrt3 : 1; },
         .longestBond = 1.207,
         .axesOf = axesOf});
}

double amplitudeOf(double r, double density)
{
    const double densest = 1.08 * one_mode::densestCrystal(r);
    return r < -0.005 ? *one_mode::bccAmplitude(r, std::min(std::abs(density), densest)) : 0.3;
}

const Registration<Lattice> bccLattice({
    .name = "bcc",
    .rank = 3,
    .title = words("bcc"),
    .dimensions = 3,
    .spacing = one_mode::bccEdge,
    .waves = bccWaves(),
    .weight = 0.5,
    .amplitude = amplitudeOf,
    .relaxedSpacing =
        [](double r, double psi0) {
            const std::optional<UnitCell> cell = relaxedStructure(Structure::Bcc, r, psi0);
            return cell ? std::optional(one_mode::bccEdge / cell->q) : std::nullopt;
        },
    .melting = convergedBccLiquid,
    .fold = 4,
    .cell = {1, 1, 1},
    .cellGrid = {10, 10, 10},
    .atomsPerCell = 2,
    .coordination = 8,
    .secondNeighbours = 6,
    .shellRadius = std::sqrt((8 * 0.75 + 6) / 14),
    .classify = classifyBcc,
    .misorientation = angleBetween,
    // Boundaries are wider than in a plane, and the axes of the atoms scatter more.
    .leastGrainAngle = 5,
    .leastGrainAtoms = 12,
});

} // namespace
} // namespace pfc
