#include "core/imports/atom_cell.h"

#include "core/base/job.h"
#include "core/base/phrase.h"
#include "core/base/typical.h"
#include "core/base/warnings.h"
#include "core/grid/box.h"
#include "core/scene/properties.h"

#include <algorithm>

namespace pfc {
namespace {

double sideOf(const AtomFile& atoms, int axis)
{
    return atoms.edges[axis].*axisParts[axis];
}

/// The image that lies within half a side of the origin, along the axes before `end`.
Point reduced(const AtomFile& atoms, Point p, int end = 3)
{
    for (int axis = end - 1; axis >= 0; --axis)
        if (atoms.repeats[axis] && 2 * std::abs(p.*axisParts[axis]) > sideOf(atoms, axis))
            p = p - std::round(p.*axisParts[axis] / sideOf(atoms, axis)) * atoms.edges[axis];
    return p;
}

void repeatAlong(AtomFile& atoms, int axis, int times)
{
    const std::size_t count = atoms.positions.size();
    for (int copy = 1; copy < times; ++copy)
        for (std::size_t n = 0; n < count; ++n)
            atoms.positions.push_back(atoms.positions[n] + copy * atoms.edges[axis]);
    atoms.edges[axis] = times * atoms.edges[axis];
}

/// Repeats the cell along each side that is shorter than `least`, until it has this length. It
/// keeps to the limit on atoms.
void widen(AtomFile& atoms, double least, double length)
{
    for (int axis = 0; axis < 3; ++axis) {
        const double most =
            std::min(8.0, 1.0 * limits::points / static_cast<double>(atoms.positions.size()));
        if (atoms.repeats[axis] && sideOf(atoms, axis) < least)
            repeatAlong(atoms, axis,
                        static_cast<int>(std::min(std::ceil(length / sideOf(atoms, axis)), most)));
    }
}

/// Takes the edges in this order, and makes axes of them by Gram and Schmidt.
AtomFile turnedToEdges(const AtomFile& file, std::array<int, 3> order)
{
    constexpr std::array<Point, 3> units{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    AtomFile atoms{.positions = file.positions};
    std::array<Point, 3> axes{};
    const auto add = [&](int axis, Point edge) {
        Point rest = edge;
        for (const Point other : axes)
            rest = rest - dot(rest, other) * other;
        const bool isNew = norm(rest) > 1e-3 * norm(edge) && norm(edge) > 1e-15;
        axes[axis] = isNew ? (1 / norm(rest)) * rest : Point();
        return isNew;
    };
    for (int axis = 0; axis < 3; ++axis)
        atoms.repeats[axis] = file.repeats[order[axis]] && add(axis, file.edges[order[axis]]);
    for (int axis = 0; axis < 3; ++axis)
        for (const Point edge :
             {file.edges[order[axis]], units[order[axis]], units[0], units[1], units[2]})
            if (axes[axis] == Point())
                add(axis, edge);
    const auto turned = [&](Point p) {
        return Point{dot(p, axes[0]), dot(p, axes[1]), dot(p, axes[2])};
    };
    for (int axis = 0; axis < 3; ++axis)
        atoms.edges[axis] = turned(file.edges[order[axis]]);
    std::ranges::transform(atoms.positions, atoms.positions.begin(), turned);
    return atoms;
}

/// Moves atoms by whole edges, so that the widest gap along this axis lies outside them.
void gatherAlong(AtomFile& atoms, int axis)
{
    const double side = sideOf(atoms, axis);
    const auto part = axisParts[axis];
    std::vector<double> places;
    places.reserve(atoms.positions.size() + 1);
    for (const Point atom : atoms.positions)
        places.push_back(atom.*part - side * std::floor(atom.*part / side));
    std::ranges::sort(places);
    places.push_back(places.front() + side);
    std::size_t widest = 1;
    for (std::size_t n = 2; n < places.size(); ++n)
        widest = places[n] - places[n - 1] > places[widest] - places[widest - 1] ? n : widest;
    const double cut = (places[widest] + places[widest - 1]) / 2;
    for (Point& atom : atoms.positions)
        atom = atom - std::floor((atom.*part - cut) / side) * atoms.edges[axis];
}

std::vector<double> nearestDistances(const AtomFile& atoms, Point shift = {})
{
    std::vector<double> distances;
    for (const std::vector<Point>& ways : nearestAround(atoms, 1, shift))
        distances.push_back(ways.empty() ? 0 : norm(ways[0]));
    return distances;
}

/// Atoms are one layer if, seen along z, hardly any lies before another. Then they are flattened.
bool flattenLayer(AtomFile& atoms)
{
    const auto thicknessNow = [&] {
        const auto [low, high] = std::ranges::minmax(atoms.positions, {}, &Point::z);
        return high.z - low.z;
    };
    if (atoms.repeats[2] || sideOf(atoms, 2) > thicknessNow() + 1e-15)
        gatherAlong(atoms, 2);
    const double thickness = thicknessNow();
    const double room =
        std::exchange(atoms.repeats[2], false) ? sideOf(atoms, 2) - thickness : HUGE_VAL;
    const AtomFile rippled = atoms;
    for (Point& atom : atoms.positions)
        atom.z = 0;
    if (thickness == 0)
        return true;
    const std::vector<double> inSpace = nearestDistances(rippled);
    const double bond = medianOf(inSpace);
    if (thickness < 0.2 * bond)
        return true;
    const std::vector<double> inPlane = nearestDistances(atoms);
    std::size_t hidden = 0;
    for (std::size_t n = 0; n < inPlane.size(); ++n)
        hidden += inPlane[n] < 0.75 * std::min(inSpace[n], bond) ? 1 : 0;
    return room > 1.2 * bond && 10 * hidden < inPlane.size();
}

} // namespace

int alignAtoms(AtomFile& atoms)
{
    const auto take = [&](AtomFile turned) {
        atoms.positions = std::move(turned.positions);
        atoms.edges = turned.edges;
        atoms.repeats = turned.repeats;
    };
    for (const std::array order : {std::array{0, 1, 2}, {0, 2, 1}, {1, 2, 0}})
        if (AtomFile layer = turnedToEdges(atoms, order); flattenLayer(layer)) {
            take(std::move(layer));
            return 2;
        }
    take(turnedToEdges(atoms, {0, 1, 2}));
    return 3;
}

std::vector<std::vector<Point>> nearestAround(AtomFile atoms, std::size_t count, Point shift)
{
    const std::size_t own = atoms.positions.size();
    double room = 1 / static_cast<double>(own);
    for (int axis = 0; axis < 3; ++axis)
        room *= atoms.repeats[axis] ? sideOf(atoms, axis) : 1;
    if (const auto sides = std::ranges::count(atoms.repeats, true); sides > 0) {
        const double length = 4.5 * std::pow(room, 1 / static_cast<double>(sides));
        widen(atoms, length, length);
    }
    std::vector<std::vector<Point>> all;
    const std::size_t samples = std::min<std::size_t>(own, count > 1 ? 600 : 150);
    for (std::size_t sample = 0; sample < samples; ++sample) {
        checkCancelled();
        const std::size_t from = sample * own / samples;
        std::vector<Point>& ways = all.emplace_back();
        const auto square = [](Point way) { return dot(way, way); };
        double furthest = HUGE_VAL;
        for (std::size_t to = 0; to < atoms.positions.size(); ++to) {
            const Point way = reduced(atoms, atoms.positions[to] - atoms.positions[from] - shift);
            if (square(way) >= furthest || (to == from && shift == Point()))
                continue;
            ways.insert(std::ranges::upper_bound(ways, square(way), {}, square), way);
            ways.resize(std::min(ways.size(), count));
            furthest = ways.size() == count ? square(ways.back()) : furthest;
        }
    }
    return all;
}

void cutOpen(AtomFile& atoms)
{
    for (int axis = 2; axis >= 0; --axis) {
        const auto [low, high] = std::ranges::minmax(atoms.positions, {}, axisParts[axis]);
        const double extent = high.*axisParts[axis] - low.*axisParts[axis];
        const std::vector<Point> asListed = atoms.positions;
        if (!std::exchange(atoms.repeats[axis], false))
            continue;
        // Atoms stay as they are listed, unless they lie in pieces on both sides of a wide gap.
        gatherAlong(atoms, axis);
        const auto [first, last] = std::ranges::minmax(atoms.positions, {}, axisParts[axis]);
        if (last.*axisParts[axis] - first.*axisParts[axis] > 0.9 * extent)
            atoms.positions = asListed;
    }
}

int makeUpright(AtomFile& atoms, double bond)
{
    const std::size_t before = atoms.positions.size();
    for (int axis = 1; axis < 3; ++axis) {
        if (!atoms.repeats[axis])
            continue;
        const auto slantOf = [&](int times) {
            Point slant = times * atoms.edges[axis];
            slant.*axisParts[axis] = 0;
            return reduced(atoms, slant, axis);
        };
        // A slant does no harm if the crystal is the same after it. Otherwise a few cells on top of
        // each other may be upright.
        if (norm(slantOf(1)) < 0.1 * bond ||
            medianOf(nearestDistances(atoms, slantOf(1))) < 0.2 * bond)
            continue;
        const int most = static_cast<int>(
            std::min<std::size_t>(before < 200 ? 12 : 3, limits::points / atoms.positions.size()));
        int times = 2;
        while (times <= most && norm(slantOf(times)) > 0.1 * bond)
            ++times;
        if (times <= most)
            repeatAlong(atoms, axis, times);
        else
            warn(phrase("The file's cell is slanted, and a scene's box is upright. The atoms keep "
                        "their distances, but a seam runs along the edge of the box."));
    }
    // Two atoms across are the fewest that have all their neighbours apart.
    widen(atoms, 2.2 * bond, 3 * bond);
    // The slant is dropped along a cut that passes between the atoms.
    for (int axis = 2; axis > 0; --axis) {
        if (!atoms.repeats[axis])
            continue;
        gatherAlong(atoms, axis);
        const double side = sideOf(atoms, axis);
        (atoms.edges[axis] = {}).*axisParts[axis] = side;
    }
    Point middle;
    for (int axis = 0; axis < 3; ++axis)
        middle.*axisParts[axis] = atoms.repeats[axis] ? sideOf(atoms, axis) / 2 : 0;
    for (Point& atom : atoms.positions)
        atom = middle + reduced(atoms, atom - middle);
    return static_cast<int>(atoms.positions.size() / before);
}

} // namespace pfc
