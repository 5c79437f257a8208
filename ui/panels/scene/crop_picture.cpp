#include "ui/panels/scene/crop_picture.h"

#include <QMouseEvent>
#include <QPainter>

namespace pfc {

void CropPicture::setFile(const QImage& picture, QSize pixels)
{
    picture_ = picture;
    pixels_ = pixels;
    setCursor(pixels.isEmpty() ? Qt::ArrowCursor : Qt::CrossCursor);
    update();
}

void CropPicture::setPart(std::optional<QRect> part)
{
    part_ = part;
    update();
}

QRectF CropPicture::frame() const
{
    QRectF frame({}, QSizeF(picture_.size()).scaled(size(), Qt::KeepAspectRatio));
    frame.moveCenter(QRectF(rect()).center());
    return frame;
}

void CropPicture::paintEvent(QPaintEvent* /*event*/)
{
    if (picture_.isNull())
        return;
    QPainter painter(this);
    const QRectF whole = frame();
    painter.fillRect(whole, Qt::white); // behind what is transparent
    painter.drawImage(whole, picture_.scaled((whole.size() * devicePixelRatio()).toSize(),
                                             Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    if (!part_ || pixels_.isEmpty())
        return;
    const QRectF kept =
        QTransform::fromScale(whole.width() / pixels_.width(), whole.height() / pixels_.height())
            .mapRect(QRectF(*part_))
            .translated(whole.topLeft());
    painter.setPen(QPen(palette().highlight(), 2));
    painter.drawRect(kept);
    painter.setClipRegion(QRegion(whole.toAlignedRect()) - kept.toRect());
    painter.fillRect(whole, QColor(0, 0, 0, 150));
}

void CropPicture::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton && !pixels_.isEmpty())
        pressed_ = event->position();
}

void CropPicture::mouseMoveEvent(QMouseEvent* event)
{
    if (!pressed_)
        return;
    const QRectF whole = frame();
    const QRectF drawn = QRectF(*pressed_, event->position()).normalized() & whole;
    const QRect part =
        QTransform::fromScale(pixels_.width() / whole.width(), pixels_.height() / whole.height())
            .mapRect(drawn.translated(-whole.topLeft()))
            .toRect() &
        QRect({0, 0}, pixels_);
    const bool isClick = std::min(drawn.width(), drawn.height()) < 4 || part.isEmpty();
    setPart(isClick ? std::nullopt : std::optional(part));
}

void CropPicture::mouseReleaseEvent(QMouseEvent* event)
{
    mouseMoveEvent(event);
    if (std::exchange(pressed_, std::nullopt))
        Q_EMIT cropped();
}

} // namespace pfc
