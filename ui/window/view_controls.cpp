#include "ui/window/view_controls.h"

#include "core/scene/names.h"
#include "ui/controls/actions.h"
#include "ui/controls/glossary.h"
#include "ui/render/layer.h"
#include "ui/style/icons.h"

#include <QMenu>

namespace pfc {

ViewControls::ViewControls(QWidget* window)
    : QObject(window), menu_(new QMenu(tr("More Views"), window))
{
    const auto addQuick = [this](const QString& id, const QString& text, Qt::Key key,
                                 const View& first, const std::optional<View>& second) {
        quick_ << addOption(
            nullptr, "view.quick." + id, text, key,
            [=](const ViewSettings& now) {
                return now.view == first &&
                       (now.second == second || (!second && now.second == "spheres"));
            },
            [=](ViewSettings& next) {
                next.view = first;
                next.second = !second && next.second == "spheres" ? next.second : second;
            });
    };
    addQuick("psi", tr("Density ψ"), Qt::Key_1, "psi", {});
    addQuick("energy", tr("Free Energy"), Qt::Key_2, "energy", {});
    addQuick("both", tr("Side by Side"), Qt::Key_3, "psi", "energy");
    quick_[0]->setToolTip(explanation({"psi"}));
    quick_[1]->setToolTip(explanation({"free-energy"}));
    quick_[2]->setToolTip(explanation({"psi", "free-energy"}));

    auto* beside = new QMenu(tr("Beside It"), menu_);
    addOption(
        beside, "view.second.none", tr("Nothing"), {},
        [](const ViewSettings& now) { return !now.second; },
        [](ViewSettings& next) { next.second.reset(); });
    for (const std::string_view name : Registry<ViewKind>::names()) {
        const View view(name);
        const QString id = QString::fromUtf8(name);
        addOption(
            menu_, "view." + id, textOf(view->title), QKeySequence(view->shortcut),
            [=](const ViewSettings& now) { return now.view == view; },
            [=](ViewSettings& next) { next.view = view; });
        addOption(
            beside, "view.second." + id, textOf(view->title), {},
            [=](const ViewSettings& now) { return now.second == view; },
            [=](ViewSettings& next) { next.second = view; });
    }
    menu_->addSeparator();
    menu_->addMenu(beside);
    for (QMenu* each : {menu_, beside})
        each->setToolTipsVisible(true); // they say why an entry is disabled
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

    addOption(
        menu_, "view.bonds", tr("Draw Bonds"), {},
        [](const ViewSettings& now) { return now.bonds; },
        [](ViewSettings& next) { next.bonds = !next.bonds; });
    addOption(
        menu_, "view.trails", tr("Show Trails of Dislocations"), {},
        [](const ViewSettings& now) { return now.trails; },
        [](ViewSettings& next) { next.trails = !next.trails; });
    addOption(
        menu_, "view.grain-ids", tr("Show Grain Ids"), {},
        [](const ViewSettings& now) { return now.grainIds; },
        [](ViewSettings& next) { next.grainIds = !next.grainIds; });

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

void ViewControls::offerFor(const Snapshot& snapshot)
{
    const auto offer = [&](const QString& id, const WorksIn& where) {
        QAction* action = findChild<QAction*>(id);
        setObstacle(*action, where.whyNot(inQuotes(action->text().toStdString()), snapshot.model,
                                          snapshot.grid));
    };
    for (const ViewKind* view : Registry<ViewKind>::all())
        for (const char* prefix : {"view.", "view.second."})
            offer(prefix + QString::fromUtf8(view->name), view->worksIn);
    for (const char* marks :
         {"view.dislocations", "view.atoms", "view.bonds", "view.trails", "view.grain-ids"})
        offer(marks, marksWorkIn);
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
