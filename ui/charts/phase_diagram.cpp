#include "ui/charts/phase_diagram.h"

#include "ui/charts/plot.h"
#include "ui/render/ticks.h"

#include <QMouseEvent>

namespace pfc {
namespace {

/// A window that shows the model's point among the phases around it.
QRectF phaseWindowFor(const Model& model)
{
    const double depth = std::max(model.r > -0.45 ? 0.55 : 1.15, -1.1 * model.r);
    const double reach = std::max(0.42 + 0.42 * depth, 1.1 * std::abs(model.psi0));
    const bool negative = model.psi0 < -0.02;
    return {QPointF(negative ? -reach : -0.03, -depth),
            QPointF(negative ? 0.03 : reach, std::max(0.06, model.r + 0.06))};
}

} // namespace
namespace {

/// All that the marker can reach.
const QRectF wholePlane(QPointF(-1.2, -1.5), QPointF(1.2, 0.4));

} // namespace

PhaseDiagram::PhaseDiagram(QWidget* parent) : ChartWidget(parent)
{
    setAccessibleName(tr("Phase diagram"));
    setToolTip(tr("Drag the ring to change ψ₀ and r. Scroll to zoom, and drag with the right "
                  "button to pan."));
    setFocusPolicy(Qt::StrongFocus);
    viewport()->setCursor(Qt::PointingHandCursor);
}

void PhaseDiagram::refresh(const PlotInput& input)
{
    const QPointF marker(input.model.psi0, input.model.r);
    if (window_.isEmpty() || (marker != marker_ && !dragging_ && !window_.contains(marker)))
        window_ = phaseWindowFor(input.model);
    marker_ = marker;
    PlotInput framed = input;
    framed.phaseWindow = window_;
    setData(chartOf("phase-diagram", framed));
}

void PhaseDiagram::refit()
{
    window_ = {};
    Q_EMIT windowChanged();
}

void PhaseDiagram::dragTo(QPointF value)
{
    const double grain = roundBelow(window_.width() / 500);
    const auto tidy = [grain](double v, double low, double high) {
        return std::round(std::clamp(v, low + grain, high - grain) / grain) / std::round(1 / grain);
    };
    if (!window_.isEmpty())
        Q_EMIT dragged(tidy(value.x(), window_.left(), window_.right()),
                       tidy(value.y(), window_.top(), window_.bottom()));
}

void PhaseDiagram::setWindow(QRectF window)
{
    window.setSize(window.size().boundedTo(wholePlane.size()));
    window.moveLeft(
        std::max(wholePlane.left(), std::min(window.left(), wholePlane.right() - window.width())));
    window.moveTop(
        std::max(wholePlane.top(), std::min(window.top(), wholePlane.bottom() - window.height())));
    window_ = window;
    Q_EMIT windowChanged();
}

void PhaseDiagram::zoom(double factor, QPointF about)
{
    if (window_.width() / factor > 0.02)
        setWindow({about + (window_.topLeft() - about) / factor, window_.size() / factor});
}

void PhaseDiagram::mousePressEvent(QMouseEvent* event)
{
    lastPixel_ = event->position();
    if (event->button() != Qt::LeftButton ||
        !chartLayout().area.adjusted(-8, -8, 8, 8).contains(lastPixel_))
        return;
    dragging_ = true;
    Q_EMIT dragStarted();
    dragTo(chartLayout().toValue(lastPixel_));
}

void PhaseDiagram::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton)
        mousePressEvent(event);
    else
        refit();
}

void PhaseDiagram::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF value = chartLayout().toValue(event->position());
    if (dragging_)
        dragTo(value);
    else if (event->buttons() & (Qt::RightButton | Qt::MiddleButton))
        setWindow(window_.translated(chartLayout().toValue(lastPixel_) - value));
    lastPixel_ = event->position();
}

void PhaseDiagram::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    dragging_ = false;
}

void PhaseDiagram::wheelEvent(QWheelEvent* event)
{
    zoom(std::pow(1.25, event->angleDelta().y() / 120.0), chartLayout().toValue(event->position()));
}

void PhaseDiagram::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const QPointF arrow((key == Qt::Key_Right) - (key == Qt::Key_Left),
                        (key == Qt::Key_Up) - (key == Qt::Key_Down));
    if (!arrow.isNull()) {
        if (!event->isAutoRepeat())
            Q_EMIT dragStarted();
        dragTo(marker_ + roundBelow(window_.width() / 100) * arrow);
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoom(key == Qt::Key_Minus ? 0.8 : 1.25, marker_);
    } else if (key == Qt::Key_Home) {
        refit();
    } else {
        event->ignore();
    }
}

} // namespace pfc
