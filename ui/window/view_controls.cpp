#include "ui/window/view_controls.h"

#include "core/scene/names.h"
#include "ui/render/view_text.h"
#include "ui/style/actions.h"
#include "ui/style/icons.h"

#include <QMenu>

namespace pfc {

ViewControls::ViewControls(QWidget* window)
    : QObject(window), menu_(new QMenu(tr("More Views"), window))
{
    const auto addQuick = [this](const QString& id, const QString& text, Qt::Key key, View first,
                                 std::optional<View> second) {
        quick_ << addOption(
            nullptr, "view.quick." + id, text, key,
            [=](const ViewSettings& now) { return now.view == first && now.second == second; },
            [=](ViewSettings& next) {
                next.view = first;
                next.second = second;
            });
    };
    addQuick("psi", tr("Density ψ"), Qt::Key_1, View::Psi, {});
    addQuick("energy", tr("Energy"), Qt::Key_2, View::Energy, {});
    addQuick("both", tr("Both"), Qt::Key_3, View::Psi, View::Energy);

    auto* beside = new QMenu(tr("Beside It"), menu_);
    addOption(
        beside, "view.second.none", tr("Nothing"), {},
        [](const ViewSettings& now) { return !now.second; },
        [](ViewSettings& next) { next.second.reset(); });
    const std::map<View, QKeySequence> keys{{View::Orientation, Qt::Key_4},
                                            {View::StressYY, Qt::Key_5},
                                            {View::Diffraction, Qt::Key_6}};
    for (const View view : allViews) {
        const QString id = QString::fromUtf8(nameOf(view));
        addOption(
            menu_, "view." + id, viewTitle(view),
            keys.contains(view) ? keys.at(view) : QKeySequence(),
            [=](const ViewSettings& now) { return now.view == view; },
            [=](ViewSettings& next) { next.view = view; });
        addOption(
            beside, "view.second." + id, viewTitle(view), {},
            [=](const ViewSettings& now) { return now.second == view; },
            [=](ViewSettings& next) { next.second = view; });
    }
    menu_->addSeparator();
    menu_->addMenu(beside);
    menu_->addSeparator();
    dislocations_ = addOption(
        menu_, "view.dislocations", tr("Mark Dislocations"), Qt::Key_M,
        [](const ViewSettings& now) { return now.dislocations; },
        [](ViewSettings& next) { next.dislocations = !next.dislocations; });
    dislocations_->setIcon(icon("marks"));
    dislocations_->setIconVisibleInMenu(false);
    addOption(
        menu_, "view.atoms", tr("Mark Atoms"), Qt::Key_A,
        [](const ViewSettings& now) { return now.atoms; },
        [](ViewSettings& next) { next.atoms = !next.atoms; });

    QAction* angstroms = addOption(
        menu_, "view.angstroms", tr("Lengths in Ångströms"), {},
        [](const ViewSettings& now) { return now.angstroms.has_value(); },
        [this](ViewSettings& next) { next.angstroms = next.angstroms ? std::nullopt : lastUnit_; });
    connect(this, &ViewControls::changed, angstroms, [this, angstroms] {
        lastUnit_ = settings_.angstroms ? settings_.angstroms : lastUnit_;
        angstroms->setEnabled(lastUnit_.has_value()); // once a material has been fitted
    });
}

QAction* ViewControls::addOption(QMenu* menu, const QString& id, const QString& text,
                                 const QKeySequence& shortcut,
                                 const std::function<bool(const ViewSettings&)>& holds,
                                 const std::function<void(ViewSettings&)>& edit)
{
    QAction* action =
        makeToggle(this, {id, text, {}, {shortcut}}, [this, edit](bool) { change(edit); });
    connect(this, &ViewControls::changed, action,
            [action, holds](const ViewSettings& now) { action->setChecked(holds(now)); });
    if (menu)
        menu->addAction(action);
    return action;
}

void ViewControls::setSettings(const ViewSettings& settings)
{
    settings_ = settings;
    Q_EMIT changed(settings_);
}

void ViewControls::change(const std::function<void(ViewSettings&)>& edit)
{
    edit(settings_);
    Q_EMIT changed(settings_);
}

} // namespace pfc
