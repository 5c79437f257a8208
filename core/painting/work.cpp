#include "core/painting/work.h"

#include "core/base/overloaded.h"
#include "core/painting/mask.h"

namespace pfc {
namespace {

/// The cells in a block of this size with its soft edge, over up to `turns` times round the box.
double cellsInBlock(Point size, double edge, const Box& grid, int turns = 1)
{
    const auto along = [&](double length, double spacing, int cells) {
        return cells == 1 ? 1.0
                          : std::min((std::abs(length) + 2 * reachInEdges * edge) / spacing + 1,
                                     1.0 * turns * cells);
    };
    return along(size.x, grid.dx, grid.nx) * along(size.y, grid.dy, grid.ny) *
           along(size.z, grid.dz, grid.nz);
}

/// Each segment of a path visits the block round it.
double cellsAlong(const std::vector<Point>& points, double radius, double edge, const Box& grid)
{
    double cells = 0;
    for (std::size_t k = 0; k < points.size(); ++k) {
        const Point step = points[k] - points[k == 0 ? 0 : k - 1];
        cells += cellsInBlock({std::abs(step.x) + 2 * radius, std::abs(step.y) + 2 * radius,
                               std::abs(step.z) + 2 * radius},
                              edge, grid, mostTurns(grid));
    }
    return cells;
}

double workOfPaint(const Paint& paint, const Box& grid)
{
    const auto all = static_cast<double>(grid.cells());
    const double visited = std::visit(
        Overloaded{[&](const Disc& disc) {
                       return cellsInBlock(2 * disc.radius * Point{1, 1, 1}, paint.edge, grid);
                   },
                   [&](const Rectangle& shape) {
                       return cellsInBlock({shape.width, shape.height, shape.depth.value_or(1e9)},
                                           paint.edge, grid);
                   },
                   [&](const Stroke& stroke) {
                       return cellsAlong(stroke.points, stroke.radius, paint.edge, grid);
                   },
                   [&](const Polygon& polygon) {
                       return cellsAlong(polygon.points, 0, paint.edge, grid) + all / 10;
                   },
                   [&](const auto&) { return all; }},
        paint.shape);
    const double covered = std::min(visited, all);

    return visited / 4 + paint.fill.kind().work(paint.fill.values, covered, grid);
}

} // namespace

double workOf(const Command& command, const Box& grid)
{
    const auto all = static_cast<double>(grid.cells());
    return std::visit(
        Overloaded{[&](const Paint& paint) { return workOfPaint(paint, grid); },
                   [&](const ScatterSeeds& seeds) {
                       // Each seed is kept apart from those before it.
                       return seeds.count *
                              (workOfPaint({Disc{{}, seeds.radius}}, grid) + seeds.count);
                   },
                   [&](const InsertDislocations&) { return 1e6 + 10 * all; },
                   [&](const SetSolver&) { return 1e5 + all; }, [](const auto&) { return 0.0; }},
        command);
}

} // namespace pfc
