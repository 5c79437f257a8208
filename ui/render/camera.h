#pragma once

#include "core/grid/box.h"

#include <QPointF>
#include <QPolygonF>
#include <QSizeF>

namespace pfc {

/// Maps positions (y up) to the logical pixels of a pane (y down).
struct Camera {
    QSizeF size;      ///< of the pane
    Point centre;     ///< the position in its middle
    double scale = 1; ///< pixels a unit of length

    /// Shows the whole box, with at least `margin` pixels round it.
    static Camera fitted(const Box& box, QSizeF size, double margin = 0);

    QPointF toPixel(Point p) const
    {
        return {size.width() / 2 + scale * (p.x - centre.x),
                size.height() / 2 - scale * (p.y - centre.y)};
    }
    Point toPosition(QPointF pixel) const
    {
        return {centre.x + (pixel.x() - size.width() / 2) / scale,
                centre.y - (pixel.y() - size.height() / 2) / scale};
    }

    /// Magnified by `factor`, with what lies under `pixel` kept there.
    Camera zoomed(double factor, QPointF pixel) const;
    /// With the picture dragged by `shift` pixels.
    Camera panned(QPointF shift) const;
    /// The corners of the box, anticlockwise from the origin.
    QPolygonF outline(const Box& box) const;

    bool operator==(const Camera&) const = default;
};

} // namespace pfc
