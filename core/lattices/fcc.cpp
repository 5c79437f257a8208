#include "core/crystal/cubic.h"
#include "core/crystal/shells.h"
#include "core/theory/one_mode.h"
#include "core/theory/pattern.h"

#include <algorithm>

namespace pfc {
namespace {

/// Each of its twelve neighbours has four bonds among them. So have those of hcp, but only in fcc
/// do all lie in opposite pairs.
std::optional<CubeAxes> axesOf(std::span<const Near> shell, std::span<const int> bonds)
{
    if (std::ranges::count(bonds, 4) != 12)
        return std::nullopt;
    std::array<Point, 12> diameters{};
    for (std::size_t n = 0; n < shell.size(); ++n) {
        const Point one = shell[n].vector;
        const Point other = std::ranges::min(shell, {}, [=](const Near& near) {
                                return dot(near.vector, one);
                            }).vector;
        if (norm(one + other) > 0.3 * norm(one))
            return std::nullopt;
        diameters.at(n) = one - other;
    }
    // Two diameters at a right angle are the diagonals of one face of the cube.
    const Point first = diameters[0];
    const Point second =
        std::ranges::min(diameters, {}, [=](Point other) { return std::abs(dot(other, first)); });
    return cubeAlong(first + second, first - second);
}

std::vector<Shell> classifyFcc(std::vector<Atom>& atoms, const Box& box, const Lattice& fcc)
{
    // The first neighbours lie at 7.7, and the second at 10.9.
    return classifyByShells(atoms, box, fcc,
                            {.reach = 10,
                             .count = 12,
                             .edgeOver = [](int) { return std::numbers::sqrt2; },
                             .longestBond = 0.854,
                             .axesOf = axesOf});
}

const Registration<Lattice> fccLattice({
    .name = "fcc",
    .rank = 6,
    .title = words("fcc"),
    .dimensions = 3,
    .spacing = 2 * std::numbers::pi * std::numbers::sqrt3,
    .waves = fccWaves(),
    .weight = 0.5,
    .amplitude = one_mode::seedAmplitude,
    .fold = 4,
    .cell = {1, 1, 1},
    .cellGrid = {14, 14, 14},
    .atomsPerCell = 4,
    .coordination = 12,
    .shellRadius = 1 / std::numbers::sqrt2,
    .classify = classifyFcc,
    .misorientation = angleBetween,
    .leastGrainAngle = 5,
    .leastGrainAtoms = 12,
});

} // namespace
} // namespace pfc
