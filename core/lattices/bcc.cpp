#include "core/base/parallel.h"
#include "core/crystal/bins.h"
#include "core/crystal/cubic.h"
#include "core/crystal/lattice.h"
#include "core/theory/one_mode.h"
#include "core/theory/space_cell.h"

#include <algorithm>

namespace pfc {
namespace {

/// The second neighbours lie at 8.9, and the third at 12.6.
constexpr double shellReach = 11.8;

struct Near {
    double distance2;
    int atom;
    Point vector;
};

CubeAxes axesOf(std::span<const Near> outer)
{
    const auto axisThrough = [&](Point one) {
        const Point both = one - std::ranges::min(outer, {}, [&](const Near& other) {
                                     return dot(other.vector, one);
                                 }).vector;
        return (1 / norm(both)) * both;
    };
    const Point first = axisThrough(outer[0].vector);
    const Point second = axisThrough(std::ranges::min(outer, {}, [&](const Near& other) {
                                         return std::abs(dot(other.vector, first));
                                     }).vector);
    const Point third = (1 / norm(cross(first, second))) * cross(first, second);
    return {first, cross(third, first), third};
}

/// The adaptive common-neighbour test, by the number of bonds within the shell.
void classify(Atom& atom, Shell& shell, std::vector<Near>& near, const Lattice& bcc)
{
    shell.count = static_cast<int>(std::min<std::size_t>(near.size(), 14));
    std::ranges::partial_sort(near, near.begin() + shell.count, {}, &Near::distance2);
    double edge = 0;
    for (int n = 0; n < shell.count; ++n) {
        shell.atoms[n] = near[n].atom;
        edge +=
            std::sqrt(near[n].distance2) * (n < 8 ? 2 * std::numbers::inv_sqrt3 : 1) / shell.count;
    }
    const double bond2 = std::pow(1.207 * edge, 2);
    atom.coordination = static_cast<int>(
        std::ranges::count_if(near, [=](const Near& other) { return other.distance2 < bond2; }));
    if (shell.count < 14)
        return;
    std::array<int, 14> bonds{};
    for (int a = 0; a < 14; ++a) {
        for (int b = 0; b < a; ++b) {
            const Point apart = near[a].vector - near[b].vector;
            const int bonded = dot(apart, apart) < bond2 ? 1 : 0;
            bonds[a] += bonded;
            bonds[b] += bonded;
        }
    }
    if (std::ranges::count(bonds, 6) != 8 || std::ranges::count(bonds, 4) != 6)
        return;
    std::array<Near, 6> outer{};
    for (int n = 0, found = 0; n < 14; ++n)
        if (bonds[n] == 4)
            outer.at(found++) = near[n];
    atom.lattice = &bcc;
    atom.area = static_cast<float>(edge * edge * edge / 2);
    shell.axes = axesOf(outer);
}

std::vector<Shell> classifyBcc(std::vector<Atom>& atoms, const Box& box, const Lattice& bcc)
{
    std::vector<Point> places(atoms.size());
    std::ranges::transform(atoms, places.begin(), &Atom::position);
    const Bins bins(places, box, shellReach);
    std::vector<Shell> shells(atoms.size());
    std::vector<std::vector<Near>> scratch(slotCount());
    parallelForSlots(static_cast<int>(atoms.size()), 256, [&](int n, int slot) {
        std::vector<Near>& near = scratch[slot];
        near.clear();
        bins.forNear(places[n], [&](int other, Point vector) {
            if (dot(vector, vector) > 1)
                near.push_back({dot(vector, vector), other, vector});
        });
        classify(atoms[n], shells[n], near, bcc);
    });
    return shells;
}

double amplitudeOf(double r, double density)
{
    const double densest = 1.08 * one_mode::densestCrystal(r);
    return r < -0.005 ? *one_mode::bccAmplitude(r, std::min(std::abs(density), densest)) : 0.3;
}

constexpr double h = std::numbers::sqrt2 / 2;

const Registration<Lattice> bccLattice({
    .name = "bcc",
    .rank = 3,
    .title = words("bcc"),
    .dimensions = 3,
    .spacing = one_mode::bccEdge,
    .waves = {{h, h, 0}, {h, -h, 0}, {0, h, h}, {0, h, -h}, {h, 0, h}, {-h, 0, h}},
    .weight = 0.5,
    .amplitude = amplitudeOf,
    .relaxedSpacing =
        [](double r, double psi0) {
            const auto crystal = relaxedStructure(Structure::Bcc, r, psi0);
            return crystal ? std::optional(crystal->a) : std::nullopt;
        },
    .melting = convergedBccLiquid,
    .fold = 4,
    .cell = {1, 1, 1},
    .cellGrid = {10, 10, 10},
    .atomsPerCell = 2,
    .coordination = 8,
    .classify = classifyBcc,
    .misorientation = angleBetween,
    // Boundaries are wider than in a plane, and the axes of the atoms scatter more.
    .leastGrainAngle = 5,
    .leastGrainAtoms = 12,
});

} // namespace
} // namespace pfc
