#include "core/base/job.h"
#include "core/base/overloaded.h"
#include "core/painting/mask.h"

namespace pfc {

namespace {

constexpr double endless = 1e9;

/// The axis along which a shape has no end.
std::optional<Direction> prismAxis(const Paint& paint)
{
    const bool flat = std::holds_alternative<Polygon>(paint.shape) ||
                      std::holds_alternative<Picture>(paint.shape);
    return flat ? paint.through.value_or(Direction::Z) : paint.through;
}

struct Bounds {
    Point centre;
    Point half;
};

Bounds boundsOf(const std::vector<Point>& points, double radius)
{
    Bounds bounds;
    for (double Point::* axis : {&Point::x, &Point::y, &Point::z}) {
        const auto [low, high] =
            std::ranges::minmax(points.empty() ? std::vector<Point>(1) : points, {}, axis);
        bounds.centre.*axis = (low.*axis + high.*axis) / 2;
        bounds.half.*axis = (high.*axis - low.*axis) / 2 + radius;
    }
    return bounds;
}

Bounds boundsOf(const Paint& paint, const Box& grid)
{
    const auto side = [](double length, double whole) {
        return length >= 0.9999 * whole ? endless : length / 2;
    };
    Bounds bounds = std::visit(
        Overloaded{
            [](const Everywhere&) { return Bounds{{}, {endless, endless, endless}}; },
            [](const Disc& disc) { return boundsOf({disc.centre}, disc.radius); },
            [&](const Rectangle& box) {
                return Bounds{box.centre,
                              {side(box.width, grid.width()), side(box.height, grid.height()),
                               side(box.depth.value_or(endless), grid.depth())}};
            },
            [](const Stroke& stroke) { return boundsOf(stroke.points, stroke.radius); },
            [](const Polygon& polygon) { return boundsOf(polygon.points, 0); },
            [](const Picture& picture) {
                return boundsOf({picture.centre}, std::max(picture.width, picture.height) / 2);
            }},
        paint.shape);
    if (const std::optional<Direction> axis = prismAxis(paint))
        bounds.half = bounds.half + lifted({0, 0, endless}, *axis);
    return bounds;
}

/// Calls visit(i, row, offset from the centre) for each cell within `margin` of the bounds, over up
/// to `turns` times round the box.
template <class Visit>
void forCellsIn(const Bounds& bounds, double margin, int turns, const Box& grid, const Visit& visit)
{
    const Span columns(bounds.centre.x, bounds.half.x + margin, grid.dx, turns * grid.nx);
    const Span rows(bounds.centre.y, bounds.half.y + margin, grid.dy, turns * grid.ny);
    const Span layers(bounds.centre.z, bounds.half.z + margin, grid.dz, turns * grid.nz);
    for (int k = layers.first; k <= layers.last; ++k)
        for (int j = rows.first; j <= rows.last; ++j)
            for (int i = columns.first, row = wrap(j, grid.ny) + grid.ny * wrap(k, grid.nz);
                 i <= columns.last; ++i)
                visit(wrap(i, grid.nx), row, grid.position(i, j, k) - bounds.centre);
}

Coverage coverPrism(const Paint& paint, Direction axis, const Box& grid)
{
    Paint flat{paint.shape, {}, paint.edge};
    mapPoints(flat.shape, [=](Point p) { return flattened(p, axis); });
    Coverage cells;
    const Coverage face = cover(flat, planeOf(grid, axis));
    const double layers = flattened({1.0 * grid.nx, 1.0 * grid.ny, 1.0 * grid.nz}, axis).z;
    for (int k = 0; k < layers; ++k) {
        for (const CoveredCell& cell : face) {
            const Point at = lifted({1.0 * cell.i, 1.0 * cell.j, 1.0 * k}, axis);
            cells.push_back(
                {static_cast<int>(at.x), static_cast<int>(at.y + grid.ny * at.z), cell.weight});
        }
    }
    return cells;
}

Coverage coverTube(const Paint& paint, const Stroke& stroke, const Box& grid)
{
    const std::vector<int> rows = rowsInSpace(paint, grid);
    auto weights = Field::unfilled(grid.size());
    for (const int row : rows)
        std::fill_n(weights.row(row), grid.nx, 0.0F);
    for (std::size_t k = stroke.points.size() == 1 ? 0 : 1; k < stroke.points.size(); ++k) {
        checkCancelled();
        const Point from = stroke.points[k == 0 ? 0 : k - 1];
        const Point half = 0.5 * (stroke.points[k] - from);
        const double length2 = std::max(dot(half, half), 1e-30);
        forCellsIn(boundsOf({from, stroke.points[k]}, stroke.radius), reachInEdges * paint.edge,
                   mostTurns(grid), grid, [&](int i, int row, Point p) {
                       const double distance =
                           norm(p - std::clamp(dot(p, half) / length2, -1.0, 1.0) * half);
                       weights(i, row) = std::max(weights(i, row),
                                                  weightAt(distance - stroke.radius, paint.edge));
                   });
    }
    Coverage cells;
    for (const int row : rows)
        for (int i = 0; i < grid.nx; ++i)
            if (weights(i, row) > 0)
                cells.push_back({i, row, weights(i, row)});
    return cells;
}

} // namespace

std::vector<int> rowsInSpace(const Paint& paint, const Box& grid)
{
    const Bounds bounds = boundsOf(paint, grid);
    const double margin = reachInEdges * paint.edge;
    const Span rows(bounds.centre.y, bounds.half.y + margin + grid.dy, grid.dy, grid.ny);
    const Span layers(bounds.centre.z, bounds.half.z + margin + grid.dz, grid.dz, grid.nz);
    std::vector<int> found;
    for (int k = layers.first; k <= layers.last; ++k)
        for (int j = rows.first; j <= rows.last; ++j)
            found.push_back(wrap(j, grid.ny) + grid.ny * wrap(k, grid.nz));
    std::ranges::sort(found);
    return found;
}

Coverage coverInSpace(const Paint& paint, const Box& grid)
{
    const bool isBlock = std::holds_alternative<Rectangle>(paint.shape) ||
                         std::holds_alternative<Everywhere>(paint.shape);
    if (const std::optional<Direction> axis = prismAxis(paint); axis && !isBlock)
        return coverPrism(paint, *axis, grid);
    if (const auto* stroke = std::get_if<Stroke>(&paint.shape))
        return coverTube(paint, *stroke, grid);
    const Bounds bounds = boundsOf(paint, grid);
    Coverage cells;
    cells.reserve(std::holds_alternative<Everywhere>(paint.shape) ? grid.cells() : 0);
    forCellsIn(bounds, reachInEdges * paint.edge, 1, grid, [&](int i, int row, Point p) {
        const Point beyond = Point{std::abs(p.x), std::abs(p.y), std::abs(p.z)} - bounds.half;
        const double most = std::max({beyond.x, beyond.y, beyond.z});
        const double outside =
            !isBlock ? norm(p) - bounds.half.x
            : most < 0
                ? most
                : norm({std::max(beyond.x, 0.0), std::max(beyond.y, 0.0), std::max(beyond.z, 0.0)});
        if (const float weight = weightAt(outside, paint.edge); weight > 0)
            cells.push_back({i, row, weight});
    });
    return cells;
}

} // namespace pfc
