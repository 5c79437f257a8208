#include "core/crystal/shells.h"

#include "core/base/parallel.h"
#include "core/crystal/bins.h"

#include <algorithm>

namespace pfc {
namespace {

void classify(Atom& atom, Shell& shell, std::vector<Near>& near, const Lattice& lattice,
              const ShellRule& rule)
{
    shell.count = std::min(static_cast<int>(near.size()), rule.count);
    std::ranges::partial_sort(near, near.begin() + shell.count, {}, &Near::distance2);
    double edge = 0;
    for (int n = 0; n < shell.count; ++n) {
        shell.atoms[n] = near[n].atom;
        edge += std::sqrt(near[n].distance2) * rule.edgeOver(n) / shell.count;
    }
    const double bond2 = std::pow(rule.longestBond * edge, 2);
    atom.coordination = static_cast<int>(
        std::ranges::count_if(near, [=](const Near& other) { return other.distance2 < bond2; }));
    if (shell.count < rule.count)
        return;
    decltype(shell.atoms) bonds{};
    for (int a = 0; a < shell.count; ++a) {
        for (int b = 0; b < a; ++b) {
            const Point apart = near[a].vector - near[b].vector;
            const int bonded = dot(apart, apart) < bond2 ? 1 : 0;
            bonds[a] += bonded;
            bonds[b] += bonded;
        }
    }
    const std::optional<CubeAxes> axes =
        rule.axesOf(std::span(near).first(shell.count), std::span(bonds).first(shell.count));
    if (!axes)
        return;
    atom.lattice = &lattice;
    atom.area = static_cast<float>(lattice.volumePerAtom(edge));
    shell.axes = *axes;
}

} // namespace

std::vector<Shell> classifyByShells(std::vector<Atom>& atoms, const Box& box,
                                    const Lattice& lattice, const ShellRule& rule)
{
    std::vector<Point> places(atoms.size());
    std::ranges::transform(atoms, places.begin(), &Atom::position);
    const Bins bins(places, box, rule.reach);
    std::vector<Shell> shells(atoms.size());
    std::vector<std::vector<Near>> scratch(slotCount());
    parallelForSlots(static_cast<int>(atoms.size()), 256, [&](int n, int slot) {
        std::vector<Near>& near = scratch[slot];
        near.clear();
        bins.forNear(places[n], [&](int other, Point vector) {
            if (dot(vector, vector) > 1)
                near.push_back({dot(vector, vector), other, vector});
        });
        classify(atoms[n], shells[n], near, lattice, rule);
    });
    return shells;
}

CubeAxes cubeAlong(Point first, Point second)
{
    const auto unit = [](Point p) { return (1 / norm(p)) * p; };
    const Point third = unit(cross(first, second));
    return {unit(first), cross(third, unit(first)), third};
}

} // namespace pfc
