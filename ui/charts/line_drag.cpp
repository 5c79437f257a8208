#include "ui/charts/line_drag.h"

#include "ui/charts/chart_widget.h"

#include <QKeyEvent>
#include <QMouseEvent>
#include <algorithm>

namespace pfc {

LineDrag::LineDrag(ChartWidget& chart) : QObject(&chart), chart_(chart)
{
    chart.installEventFilter(this);
    chart.viewport()->installEventFilter(this);
}

void LineDrag::setOn(bool on)
{
    if (std::exchange(on_, on) == on)
        return;
    heights_ = {0.04, 0.04};
    chart_.setFocusPolicy(on ? Qt::StrongFocus : Qt::NoFocus);
    chart_.viewport()->setCursor(on ? Qt::SizeVerCursor : Qt::ArrowCursor);
}

bool LineDrag::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (on_ && (type == QEvent::MouseButtonPress || type == QEvent::MouseMove)) {
        const auto* mouse = static_cast<QMouseEvent*>(event);
        if (!(mouse->buttons() & Qt::LeftButton))
            return false;
        const QRectF& area = chart_.chartLayout().area;
        if (type == QEvent::MouseButtonPress)
            held_ = mouse->position().x() < area.center().x() ? 0 : 1;
        heights_[held_] = (area.bottom() - mouse->position().y()) / area.height();
    } else if (on_ && type == QEvent::KeyPress) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        const int up = (key == Qt::Key_Up) - (key == Qt::Key_Down);
        const int tilt = (key == Qt::Key_Right) - (key == Qt::Key_Left);
        if (up == 0 && tilt == 0)
            return false;
        heights_[0] += 0.01 * (up + tilt);
        heights_[1] += 0.01 * (up - tilt);
    } else {
        return false;
    }
    for (double& height : heights_)
        height = std::clamp(height, 0.0, 1.0);
    Q_EMIT moved();
    return true;
}

} // namespace pfc
