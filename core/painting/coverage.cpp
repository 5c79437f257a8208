#include "core/painting/coverage.h"

#include "core/base/grid_array.h"
#include "core/base/job.h"
#include "core/base/overloaded.h"
#include "core/painting/mask.h"

#include <algorithm>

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
    const Span layers(bounds.centre.z, bounds.half.z + margin, grid.dz,
                      grid.nz > 1 ? turns * grid.nz : 1);
    for (int k = layers.first; k <= layers.last; ++k)
        for (int j = rows.first; j <= rows.last; ++j)
            for (int i = columns.first, row = wrap(j, grid.ny) + grid.ny * wrap(k, grid.nz);
                 i <= columns.last; ++i)
                visit(wrap(i, grid.nx), row, grid.position(i, j, k) - bounds.centre);
}

/// For a disc, a rectangle or the whole box, whose nearest periodic image has the nearest centre.
Coverage coverConvex(const Paint& paint, const Box& grid)
{
    const Bounds bounds = boundsOf(paint, grid);
    const bool isRound = std::holds_alternative<Disc>(paint.shape);
    Coverage cells;
    cells.reserve(std::holds_alternative<Everywhere>(paint.shape) ? grid.cells() : 0);
    forCellsIn(bounds, reachInEdges * paint.edge, 1, grid, [&](int i, int row, Point p) {
        const Point beyond = Point{std::abs(p.x), std::abs(p.y), std::abs(p.z)} - bounds.half;
        const double most = std::max({beyond.x, beyond.y, beyond.z});
        const double outside =
            isRound ? norm(p) - bounds.half.x
            : most < 0
                ? most
                : norm({std::max(beyond.x, 0.0), std::max(beyond.y, 0.0), std::max(beyond.z, 0.0)});
        if (const float weight = weightAt(outside, paint.edge); weight > 0)
            cells.push_back({i, row, weight});
    });
    return cells;
}

/// Lowers `distance` to that from the segment, within `reach` of it.
void traceSegment(Point a, Point b, double reach, const Box& grid, Field& distance)
{
    checkCancelled();
    const Point half = 0.5 * (b - a);
    const double length2 = std::max(dot(half, half), 1e-30);
    forCellsIn({a + half, {std::abs(half.x), std::abs(half.y), std::abs(half.z)}}, reach,
               mostTurns(grid), grid, [&](int i, int row, Point p) {
                   const Point offset = p - std::clamp(dot(p, half) / length2, -1.0, 1.0) * half;
                   distance(i, row) = std::min(distance(i, row), static_cast<float>(norm(offset)));
               });
}

/// Only the given rows have values.
Field distanceToPath(const std::vector<Point>& points, bool closed, double reach, const Box& grid,
                     const std::vector<int>& rows)
{
    auto distance = Field::unfilled(grid.size());
    for (const int j : rows)
        std::fill_n(distance.row(j), grid.nx, 1e9F);
    for (std::size_t k = 1; k < points.size(); ++k)
        traceSegment(points[k - 1], points[k], reach, grid, distance);
    if (closed || points.size() == 1)
        traceSegment(points.back(), points.front(), reach, grid, distance);
    return distance;
}

/// Makes `distance` negative inside the polygon, by the even–odd rule.
void markInside(const std::vector<Point>& points, const Box& grid, Field& distance)
{
    const auto [low, high] = std::ranges::minmax(points, {}, &Point::y);
    const Span rows((low.y + high.y) / 2, (high.y - low.y) / 2, grid.dy, mostTurns(grid) * grid.ny);
    std::vector<double> crossings;
    for (int j = rows.first; j <= rows.last; ++j) {
        const double y = j * grid.dy;
        crossings.clear();
        Point a = points.back();
        for (const Point b : points) {
            if ((a.y <= y) != (b.y <= y))
                crossings.push_back(a.x + (y - a.y) / (b.y - a.y) * (b.x - a.x));
            a = b;
        }
        std::ranges::sort(crossings);
        for (std::size_t k = 1; k < crossings.size(); k += 2) {
            const Span columns((crossings[k - 1] + crossings[k]) / 2,
                               (crossings[k] - crossings[k - 1]) / 2, grid.dx, grid.nx);
            for (int i = columns.first; i <= columns.last; ++i) {
                float& value = distance(wrap(i, grid.nx), wrap(j, grid.ny));
                value = -std::abs(value);
            }
        }
    }
}

Coverage coverWithin(const Field& distance, double radius, double edge,
                     const std::vector<int>& rows)
{
    Coverage cells;
    for (const int j : rows)
        for (int i = 0; i < distance.nx(); ++i)
            if (const float weight = weightAt(distance(i, j) - radius, edge); weight > 0)
                cells.push_back({i, j, weight});
    return cells;
}

Coverage coverPicture(const Picture& picture, double edge, const Box& grid,
                      const std::vector<int>& rows)
{
    if (!picture.mask.values)
        return {};
    Field inside(grid.nx, grid.ny);
    for (const int j : rows) {
        for (int i = 0; i < grid.nx; ++i) {
            // A cell takes the mean of the pixels in it.
            double sum = 0;
            for (const double y : {0.17, 0.5, 0.83}) {
                for (const double x : {0.17, 0.5, 0.83}) {
                    const Point p = grid.nearestImage(grid.position(i + x, j + y) - picture.centre);
                    const Point share{p.x / picture.width, p.y / picture.height};
                    if (std::abs(share.x) <= 0.5 && std::abs(share.y) <= 0.5)
                        sum += picture.mask.at(share.x + 0.5, share.y + 0.5);
                }
            }
            inside(i, j) = sum > 4.5 ? 1 : 0;
        }
    }
    Field distance = distanceToChange(inside, reachInEdges * std::min(edge, 10.0), grid);
    for (std::size_t n = 0; n < distance.size(); ++n)
        distance.values()[n] *= 1 - 2 * inside.values()[n];
    return coverWithin(distance, 0, edge, rows);
}

/// A flat shape that runs through the whole box.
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

/// A plane or a row of cells takes no notice of a shape's third coordinate.
Paint shapeOn(const Paint& paint, const Box& grid)
{
    Paint seen{paint.shape, {}, paint.edge};
    if (grid.nz > 1)
        seen.through = paint.through;
    else
        mapPoints(seen.shape, [](Point p) { return Point{p.x, p.y}; });
    return seen;
}

} // namespace

int mostTurns(const Box& grid)
{
    return grid.nz > 1 ? 2 : 4;
}

Field distanceToChange(const Field& labels, double reach, const Box& grid)
{
    Field distance(grid.nx, grid.ny, 1e9F);
    for (int j = 0; j < grid.ny; ++j)
        for (int i = 0; i < grid.nx; ++i)
            for (const auto& [x, y] : {std::pair(1, 0), std::pair(0, 1)})
                if (labels(i, j) != labels.periodic(i + x, j + y)) {
                    const Point between = grid.position(i + x / 2.0, j + y / 2.0);
                    traceSegment(between, between, std::min(reach, 40 * grid.dx), grid, distance);
                }
    return distance;
}

std::vector<int> rowsUnder(const Paint& paint, const Box& grid)
{
    const Bounds bounds = boundsOf(shapeOn(paint, grid), grid);
    const double margin = reachInEdges * paint.edge;
    // One more row on each side allows for round-off.
    const Span rows(bounds.centre.y, bounds.half.y + margin + grid.dy, grid.dy, grid.ny);
    const Span layers(bounds.centre.z, bounds.half.z + margin + grid.dz, grid.dz, grid.nz);
    std::vector<int> found;
    for (int k = layers.first; k <= layers.last; ++k)
        for (int j = rows.first; j <= rows.last; ++j)
            found.push_back(wrap(j, grid.ny) + grid.ny * wrap(k, grid.nz));
    std::ranges::sort(found);
    return found;
}

Coverage cover(const Paint& given, const Box& grid)
{
    const Paint paint = shapeOn(given, grid);
    const bool isBlock = std::holds_alternative<Rectangle>(paint.shape) ||
                         std::holds_alternative<Everywhere>(paint.shape);
    if (const std::optional<Direction> axis = prismAxis(paint); axis && !isBlock && grid.nz > 1)
        return coverPrism(paint, *axis, grid);
    if (isBlock || std::holds_alternative<Disc>(paint.shape))
        return coverConvex(paint, grid);
    const std::vector<int> rows = rowsUnder(paint, grid);
    if (const auto* picture = std::get_if<Picture>(&paint.shape))
        return coverPicture(*picture, paint.edge, grid, rows);
    const auto* stroke = std::get_if<Stroke>(&paint.shape);
    const std::vector<Point>& points =
        stroke ? stroke->points : std::get<Polygon>(paint.shape).points;
    if (points.empty())
        return {};
    const double radius = stroke ? stroke->radius : 0;
    Field distance =
        distanceToPath(points, !stroke, radius + reachInEdges * paint.edge, grid, rows);
    if (!stroke)
        markInside(points, grid, distance);
    return coverWithin(distance, radius, paint.edge, rows);
}

Point anchor(const Shape& shape, const Box& grid)
{
    return std::visit(
        [&]<class S>(const S& held) -> Point {
            if constexpr (requires { held.centre; })
                return held.centre;
            else if constexpr (requires { held.points; })
                return held.points.empty() ? Point{} : held.points.front();
            else
                return 0.5 * grid.extent();
        },
        shape);
}

} // namespace pfc
