#include "core/painting/coverage.h"

#include "core/base/grid_array.h"
#include "core/base/job.h"
#include "core/base/overloaded.h"
#include "core/painting/mask.h"

#include <algorithm>

namespace pfc {
namespace {

/// For a convex shape, whose nearest periodic image is the one with the nearest centre.
template <class Outside>
Coverage coverConvex(Point centre, Point halfSize, double edge, const Box& grid,
                     const Outside& outside)
{
    const double margin = reachInEdges * edge;
    const Span columns(centre.x, halfSize.x + margin, grid.dx, grid.nx);
    const Span rows(centre.y, grid.dimensions() == 1 ? grid.dy : halfSize.y + margin, grid.dy,
                    grid.ny);
    Coverage cells;
    for (int j = rows.first; j <= rows.last; ++j) {
        for (int i = columns.first; i <= columns.last; ++i) {
            const float weight = weightAt(outside(grid.position(i, j) - centre), edge);
            if (weight > 0)
                cells.push_back({wrap(i, grid.nx), wrap(j, grid.ny), weight});
        }
    }
    return cells;
}

Coverage coverRectangle(const Rectangle& shape, double edge, const Box& grid)
{
    constexpr double band = 1e9;
    const Point half{shape.width >= 0.9999 * grid.width() ? band : shape.width / 2,
                     shape.height >= 0.9999 * grid.height() ? band : shape.height / 2};
    return coverConvex(shape.centre, half, edge, grid, [half](Point p) {
        const double x = std::abs(p.x) - half.x;
        const double y = std::abs(p.y) - half.y;
        return x > 0 && y > 0 ? norm({x, y}) : std::max(x, y);
    });
}

/// Lowers `distance` to that from the segment, within `reach` of it.
void traceSegment(Point a, Point b, double reach, const Box& grid, Field& distance)
{
    checkCancelled();
    const Point along = b - a;
    const Point middle = 0.5 * (a + b);
    const double length2 = std::max(dot(along, along), 1e-30);
    const Span columns(middle.x, std::abs(along.x) / 2 + reach, grid.dx, mostTurns(grid) * grid.nx);
    const Span rows(middle.y, std::abs(along.y) / 2 + reach, grid.dy, mostTurns(grid) * grid.ny);
    for (int j = rows.first; j <= rows.last; ++j) {
        float* row = distance.row(wrap(j, grid.ny));
        for (int i = columns.first; i <= columns.last; ++i) {
            const Point p = grid.position(i, j) - a;
            const double t = std::clamp(dot(p, along) / length2, 0.0, 1.0);
            float& nearest = row[wrap(i, grid.nx)];
            nearest = std::min(nearest, static_cast<float>(norm(p - t * along)));
        }
    }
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
    if (grid.nz > 1)
        return rowsInSpace(paint, grid);
    const Shape& shape = paint.shape;
    const double edge = paint.edge;
    double middle = anchor(shape, grid).y;
    double half = std::visit(
        [&]<class S>(const S& held) {
            double reach = std::is_same_v<S, Everywhere> ? grid.height() : 0;
            if constexpr (requires { held.height; })
                reach = held.height / 2;
            if constexpr (requires { held.radius; })
                reach = held.radius;
            if constexpr (requires { held.points; }) {
                if (!held.points.empty()) {
                    const auto [low, high] = std::ranges::minmax(held.points, {}, &Point::y);
                    middle = (low.y + high.y) / 2;
                    reach += (high.y - low.y) / 2;
                }
            }
            return reach;
        },
        shape);
    half += reachInEdges * edge + grid.dy; // and a row to spare, against round-off
    const Span span(middle, half, grid.dy, grid.ny);
    std::vector<int> rows;
    for (int j = span.first; j <= span.last; ++j)
        rows.push_back(wrap(j, grid.ny));
    std::ranges::sort(rows);
    return rows;
}

Coverage cover(const Paint& paint, const Box& grid)
{
    if (grid.nz > 1)
        return coverInSpace(paint, grid);
    Shape shape = paint.shape;
    mapPoints(shape, [](Point p) { return Point{p.x, p.y}; });
    const double edge = paint.edge;
    const double margin = reachInEdges * edge;
    const std::vector<int> rows = rowsUnder(paint, grid);
    return std::visit(
        Overloaded{
            [&](const Everywhere&) {
                return coverRectangle({{}, grid.width(), grid.height()}, edge, grid);
            },
            [&](const Disc& disc) {
                return coverConvex(disc.centre, {disc.radius, disc.radius}, edge, grid,
                                   [&](Point p) { return norm(p) - disc.radius; });
            },
            [&](const Rectangle& rectangle) { return coverRectangle(rectangle, edge, grid); },
            [&](const Picture& picture) { return coverPicture(picture, edge, grid, rows); },
            [&](const Stroke& stroke) {
                if (stroke.points.empty())
                    return Coverage{};
                return coverWithin(
                    distanceToPath(stroke.points, false, stroke.radius + margin, grid, rows),
                    stroke.radius, edge, rows);
            },
            [&](const Polygon& polygon) {
                if (polygon.points.empty())
                    return Coverage{};
                Field distance = distanceToPath(polygon.points, true, margin, grid, rows);
                markInside(polygon.points, grid, distance);
                return coverWithin(distance, 0, edge, rows);
            },
        },
        shape);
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
