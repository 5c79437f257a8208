// The viewer's mouse and keys.
#include "ui/viewer/viewer.h"

#include <QGuiApplication>
#include <QMouseEvent>

#include <algorithm>
#include <utility>

namespace pfc {

const Pane* Viewer::activePane() const
{
    if (drag_ != Drag::None)
        return dragPane_ < panes_.size() ? &panes_[dragPane_] : nullptr;
    const auto under = std::ranges::find_if(panes_, [this](const Pane& pane) {
        return pointer_ && pane.area.contains(pointer_->toPoint());
    });
    return under == panes_.end() ? nullptr : &*under;
}

std::optional<Point> Viewer::shapePoint() const
{
    const Pane* pane = activePane();
    if (!pane || !pointer_ || !pane->layer.inRealSpace())
        return std::nullopt;
    const QPointF at = pane->shapeToPixel().inverted().map(*pointer_);
    // Rounded, to keep saved scenes readable.
    const auto rounded = [](double value) { return std::round(100 * value) / 100; };
    return Point{rounded(at.x()), pane->layer.isCurve() ? 0 : rounded(at.y())};
}

void Viewer::movePointer(std::optional<QPointF> pixel)
{
    const std::optional<QPointF> from = std::exchange(pointer_, pixel);
    if (drag_ == Drag::Turn && from && pixel)
        turn(*pixel - *from);
    else if (drag_ == Drag::Pan && from && pixel)
        moveCamera([&](const Camera& camera, QPointF) { return camera.panned(*pixel - *from); });
    else if (const std::optional<Point> at = shapePoint(); at && drag_ == Drag::Tool)
        handler_->drag(*at);
    update();
    Q_EMIT readoutChanged();
}

void Viewer::moveCamera(const std::function<Camera(const Camera&, QPointF)>& move)
{
    const Pane* pane = activePane();
    const bool underPointer = pane && pointer_ && pane->layer.inRealSpace();
    if (!underPointer) {
        const auto real =
            std::ranges::find_if(panes_, [](const Pane& each) { return each.layer.inRealSpace(); });
        if (real == panes_.end())
            return;
        pane = &*real;
    }
    // From the viewpoint, not from the picture, which may be a frame behind.
    const Camera camera = cameraFor(pane->layer, pane->area.size(), viewpoint_);
    const QPointF pivot =
        underPointer ? *pointer_ - pane->area.topLeft() : QRectF({}, camera.size).center();
    setViewpoint(viewpointOf(move(camera, pivot), *pane));
}

bool Viewer::isOnSpheres() const
{
    const Pane* pane = activePane();
    return pane && pane->layer.view->draw;
}

void Viewer::turn(QPointF pixels, double zoom)
{
    SliceView depth = settings_.depth;
    depth.yaw = std::remainder(depth.yaw + 0.4 * pixels.x(), 360);
    depth.pitch = std::clamp(depth.pitch + 0.4 * pixels.y(), -90.0, 90.0);
    depth.zoom = std::clamp(depth.zoom * zoom, 0.5, 20.0);
    Q_EMIT turned(depth);
}

void Viewer::zoomBy(double factor)
{
    if (isOnSpheres())
        return turn({}, factor);
    const Viewpoint old = viewpoint_;
    moveCamera([=](const Camera& camera, QPointF pivot) { return camera.zoomed(factor, pivot); });
    if (viewpoint_.zoom == old.zoom) // at a limit, it must not drift
        setViewpoint(old);
    else if (factor < 1 && viewpoint_.zoom <= 1)
        setViewpoint({viewpoint_.zoom});
}

void Viewer::beginDrag(bool withTool)
{
    if (isOnSpheres() && drag_ == Drag::None) {
        dragPane_ = static_cast<std::size_t>(activePane() - panes_.data());
        drag_ = Drag::Turn;
        setCursor(Qt::ClosedHandCursor);
    }
    const std::optional<Point> at = shapePoint();
    if (!at || drag_ != Drag::None)
        return;
    dragPane_ = static_cast<std::size_t>(activePane() - panes_.data());
    if (withTool && handler_ && !handler_->pans() && !activePane()->isUnchangedRun) {
        drag_ = Drag::Tool;
        handler_->unitsInAPixel = 1 / activePane()->camera.scale;
        handler_->press(*at);
    } else {
        drag_ = Drag::Pan;
        setCursor(Qt::ClosedHandCursor);
    }
}

void Viewer::endDrag()
{
    if (drag_ == Drag::Turn) {
        drag_ = Drag::None;
        redraw(); // with the newest atoms
    }
    if (const std::optional<Point> at = shapePoint(); at && drag_ == Drag::Tool)
        handler_->release(*at);
    drag_ = Drag::None;
    setCursor(handler_ ? handler_->cursor() : QCursor());
    update();
}

void Viewer::mousePressEvent(QMouseEvent* event)
{
    movePointer(event->position());
    beginDrag(event->button() == Qt::LeftButton);
}

void Viewer::mouseMoveEvent(QMouseEvent* event)
{
    movePointer(event->position());
}

void Viewer::mouseReleaseEvent(QMouseEvent* event)
{
    movePointer(event->position());
    if (event->buttons() == Qt::NoButton)
        endDrag();
}

void Viewer::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (!handler_ || event->button() != Qt::LeftButton || !handler_->finish())
        mousePressEvent(event);
    update();
}

void Viewer::wheelEvent(QWheelEvent* event)
{
    pointer_ = event->position();
    zoomBy(std::pow(1.25, event->angleDelta().y() / 120.0));
}

void Viewer::leaveEvent(QEvent* /*event*/)
{
    if (drag_ == Drag::None)
        movePointer(std::nullopt);
}

void Viewer::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const QPointF arrow((key == Qt::Key_Right) - (key == Qt::Key_Left),
                        (key == Qt::Key_Down) - (key == Qt::Key_Up));
    const bool enter = key == Qt::Key_Return || key == Qt::Key_Enter;
    if (key == Qt::Key_Escape && handler_ && handler_->cancel()) {
        drag_ = Drag::None;
        update();
    } else if ((key == Qt::Key_Delete || key == Qt::Key_Backspace) && handler_) {
        handler_->erase();
    } else if (!arrow.isNull() && event->modifiers() & Qt::AltModifier) {
        turn(12.5 * arrow);
    } else if (!arrow.isNull() && event->modifiers() & Qt::ControlModifier) {
        moveCamera([&](const Camera& camera, QPointF) { return camera.panned(-40 * arrow); });
    } else if ((!arrow.isNull() || enter) && !panes_.empty()) {
        if (!pointer_)
            pointer_ = panes_.front().area.center();
        if (enter && handler_ && handler_->finish())
            return;
        if (enter || event->modifiers() & Qt::ShiftModifier)
            beginDrag(true);
        const QPointF to = *pointer_ + 8 * arrow;
        movePointer(QPointF(std::clamp(to.x(), 0.0, width() - 1.0),
                            std::clamp(to.y(), 0.0, height() - 1.0)));
        if (enter)
            endDrag();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void Viewer::keyReleaseEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Shift && QGuiApplication::mouseButtons() == Qt::NoButton)
        endDrag();
    QWidget::keyReleaseEvent(event);
}

} // namespace pfc
