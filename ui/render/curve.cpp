#include "ui/render/curve.h"

#include "core/analysis/fields/fields.h"
#include "ui/render/layer.h"
#include "ui/render/overlays.h"
#include "ui/render/ticks.h"

#include <QPainter>

#include <algorithm>

namespace pfc {
namespace {

/// The lowest and highest value between two positions.
ValueRange extremes(const Field& field, const Box& box, double from, double to)
{
    const double first = valueAt(field, box, {from, 0});
    const double last = valueAt(field, box, {to, 0});
    ValueRange range{std::min(first, last), std::max(first, last)};
    const double dx = box.width() / field.nx();
    for (int i = static_cast<int>(std::ceil(from / dx)); i * dx < to; ++i) {
        range.low = std::min<double>(range.low, field.periodic(i, 0));
        range.high = std::max<double>(range.high, field.periodic(i, 0));
    }
    return range;
}

void drawAxis(QPainter& painter, const Layer& layer, const QRectF& plot, QColor ink,
              QColor background)
{
    background.setAlpha(225);
    QFont font = painter.font();
    font.setPixelSize(12);
    painter.setFont(font);
    QColor faint = ink;
    faint.setAlpha(45);
    for (const Tick& tick : ticksOf(layer, std::clamp(qRound(plot.height() / 60), 3, 8))) {
        const double y = plot.bottom() - tick.fraction * plot.height();
        painter.setPen(faint);
        painter.drawLine(QPointF(plot.left(), y), QPointF(plot.right(), y));
        const QRectF label(plot.left(), y - 9,
                           QFontMetricsF(font).horizontalAdvance(tick.text) + 10, 18);
        painter.fillRect(label, background);
        painter.setPen(ink);
        painter.drawText(label, Qt::AlignCenter, tick.text);
    }
    painter.drawText(
        QRectF(plot.left(), 0, plot.width() - 8, plot.top()), Qt::AlignRight | Qt::AlignVCenter,
        textOf(layer.view->title) + QStringLiteral("  ") + QString::fromUtf8(layer.view->symbol));
}

} // namespace

void drawCurve(QImage& image, const Layer& layer, const Camera& camera, const QColor& background)
{
    const double left = std::max(camera.toPixel({0, 0}).x(), 0.0);
    const double right = std::min(camera.toPixel({layer.box.width(), 0}).x(), camera.size.width());
    if (right <= left)
        return;
    const double margin = std::min(44.0, camera.size.height() / 5);
    const QRectF plot(left, margin, right - left, camera.size.height() - 2 * margin);
    const auto yOf = [&](double value) {
        const double fraction = (value - layer.range.low) / layer.range.span();
        return plot.bottom() - std::clamp(fraction, -1.0, 2.0) * plot.height();
    };

    QPainter painter(&image);
    honourPixelRatio(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    const bool dark = background.lightness() < 128;
    const QColor line = QColor::fromRgb(colourAt(ColourMap::Glow, dark ? 0.68 : 0.36));
    QColor area = line;
    area.setAlpha(45);

    // Each column of pixels gets a bar over the values in it and just beside it. That is a smooth
    // line where the curve is resolved, and a band without aliasing where it is not.
    const double column = 1 / image.devicePixelRatio();
    constexpr double halfLine = 0.8;
    for (int n = qRound(left / column); n < qRound(right / column); ++n) {
        const double x = n * column;
        const auto positionAt = [&](double pixel) { return camera.toPosition({pixel, 0}).x; };
        const ValueRange values =
            extremes(*layer.field, layer.box, positionAt(x + column / 2 - halfLine),
                     positionAt(x + column / 2 + halfLine));
        const double top = yOf(values.high) - halfLine;
        const double bottom = yOf(values.low) + halfLine;
        painter.fillRect(QRectF(x, bottom, column, std::max(plot.bottom() - bottom, 0.0)), area);
        painter.fillRect(QRectF(x, top, column, bottom - top), line);
    }
    drawAxis(painter, layer, plot, dark ? QColor(225, 228, 235) : QColor(40, 44, 52), background);
}

} // namespace pfc
