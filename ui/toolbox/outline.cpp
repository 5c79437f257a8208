#include "ui/toolbox/outline.h"

#include "core/base/overloaded.h"
#include "ui/viewer/pointer_handler.h"

#include <QPainterPathStroker>
#include <QPen>

#include <algorithm>

namespace pfc {
namespace {

constexpr double atomRadius = 3;

QPainterPath through(const std::vector<Point>& points)
{
    QPolygonF polygon;
    for (const Point point : points)
        polygon << toQt(point);
    QPainterPath path;
    path.addPolygon(polygon);
    return path;
}

QPainterPath ring(Point centre, double radius)
{
    QPainterPath path;
    path.addEllipse(toQt(centre), radius, radius);
    return path;
}

Point undeformed(Point p, const Box& box, const Box& grid)
{
    const Point cell = box.cell(p);
    return grid.position(cell.x, cell.y);
}

QPainterPath strokeOutline(const Stroke& stroke)
{
    if (stroke.points.empty())
        return {};
    if (std::ranges::all_of(stroke.points, [&](Point p) { return p == stroke.points.front(); }))
        return ring(stroke.points.front(), stroke.radius);
    if (stroke.points.size() > 300) // merging its outline would stall the window
        return through(stroke.points);
    const QPen pen(Qt::black, 2 * stroke.radius, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    // Curves are flattened to whole units, so the path is merged at a larger scale.
    const QTransform larger = QTransform::fromScale(8, 8);
    return larger.inverted().map(
        larger.map(QPainterPathStroker(pen).createStroke(through(stroke.points))).simplified());
}

} // namespace

QPainterPath outlineOf(const Shape& shape)
{
    return std::visit(
        Overloaded{[](const Everywhere&) { return QPainterPath(); },
                   [](const Disc& disc) { return ring(disc.centre, disc.radius); },
                   [](const Rectangle& box) {
                       QPainterPath path;
                       path.addRect(box.centre.x - box.width / 2, box.centre.y - box.height / 2,
                                    box.width, box.height);
                       return path;
                   },
                   [](const Picture& picture) {
                       return outlineOf(Rectangle{picture.centre, picture.width, picture.height});
                   },
                   [](const Stroke& stroke) { return strokeOutline(stroke); },
                   [](const Polygon& polygon) {
                       QPainterPath path = through(polygon.points);
                       path.closeSubpath();
                       return path;
                   }},
        shape);
}

QPainterPath outlineOf(const Command& command)
{
    return std::visit(
        Overloaded{[](const Paint& paint) { return outlineOf(paint.shape); },
                   [](const RemoveAtom& removal) { return ring(removal.at, atomRadius); },
                   [](const InsertDislocations& pair) { return lineOutline(pair.from, pair.to); },
                   [](const auto&) { return QPainterPath(); }},
        command);
}

QPainterPath outlineOf(const Grain& grain, const Analysis& analysis, const Box& grid)
{
    QPainterPath path = ring(undeformed(grain.centre, analysis.box, grid), atomRadius / 2);
    for (const Boundary& boundary : analysis.boundaries)
        if (boundary.grains[0] == grain.id || boundary.grains[1] == grain.id)
            for (const auto& [from, to] : boundary.segments)
                path.addPath(through(
                    {undeformed(from, analysis.box, grid), undeformed(to, analysis.box, grid)}));
    return path;
}

QPainterPath outlineOf(const Dislocation& dislocation, const Analysis& analysis, const Box& grid)
{
    return ring(undeformed(dislocation.position, analysis.box, grid), 2.5 * atomRadius);
}

QPainterPath crackPaths(const Analysis& analysis, const Box& grid)
{
    QPainterPath path;
    for (const Crack& crack : analysis.cracks) {
        std::vector<Point> points;
        points.reserve(crack.path.size());
        for (const Point point : crack.path)
            points.push_back(undeformed(point, analysis.box, grid));
        path.addPath(through(points));
        if (!crack.endless)
            for (const Point tip : {points.front(), points.back()})
                path.addPath(ring(tip, atomRadius));
    }
    return path;
}

QPainterPath lineOutline(Point from, Point to)
{
    QPainterPath path = through({from, to});
    path.addPath(ring(from, atomRadius / 2));
    path.addPath(ring(to, atomRadius / 2));
    return path;
}

} // namespace pfc
