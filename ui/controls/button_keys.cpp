#include "ui/controls/button_keys.h"

#include "ui/controls/number_field.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QToolButton>

namespace pfc {

ButtonKeys::ButtonKeys(QWidget* window) : QObject(window)
{
    // What the mouse presses does not take the focus, so that Space goes on playing and pausing.
    for (QWidget* widget : window->findChildren<QWidget*>())
        if ((qobject_cast<QAbstractButton*>(widget) || qobject_cast<QComboBox*>(widget)) &&
            widget->focusPolicy() != Qt::NoFocus) {
            widget->setFocusPolicy(Qt::TabFocus);
            widget->installEventFilter(this);
        }
    connect(qApp, &QApplication::focusChanged, this, [this, window](QWidget*, QWidget* now) {
        if (now && now->window() == window)
            now->installEventFilter(this);
    });
}

bool ButtonKeys::eventFilter(QObject* watched, QEvent* event)
{
    // The field keeps the focus, but what was typed into it must count before the button acts.
    if (auto* field = qobject_cast<NumberField*>(QApplication::focusWidget());
        field && field != watched && event->type() == QEvent::MouseButtonPress)
        Q_EMIT field->editingFinished();
    auto* button = qobject_cast<QAbstractButton*>(watched);
    if (!button || (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress))
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (event->type() == QEvent::ShortcutOverride) {
        if (key == Qt::Key_Space)
            event->accept();
        return key == Qt::Key_Space;
    }
    if (key != Qt::Key_Return && key != Qt::Key_Enter)
        return false;
    if (auto* tool = qobject_cast<QToolButton*>(button);
        tool && tool->popupMode() == QToolButton::InstantPopup)
        tool->showMenu();
    else
        button->click();
    return true;
}

} // namespace pfc
