#include "ui/classroom/spotlight.h"

#include "ui/style/theme.h"

#include <QEvent>
#include <QPainter>

namespace pfc {

Spotlight::Spotlight(QWidget* window) : QWidget(window)
{
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
}

void Spotlight::pointAt(QWidget* target)
{
    target_ = target;
    // It moves with any of its ancestors.
    for (QWidget* widget = target; widget && widget != parentWidget();
         widget = widget->parentWidget())
        widget->installEventFilter(this);
    place();
}

bool Spotlight::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::Move || type == QEvent::Resize || type == QEvent::Show ||
        type == QEvent::Hide)
        QMetaObject::invokeMethod(this, &Spotlight::place, Qt::QueuedConnection);
    return false;
}

void Spotlight::place()
{
    setVisible(target_ && target_->isVisibleTo(parentWidget()));
    if (isHidden())
        return;
    setGeometry(
        QRect(target_->mapTo(parentWidget(), QPoint()), target_->size()).adjusted(-3, -3, 3, 3));
    raise();
}

void Spotlight::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(curveColour(1, palette()), 3));
    painter.drawRoundedRect(QRectF(rect()).adjusted(1.5, 1.5, -1.5, -1.5), 6, 6);
}

} // namespace pfc
