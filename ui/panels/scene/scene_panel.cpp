#include "ui/panels/scene/scene_panel.h"

#include "core/editing/builders.h"
#include "core/fills/crystal.h"
#include "core/scenarios/advice.h"
#include "core/scene/properties.h"
#include "ui/controls/actions.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"
#include "ui/document/scene_words.h"
#include "ui/document/selection.h"
#include "ui/panels/scene/command_form.h"
#include "ui/panels/scene/event_dialog.h"
#include "ui/style/icons.h"

#include <QFormLayout>
#include <QListWidget>
#include <QMenu>

namespace pfc {

ScenePanel::ScenePanel(Document& document)
    : document_(document), selection_(document.selection()), list_(new QListWidget),
      addMenu_(new QMenu(tr("&Add"), this)),

      earlier_(iconButton("up", tr("Paint it earlier"))),
      later_(iconButton("down", tr("Paint it later"))),
      remove_(iconButton("delete", tr("Delete it"))), details_(new QWidget),
      time_(new NumberField(tr("time"), 0, limits::time)), form_(new CommandForm)
{
    list_->setObjectName("list.scene");
    list_->setAccessibleName(tr("Shapes and events"));
    list_->setUniformItemSizes(true);
    list_->setMinimumWidth(14 * fontMetrics().height()); // room for the form and its scroll bar
    QAction* erase = makeAction(list_, {"scene.delete", tr("Delete"), {}, {QKeySequence::Delete}},
                                [this] { selection_.remove(); });
    erase->setShortcutContext(Qt::WidgetShortcut);
    list_->addAction(erase);
    fillAddMenu();

    QToolButton* add = iconButton("add", tr("Add"));
    add->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    add->setPopupMode(QToolButton::InstantPopup);
    add->setMenu(addMenu_);
    QToolButton* again = iconButton("replay", tr("Run the scene again"));

    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(2);
    buttons->addWidget(add);
    buttons->addStretch();
    for (QToolButton* button : {earlier_, later_, remove_, again})
        buttons->addWidget(button);

    time_->setObjectName("property.time");
    time_->setDigits(7);
    time_->setStep(50);
    time_->allowEmpty(tr("start"));
    auto* rows = new QFormLayout(details_);
    rows->setContentsMargins(0, 0, 4, 0);
    rows->addRow(tr("at time"), time_);
    rows->addRow(form_);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addLayout(buttons);
    column->addWidget(list_, 2);
    column->addWidget(scrolled(details_), 3);

    refresh_.setSingleShot(true);
    connect(&refresh_, &QTimer::timeout, this, &ScenePanel::follow);
    connect(&document, &Document::frameChanged, this, [this] {
        if (isVisible() && document_.frame().scene != listed_ && !refresh_.isActive())
            refresh_.start(60);
    });
    connect(&selection_, &Selection::changed, this, &ScenePanel::follow);
    connect(list_, &QListWidget::currentRowChanged, &selection_, &Selection::select);
    connect(form_, &CommandForm::edited, this,
            [this] { selection_.replace(time_->value(), form_->command()); });
    connect(time_, &NumberField::edited, this,
            [this] { selection_.replace(time_->value(), form_->command()); });
    connect(earlier_, &QToolButton::clicked, this,
            [this] { selection_.replace({}, form_->command(), -1); });
    connect(later_, &QToolButton::clicked, this,
            [this] { selection_.replace({}, form_->command(), 1); });
    connect(remove_, &QToolButton::clicked, &selection_, &Selection::remove);

    connect(again, &QToolButton::clicked, this, [this] {
        document_.replay();
        document_.setPlaying(true);
    });
    showCurrent();
}

void ScenePanel::fillAddMenu()
{
    const auto offer = [this](const QString& id, const QString& title, When when,
                              std::function<Command()> make) {
        addMenu_->addAction(makeAction(this, {"add." + id, tr("%1…").arg(title)},
                                       [=, this, make = std::move(make)] {
                                           if (document_.isOpen())
                                               add(title, make(), when);
                                       }));
    };
    offer("quench", tr("Quench"), When::Now,
          [this] { return SetParameter{Parameter::r, document_.model().r - 0.2, 100}; });
    offer("anneal", tr("Anneal"), When::Anneal,
          [this] { return SetParameter{Parameter::r, document_.model().r * 0.8, 1000}; });
    offer("density", tr("Ramp of Density"), When::Now,
          [this] { return SetParameter{Parameter::psi0, document_.model().psi0 * 1.2, 1000}; });
    offer("strain", tr("Ramp of Strain"), When::Now, [] { return RampStrain{}; });
    offer("stress", tr("Constant Stress"), When::Now, [] { return HoldStress{5e-4}; });
    offer("cycle", tr("Load Cycle"), When::Cycle, [] { return RampStrain{0.03, 500}; });
    addMenu_->addSeparator();
    offer("settle", tr("Settle at a Time"), When::Later, [] { return Settle{}; });
    offer("pause", tr("Pause at a Time"), When::Later, [] { return Pause{}; });
    offer("pause-strain", tr("Pause at a Strain"), When::Now, [] { return Pause{0.02}; });
    addMenu_->addSeparator();
    offer("shape", tr("Shape at the Start"), When::Start, [this] {
        const Point middle = 0.5 * document_.frame().scene->grid.extent();
        return Paint{Disc{{std::round(middle.x), std::round(middle.y), std::round(middle.z)}, 20},
                     CrystalFill{}};
    });
}

void ScenePanel::add(const QString& title, const Command& command, When when)
{
    const bool wasPlaying = document_.playing();
    document_.setPlaying(false); // so that "now" stands still
    const double later = 100 * std::ceil(document_.frame().snapshot->sample.time / 100 + 2);
    auto* dialog = new EventDialog(title, command, *document_.frame().scene,
                                   when == When::Later ? std::optional(later) : std::nullopt,
                                   when == When::Start ? tr("start") : tr("now"), window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    // The phase diagram scales as √−r, so this ψ₀ keeps its place between the phases.
    const auto densityAfter =
        [when, model = document_.model()](const Command& edited) -> std::optional<SetParameter> {
        const auto* set = std::get_if<SetParameter>(&edited);
        if (when != When::Anneal || !set || set->parameter != Parameter::r || set->value >= 0 ||
            model.r >= 0 || !model.builtIn())
            return std::nullopt;
        return SetParameter{Parameter::psi0,
                            std::clamp(model.psi0 * std::sqrt(set->value / model.r), -2.0, 2.0),
                            set->duration};
    };
    dialog->adviseWith([=, this](const Command& edited) {
        const auto* set = std::get_if<SetParameter>(&edited);
        if (const std::optional<SetParameter> density = densityAfter(edited))
            return tr("ψ₀ goes to %1 with it, so that the crystal warms and does not melt.")
                .arg(numberText(density->value, 3));
        Model model = document_.model();
        Loading unused;
        if (!set || (set->parameter != Parameter::r && set->parameter != Parameter::psi0))
            return QString();
        set->parameter.set(set->value, model, unused);
        return QString::fromStdString(adviceOnCrystals(model, document_.frame().scene->grid));
    });
    connect(dialog, &QDialog::finished, this, [=, this](int result) {
        if (result == QDialog::Accepted) {
            Scene scene = *document_.frame().scene;
            std::optional<double> time = dialog->time();
            if (!time && when != When::Start)
                time = document_.frame().snapshot->sample.time;
            // Only what is done by hand sets the two runs of a comparison apart.
            const int gesture = document_.frame().unchanged ? lastGestureOf(scene) + 1 : 0;
            insertEntry(scene, time, dialog->command(), scene.initial.size(), gesture);
            if (const auto* out = std::get_if<RampStrain>(&dialog->command());
                out && when == When::Cycle) {
                insertEntry(scene, *time + out->duration,
                            RampStrain{-out->strain, 2 * out->duration}, 0, gesture);
                insertEntry(scene, *time + 3 * out->duration, RampStrain{0, out->duration}, 0,
                            gesture);
            }
            if (const std::optional<SetParameter> density = densityAfter(dialog->command()))
                insertEntry(scene, time, *density, 0, gesture);
            selection_.replaceScene(std::move(scene), time, dialog->command());
        }
        document_.setPlaying(wasPlaying);
    });
    dialog->open();
}

void ScenePanel::follow()
{
    if (!document_.isOpen() || !isVisible())
        return;
    const std::vector<SceneEntry>& entries = selection_.entries();
    const QSignalBlocker quiet(list_);
    if (std::exchange(listed_, document_.frame().scene) != document_.frame().scene ||
        list_->count() != std::ssize(entries)) {
        list_->clear();
        const QStringList names = entryNames(entries);
        for (int row = 0; row < names.size(); ++row)
            new QListWidgetItem(icon(entryIcon(entries[row])),
                                entryTime(entries[row]) + "  ·  " + names[row], list_);
    }
    list_->setCurrentRow(selection_.row());
    showCurrent();
}

void ScenePanel::showCurrent()
{
    const SceneEntry* entry = selection_.current();
    details_->setVisible(entry != nullptr);
    remove_->setEnabled(entry != nullptr);
    earlier_->setEnabled(entry && !entry->time && entry->first > 0);
    later_->setEnabled(entry && !entry->time && entry->first + 1 < listed_->initial.size());
    if (entry) {
        time_->setValue(entry->time);
        form_->setCommand(entry->command, *listed_);
    }
}

void ScenePanel::showEvent(QShowEvent* /*event*/)
{
    follow();
}

} // namespace pfc
