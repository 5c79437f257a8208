#include "ui/controls/actions.h"

#include "ui/style/icons.h"

#include <QComboBox>
#include <QStandardItemModel>

namespace pfc {
namespace {

QAction* described(QObject* parent, const ActionInfo& info)
{
    auto* action = new QAction(info.icon.isEmpty() ? QIcon() : icon(info.icon), info.text, parent);
    action->setObjectName(info.id);
    // A Mac would otherwise guess from the text, and take "About This Preset" for the program's
    // own.
    action->setMenuRole(info.id == u"help.about"  ? QAction::AboutRole
                        : info.id == u"file.quit" ? QAction::QuitRole
                                                  : QAction::NoRole);
    action->setShortcuts(info.shortcuts);
    const QString tip = info.tip.isEmpty() ? action->iconText() : info.tip;
    const QString keys = action->shortcut().toString(QKeySequence::NativeText);
    action->setToolTip(keys.isEmpty() ? tip : QStringLiteral("%1 (%2)").arg(tip, keys));
    action->setProperty("usualTip", action->toolTip());
    return action;
}

} // namespace

QAction* makeAction(QObject* parent, const ActionInfo& info, std::function<void()> act)
{
    QAction* action = described(parent, info);
    QObject::connect(action, &QAction::triggered, parent, std::move(act));
    return action;
}

void setObstacle(QAction& action, const std::string& reason)
{
    action.setEnabled(reason.empty());
    action.setToolTip(reason.empty() ? action.property("usualTip").toString()
                                     : QString::fromStdString(reason));
}

void setObstacle(QComboBox& choice, int row, const std::string& reason)
{
    QStandardItem* item = static_cast<QStandardItemModel*>(choice.model())->item(row);
    item->setEnabled(reason.empty());
    item->setToolTip(QString::fromStdString(reason));
}

QAction* makeToggle(QObject* parent, const ActionInfo& info, std::function<void(bool)> act)
{
    QAction* action = described(parent, info);
    action->setCheckable(true);
    QObject::connect(action, &QAction::triggered, parent,
                     [act = std::move(act)](bool on) { act(on); });
    return action;
}

} // namespace pfc
