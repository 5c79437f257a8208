#pragma once

#include <QAction>

#include <functional>

class QComboBox;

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

/// Disables an action and gives the reason as its tooltip, or enables it if there is no reason.
void setObstacle(QAction& action, const std::string& reason);
/// The same for a row of a list of choices.
void setObstacle(QComboBox& choice, int row, const std::string& reason);

} // namespace pfc
