#include "core/analysis/faces.h"

#include "core/crystal/bins.h"
#include "core/crystal/lattice.h"

#include <map>

// Each cell of a coarse grid goes to the grain of its nearest atom, and a boundary is made of the
// walls between the cells of two grains.
namespace pfc {
namespace {

constexpr double cellSide = 4.5;
/// A cell that is further from every atom is liquid.
constexpr double atomReach = 8;
constexpr double normalReach = 14;
/// Grains that share less, about three faces of the cube, meet only at an edge or a corner.
constexpr double leastFaceArea = 250;

GridArray<int> grainOfEachCell(const std::vector<Atom>& atoms, const Box& grid)
{
    GridArray<int> grains(grid.size(), -1);
    Field nearest(grid.size(), static_cast<float>(atomReach * atomReach));
    const auto first = [](double at, double side) {
        return static_cast<int>(std::ceil((at - atomReach) / side));
    };
    for (const Atom& atom : atoms) {
        const Point p = atom.position;
        for (int k = first(p.z, grid.dz); k * grid.dz < p.z + atomReach; ++k) {
            for (int j = first(p.y, grid.dy); j * grid.dy < p.y + atomReach; ++j) {
                const int row = wrap(j, grid.ny) + grid.ny * wrap(k, grid.nz);
                const double x = p.x - grid.shear * j * grid.dy;
                for (int i = first(x, grid.dx); i * grid.dx < x + atomReach; ++i) {
                    const Point offset = grid.position(i, j, k) - p;
                    const auto distance = static_cast<float>(dot(offset, offset));
                    if (const int column = wrap(i, grid.nx); distance < nearest(column, row)) {
                        nearest(column, row) = distance;
                        grains(column, row) = atom.grain;
                    }
                }
            }
        }
    }
    return grains;
}

struct Walls {
    std::vector<Point> middles;
    std::vector<Point> areas; ///< as vectors, which point into the second grain
};

/// Each wall counts as it is seen along the mean normal of those nearby, so that neither the steps
/// of the grid nor the zigzag between atoms add to the area.
double smoothAreaOf(const Walls& walls, const Box& box)
{
    const Bins bins(walls.middles, box, normalReach);
    double area = 0;
    for (std::size_t n = 0; n < walls.middles.size(); ++n) {
        Point normal;
        bins.forNear(walls.middles[n],
                     [&](int other, Point) { normal = normal + walls.areas[other]; });
        area += dot(walls.areas[n], normal) / std::max(norm(normal), 1e-9);
    }
    return area;
}

std::map<std::pair<int, int>, Walls> wallsBetween(const GridArray<int>& grains, const Box& grid)
{
    const std::array edges{grid.position(1, 0, 0), grid.position(0, 1, 0), grid.position(0, 0, 1)};
    std::map<std::pair<int, int>, Walls> all;
    for (int row = 0; row < grid.size().rows(); ++row) {
        const int j = row % grid.ny;
        const int k = row / grid.ny;
        for (int i = 0; i < grid.nx; ++i) {
            const int own = grains(i, row);
            const std::array beyond{grains(wrap(i + 1, grid.nx), row),
                                    grains(i, wrap(j + 1, grid.ny) + grid.ny * k),
                                    grains(i, j + grid.ny * wrap(k + 1, grid.nz))};
            for (int axis = 0; axis < 3; ++axis) {
                if (own == beyond[axis] || std::min(own, beyond[axis]) < 0)
                    continue;
                Walls& walls = all[std::minmax(own, beyond[axis])];
                walls.middles.push_back(grid.position(i, j, k) + 0.5 * edges[axis]);
                walls.areas.push_back((own < beyond[axis] ? 1.0 : -1.0) *
                                      cross(edges[(axis + 1) % 3], edges[(axis + 2) % 3]));
            }
        }
    }
    return all;
}

} // namespace

std::vector<Boundary> findFaces(std::vector<Grain>& grains, const std::vector<Atom>& atoms,
                                const Box& box)
{
    if (grains.size() < 2)
        return {};
    const auto cells = [](double length) {
        return static_cast<int>(std::clamp(length / cellSide, 2.0, 512.0));
    };
    const Box grid = box.dividedInto({cells(box.width()), cells(box.height()), cells(box.depth())});

    std::vector<Boundary> boundaries;
    for (const auto& [pair, walls] : wallsBetween(grainOfEachCell(atoms, grid), grid)) {
        const double area = smoothAreaOf(walls, box);
        if (area < leastFaceArea)
            continue;
        Grain& one = grains[pair.first];
        Grain& other = grains[pair.second];
        boundaries.push_back({.grains = {one.id, other.id},
                              .length = area,
                              .misorientation = one.lattice->misorientation(one.cube, other.cube),
                              .isSurface = true});
        one.neighbours.push_back(other.id);
        other.neighbours.push_back(one.id);
        ++one.sides;
        ++other.sides;
    }
    return boundaries;
}

} // namespace pfc
