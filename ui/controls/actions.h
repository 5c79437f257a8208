#pragma once

#include <QAction>

#include <functional>

namespace pfc {

struct ActionInfo {
    QString id; ///< its object name
    QString text;
    QString icon;
    QList<QKeySequence> shortcuts;
    QString tip;
};

/// An action that calls `act`, with its shortcut in its tooltip.
QAction* makeAction(QObject* parent, const ActionInfo& info, std::function<void()> act);
/// The same for an action that is on or off.
QAction* makeToggle(QObject* parent, const ActionInfo& info, std::function<void(bool)> act);

} // namespace pfc
