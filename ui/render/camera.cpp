#include "ui/render/camera.h"

#include <algorithm>

namespace pfc {

Camera Camera::fitted(const Box& box, QSizeF size, double margin)
{
    const double across = box.width() + std::abs(box.shear) * box.height();
    const double byWidth = std::max(size.width() - 2 * margin, 1.0) / across;
    const double byHeight =
        std::max(size.height() - 2 * margin, 1.0) / box.extent().y; // endless for one row
    return {size, box.position(box.nx / 2.0, box.ny / 2.0), std::min(byWidth, byHeight)};
}

Camera Camera::zoomed(double factor, QPointF pixel) const
{
    const Point fixed = toPosition(pixel);
    return {size, fixed + (1 / factor) * (centre - fixed), scale * factor};
}

Camera Camera::panned(QPointF shift) const
{
    return {size, centre - (1 / scale) * Point{shift.x(), -shift.y()}, scale};
}

QPolygonF Camera::outline(const Box& box) const
{
    return {toPixel(box.position(0, 0)), toPixel(box.position(box.nx, 0)),
            toPixel(box.position(box.nx, box.ny)), toPixel(box.position(0, box.ny))};
}

} // namespace pfc
