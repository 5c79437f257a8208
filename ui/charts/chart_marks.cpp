#include "ui/charts/chart_marks.h"

#include "ui/style/theme.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace pfc {
namespace {

double fontHeight(const QPainter& painter)
{
    return QFontMetricsF(painter.font()).height();
}

void drawSymbol(QPainter& painter, const Curve& curve, QPointF at, const QPalette& palette)
{
    const double size = 0.24 * fontHeight(painter);
    const QColor colour = curveColour(curve.colour, palette);
    if (curve.mark == Mark::Ring) {
        painter.setBrush(Qt::NoBrush);
        for (const auto& [role, width] :
             {std::pair(QPalette::Base, 1.3), std::pair(QPalette::Text, 0.65)}) {
            painter.setPen(QPen(palette.color(role), width * size));
            painter.drawEllipse(at, 1.6 * size, 1.6 * size);
        }
        return;
    }
    painter.setPen(QPen(palette.color(QPalette::Base), 0.7));
    painter.setBrush(colour);
    // Corners, and the angle of the first in degrees.
    constexpr std::array<std::pair<int, int>, 5> shapes{
        {{16, 0}, {4, 45}, {3, -90}, {4, 0}, {3, 90}}};
    const auto [corners, turn] =
        shapes[static_cast<std::size_t>(std::max(curve.colour, 0)) % shapes.size()];
    QPolygonF shape;
    for (int k = 0; k < corners; ++k) {
        const double angle = (turn + 360.0 * k / corners) * std::numbers::pi / 180;
        shape << at + size * (1 + 1.4 / corners) * QPointF(std::cos(angle), std::sin(angle));
    }
    painter.drawPolygon(shape);
}

void drawPoints(QPainter& painter, const Curve& curve, const ChartLayout& layout,
                const QPalette& palette)
{
    const QPointF cap(0.2 * fontHeight(painter), 0);
    for (qsizetype k = 0; k < curve.points.size(); ++k) {
        const QPointF point = curve.points[k];
        if (!layout.shows(point))
            continue;
        if (const double error = curve.errors.value(k); error > 0) {
            const QPointF top =
                layout.toPixel({point.x(), std::min(point.y() + error, layout.y.high)});
            const QPointF bottom =
                layout.toPixel({point.x(), std::max(point.y() - error, layout.y.low)});
            painter.setPen(QPen(curveColour(curve.colour, palette), 1.2));
            painter.drawLines({QLineF(top, bottom), QLineF(top - cap, top + cap),
                               QLineF(bottom - cap, bottom + cap)});
        }
        if (curve.mark == Mark::Points || curve.mark == Mark::Ring)
            drawSymbol(painter, curve, layout.toPixel(point), palette);
    }
}

/// Clipped here, since SVG output ignores the painter's clip before Qt 6.5.
QPointF pixelWithin(const ChartLayout& layout, QPointF value)
{
    const QPointF pixel = layout.toPixel(value);
    return {std::clamp(pixel.x(), layout.area.left(), layout.area.right()),
            std::clamp(pixel.y(), layout.area.top(), layout.area.bottom())};
}

void drawBand(QPainter& painter, const Curve& curve, const ChartLayout& layout,
              const QPalette& palette)
{
    QPolygonF outline;
    for (qsizetype k = 0; k < curve.errors.size(); ++k) {
        const QPointF point = curve.points.value(k);
        if (!std::isfinite(layout.x.fraction(point.x()) +
                           layout.y.fraction(point.y() + curve.errors[k])))
            continue;
        outline.append(pixelWithin(layout, {point.x(), point.y() + curve.errors[k]}));
        outline.prepend(
            pixelWithin(layout, {point.x(), std::max(point.y() - curve.errors[k], layout.y.low)}));
    }
    QColor colour = curveColour(curve.colour, palette);
    colour.setAlphaF(0.25F);
    painter.setBrush(colour);
    painter.drawPolygon(outline, Qt::WindingFill);
}

void drawNote(QPainter& painter, const Note& note, const ChartLayout& layout)
{
    if (!layout.shows(note.at))
        return;
    QPointF at = layout.toPixel(note.at);
    painter.save();
    const auto sizeNow = [&] {
        return QFontMetricsF(painter.font()).size(0, note.text) + QSizeF(4, 0);
    };
    const double room = note.towards ? layout.area.height() : layout.area.width();
    for (QFont font = painter.font(); sizeNow().width() > room && font.pixelSize() > 6;
         painter.setFont(font))
        font.setPixelSize(font.pixelSize() - 1);
    const QSizeF size = sizeNow();
    if (note.towards) {
        painter.translate(at);
        painter.rotate(-QLineF(at, layout.toPixel(*note.towards)).angle());
    } else {
        at.setX(std::max(std::min(at.x(), layout.area.right() - size.width() / 2),
                         layout.area.left() + size.width() / 2));
        painter.translate(at);
    }
    painter.drawText(QRectF({-size.width() / 2, -size.height() / 2}, size), Qt::AlignCenter,
                     note.text);
    painter.restore();
}

/// The corner of the plot in which a box hides the least.
QRectF emptiestCorner(QSizeF size, const ChartData& data, const ChartLayout& layout)
{
    const QRectF area = layout.area.adjusted(4, 4, -4, -4);
    const double right = area.right() - size.width();
    const double bottom = area.bottom() - size.height();
    const std::array corners{QRectF({right, area.top()}, size), QRectF(area.topLeft(), size),
                             QRectF({right, bottom}, size), QRectF({area.left(), bottom}, size)};
    return std::ranges::min(corners, {}, [&](const QRectF& corner) {
        const auto hides = [&](QPointF point) {
            return layout.shows(point) && corner.contains(layout.toPixel(point));
        };
        double hidden = 0;
        for (const Curve& curve : data.curves)
            if (!curve.points.empty())
                hidden += static_cast<double>(std::ranges::count_if(curve.points, hides)) /
                          static_cast<double>(curve.points.size());
        for (const Curve& curve : data.curves) // bars reach down to the axis
            hidden += curve.mark == Mark::Bars && corner.bottom() > area.center().y() ? 1 : 0;
        for (const Note& note : data.notes)
            hidden += hides(note.at) ? 1 : 0;
        return hidden;
    });
}

void drawLegend(QPainter& painter, const ChartData& data, const ChartLayout& layout,
                const QPalette& palette)
{
    QList<const Curve*> named;
    double width = 0;
    for (const Curve& curve : data.curves) {
        if (!curve.name.isEmpty() && !curve.points.empty()) {
            named << &curve;
            width = std::max(width, QFontMetricsF(painter.font()).horizontalAdvance(curve.name));
        }
    }
    if (named.empty())
        return;
    // In a small plot its type shrinks, and then its names are cut short.
    const double shrink =
        std::clamp(std::min(0.7 * layout.area.width() / (width + 2.2 * fontHeight(painter)),
                            0.45 * layout.area.height() /
                                (fontHeight(painter) * static_cast<double>(named.size()))),
                   0.65, 1.0);
    painter.save();
    QFont font = painter.font();
    if (shrink < 1)
        font.setPixelSize(qRound(shrink * QFontInfo(font).pixelSize()));
    painter.setFont(font);
    const QFontMetricsF metrics(font);
    const double line = metrics.height();
    width = std::min(1.05 * shrink * width + 1, layout.area.width() - 2.2 * line - 8);
    const QRectF box = emptiestCorner(
        {width + 2.2 * line, line * static_cast<double>(named.size()) + 4}, data, layout);
    QColor plate = palette.color(QPalette::Base);
    plate.setAlphaF(0.75F);
    painter.fillRect(box, plate);
    QRectF row(box.left() + 0.3 * line, box.top() + 2, box.width(), line);
    for (const Curve* curve : named) {
        const QPointF left(row.left(), row.center().y());
        if (isLine(curve->mark)) {
            painter.setPen(penOf(*curve, palette, line));
            painter.drawLine(left, left + QPointF(1.3 * line, 0));
        } else {
            drawSymbol(painter, *curve, left + QPointF(0.65 * line, 0), palette);
        }
        painter.setPen(palette.color(QPalette::Text));
        painter.drawText(row.translated(1.65 * line, 0), Qt::AlignVCenter,
                         metrics.elidedText(curve->name, Qt::ElideRight, width + 0.25 * line));
        row.translate(0, line);
    }
    painter.restore();
}

void drawTitles(QPainter& painter, const ChartData& data, const QRectF& area)
{
    const double line = fontHeight(painter);
    constexpr int centred = Qt::AlignCenter | Qt::TextDontClip;
    painter.drawText(QRectF(area.left(), area.bottom() + 1.6 * line, area.width(), line), centred,
                     data.x.label);
    painter.save();
    painter.translate(3, area.bottom());
    painter.rotate(-90);
    // A long label may use the margins above and below the plot. Beyond that, its type shrinks.
    for (QFont font = painter.font();
         font.pixelSize() > 8 &&
         QFontMetricsF(font).horizontalAdvance(data.y.label) > area.height() + 3 * line;
         painter.setFont(font))
        font.setPixelSize(font.pixelSize() - 1);
    const double overhang = std::max(
        0.0, (QFontMetricsF(painter.font()).horizontalAdvance(data.y.label) - area.height()) / 2 -
                 0.5 * line);
    painter.drawText(QRectF(-overhang, 0, area.height(), line), centred, data.y.label);
    painter.restore();

    painter.save();
    QFont bold = painter.font();
    bold.setBold(true);
    painter.setFont(bold);
    painter.drawText(QRectF(area.left(), 0, area.width(), 2.4 * line), centred, data.title);
    painter.restore();
}

void drawSecondAxes(QPainter& painter, const ChartData& data, const ChartLayout& layout)
{
    const double line = fontHeight(painter);
    const QRectF& area = layout.area;
    constexpr int centred = Qt::AlignCenter | Qt::TextDontClip;
    for (const Tick& tick : layout.topTicks) {
        const double x = area.left() + tick.fraction * area.width();
        painter.drawLine(QPointF(x, area.top()), QPointF(x, area.top() + 4));
        painter.drawText(QRectF(x, area.top() - 1.1 * line, 0, line), centred, tick.text);
    }
    for (const Tick& tick : layout.rightTicks) {
        const double y = area.bottom() - tick.fraction * area.height();
        painter.drawLine(QPointF(area.right() - 4, y), QPointF(area.right(), y));
        painter.drawText(QRectF(area.right() + 4, y, 0, 0), Qt::AlignVCenter | Qt::TextDontClip,
                         tick.text);
    }
    if (data.top)
        painter.drawText(QRectF(area.left(), area.top() - 2.2 * line, area.width(), line), centred,
                         data.top->label);
    if (data.right) {
        painter.save();
        painter.translate(layout.rightLabelAt, area.bottom());
        painter.rotate(-90);
        painter.drawText(QRectF(0, 0, area.height(), line), centred, data.right->label);
        painter.restore();
    }
}

} // namespace

bool isLine(Mark mark)
{
    return mark == Mark::Line || mark == Mark::Dashed || mark == Mark::Dotted ||
           mark == Mark::Faded;
}

QPen penOf(const Curve& curve, const QPalette& palette, double fontHeight)
{
    QColor colour = curveColour(curve.colour, palette);
    if (curve.mark == Mark::Faded)
        colour = mixed(palette.color(QPalette::Base), colour, 0.42);
    const Qt::PenStyle style = curve.mark == Mark::Dashed   ? Qt::DashLine
                               : curve.mark == Mark::Dotted ? Qt::DotLine
                                                            : Qt::SolidLine;
    return {colour, fontHeight * (style == Qt::SolidLine ? 0.125 : 0.09), style, Qt::FlatCap,
            Qt::BevelJoin};
}

void drawGround(QPainter& painter, const ChartData& data, const ChartLayout& layout,
                const QPalette& palette)
{
    painter.setPen(Qt::NoPen);
    for (const Area& area : data.areas) {
        QPolygonF outline;
        for (const QPointF point : area.outline)
            outline << pixelWithin(layout, point);
        painter.setBrush(
            mixed(palette.color(QPalette::Base), curveColour(area.colour, palette), 0.3));
        painter.drawPolygon(outline);
        if (area.hatched) {
            painter.setBrush(
                {mixed(palette.color(QPalette::Base), curveColour(area.colour, palette), 0.6),
                 Qt::BDiagPattern});
            painter.drawPolygon(outline);
        }
    }
    for (const Curve& curve : data.curves) {
        if (isLine(curve.mark) && !curve.errors.empty())
            drawBand(painter, curve, layout, palette);
        if (curve.mark != Mark::Bars)
            continue;
        const double half = curve.points.size() > 1
                                ? 0.45 * (curve.points[1].x() - curve.points[0].x())
                                : 0.05 * (layout.x.high - layout.x.low);
        painter.setBrush(curveColour(curve.colour, palette));
        for (const QPointF point : curve.points)
            if (layout.shows(point))
                painter.drawRect(
                    QRectF(layout.toPixel({point.x() - half, point.y()}),
                           layout.toPixel({point.x() + half, std::max(layout.y.low, 0.0)}))
                        .normalized()
                        .intersected(layout.area));
    }
}

void drawMarks(QPainter& painter, const ChartData& data, const ChartLayout& layout,
               const QPalette& palette)
{
    painter.setPen(palette.color(QPalette::Text));
    drawTitles(painter, data, layout.area);
    drawSecondAxes(painter, data, layout);
    for (const Note& note : data.notes)
        drawNote(painter, note, layout);
    if (data.message.isEmpty())
        drawLegend(painter, data, layout, palette);
    for (const Curve& curve : data.curves)
        if (!isLine(curve.mark))
            drawPoints(painter, curve, layout, palette);
    painter.setPen(palette.color(QPalette::PlaceholderText));
    painter.drawText(layout.caption, Qt::TextWordWrap, data.caption);
    painter.drawText(layout.area.adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     data.message);
}

} // namespace pfc
