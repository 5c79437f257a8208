#include "ui/window/classroom.h"

#include "core/io/scenes/presets.h"
#include "core/scene/names.h"
#include "ui/charts/phase_diagram.h"
#include "ui/classroom/gallery.h"
#include "ui/classroom/help_dialog.h"
#include "ui/classroom/lesson_panel.h"
#include "ui/classroom/lesson_player.h"
#include "ui/classroom/notebook_window.h"
#include "ui/classroom/spotlight.h"
#include "ui/controls/actions.h"
#include "ui/controls/widgets.h"
#include "ui/lab/table_dialog.h"
#include "ui/panels/plot_panel.h"
#include "ui/panels/side_panel.h"
#include "ui/panels/speed_control.h"
#include "ui/toolbox/tool_box.h"
#include "ui/window/file_controls.h"
#include "ui/window/view_controls.h"
#include "ui/window/workspace.h"

#include <QMessageBox>

namespace pfc {
namespace {

constexpr const char* lessonExtra = "lesson.json";

bool isTool(Control control)
{
    return control == Control::Seed || control == Control::Notch || control == Control::Substrate ||
           control == Control::Erase;
}

void tell(QWidget* window, const QString& title, const QString& text)
{
    auto* box = new QMessageBox(QMessageBox::NoIcon, title, text, QMessageBox::Close, window);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace

Classroom::Classroom(Document& document, Workspace& workspace, ViewControls& view,
                     SpeedControl& speed, FileControls& files, QWidget* window)
    : QObject(window), document_(document), workspace_(workspace), files_(files), window_(window),
      player_(new LessonPlayer(document, this)), spotlight_(new Spotlight(window)),
      gallery_(makeAction(this,
                          {"file.gallery",
                           tr("&Gallery…"),
                           "gallery",
                           {Qt::CTRL | Qt::Key_G},
                           tr("Presets and lessons")},
                          [this, &files] {
                              auto* gallery = new Gallery(window_);
                              gallery->setAttribute(Qt::WA_DeleteOnClose);
                              connect(gallery, &QDialog::accepted, this,
                                      [gallery, &files] { files.open(gallery->chosen()); });
                              gallery->open();
                          }))
{
    gallery_->setIconText(tr("Gallery"));
    workspace.setLessonPanel(new LessonPanel(*player_));
    // Outside a lesson the clicker plays and resets.
    lessonActions_ = {
        makeAction(this, {"lesson.advance", tr("&Next Step of the Lesson"), {}, {Qt::Key_PageDown}},
                   [this] {
                       // A press that was meant to hurry a step must not leave its outcome unread.
                       if (!player_->step())
                           document_.setPlaying(!document_.playing());
                       else if (player_->stage() != LessonPlayer::Stage::Done ||
                                justEnded_.hasExpired())
                           player_->advance();
                   }),
        makeAction(this,
                   {"lesson.retreat", tr("Pre&vious Step of the Lesson"), {}, {Qt::Key_PageUp}},
                   [this] { player_->step() ? player_->retreat() : document_.reset(); })};
    makeHelpActions();
    makeNotebook();
    makeTableAction(view);

    connect(&document, &Document::opened, this,
            [this](const QString&, SourceKind, const Document::Extras& extras) {
                player_->start(extras.contains(lessonExtra) ? extras.at(lessonExtra)
                                                            : std::string());
            });
    connect(player_, &LessonPlayer::changed, this, &Classroom::highlight);
    connect(player_, &LessonPlayer::changed, this, [this] {
        workspace_.side().setPredicting(
            player_->step() &&
            (player_->step()->hideTheory || player_->stage() == LessonPlayer::Stage::Predicting));
    });
    connect(player_, &LessonPlayer::hurried, &speed, &SpeedControl::hurry);
    connect(player_, &LessonPlayer::hurried, this, [this](bool on) { hurrying_ = on; });
    connect(player_, &LessonPlayer::changed, this, [this] {
        if (player_->stage() == LessonPlayer::Stage::Done && std::exchange(hurrying_, false))
            justEnded_.setRemainingTime(700);
    });
    connect(player_, &LessonPlayer::finished, this, [this] {
        // A lesson names a preset, and never a path.
        const QString next =
            presetPath(QString::fromStdString(document_.frame().scene->about.next));
        if (!next.isEmpty() && !files_.isBusy())
            files_.open(QString::fromStdString(document_.frame().scene->about.next));
    });
    connect(player_, &LessonPlayer::viewWanted, this,
            [&view, &speed](const ViewSettings& settings) {
                view.setSettings(settings);
                speed.setPace(settings.pace);
            });
}

void Classroom::makeNotebook()
{
    QAction* record = makeAction(this,
                                 {"notebook.record",
                                  tr("Record This P&oint"),
                                  {},
                                  {Qt::Key_K},
                                  tr("Keep the present parameters and measures in the notebook")},
                                 [this] { this->record(); });
    notebook_ = new NotebookWindow(
        document_, record,
        [this] {
            PlotPanel& plots = workspace_.side().plots();
            QList<ChartData> figures{plots.chartData("phase-diagram")};
            if (const Plot plot = workspace_.viewSettings().plot; plot != "phase-diagram")
                figures << plots.chartData(plot);
            figures.removeIf([](const ChartData& chart) { return !chart.message.isEmpty(); });
            return figures;
        },
        window_);
    notebookActions_ = {
        record,
        makeAction(this, {"notebook.show", tr("Note&book…"), {}, {Qt::SHIFT | Qt::Key_K}}, [this] {
            notebook_->show();
            notebook_->raise();
            notebook_->activateWindow();
        })};
    connect(&document_, &Document::notebookChanged, this, [this] {
        const std::vector<Notebook::Record>& points = document_.notebook().points;
        workspace_.side().plots().setNotebook({points.begin(), points.end()});
    });
    connect(player_, &LessonPlayer::answered, this,
            [this](const Prediction& prediction, int choice) {
                document_.addAnswer({prediction.question, prediction.choices.at(choice),
                                     choice == prediction.answer,
                                     document_.frame().scene->about.title, player_->step()->title});
            });
}

void Classroom::shareWithNotebook(const QList<QAction*>& actions)
{
    notebook_->addActions(actions);
}

void Classroom::record()
{
    document_.recordPoint([this](const Observation& point, const Model& model) {
        const Phases* phases = phasesOf(model, document_.frame().snapshot->grid);
        const bool settling = phases && phases->at(model).tie &&
                              std::abs(phases->at(model).solidFraction -
                                       point.measures.solidFraction.value_or(0)) > 0.08;
        Q_EMIT document_.noticed(
            (settling ? tr("Point %1 is in the notebook, but the box has not settled yet.")
                      : tr("Point %1 is in the notebook. Shift+K shows it."))
                .arg(document_.frame().notebook->points.size()));
    });
}

void Classroom::makeTableAction(ViewControls& view)
{
    const auto add = [this, &view] {
        if (!document_.isOpen())
            return;
        const ViewSettings shown = view.settings();
        view.change([](ViewSettings& next) { next.table.reset(); });
        const ChartData bare = workspace_.side().plots().chartData(shown.plot);
        view.setSettings(shown);
        TableDialog::ask(
            window_, bare,
            [this, &view, plot = shown.plot](Overlay table) {
                table.plot = plot;
                view.change([&](ViewSettings& next) { next.table = table; });
                files_.noteChange();
            },
            shown.table && shown.table->plot == shown.plot ? shown.table : std::nullopt);
    };
    tableActions_ = {makeAction(this, {"view.table", tr("A &Table over the Plot…")}, add),
                     makeAction(this, {"view.no-table", tr("Re&move the Table")}, [this, &view] {
                         view.change([](ViewSettings& next) { next.table.reset(); });
                         files_.noteChange();
                     })};
    connect(&view, &ViewControls::changed, this, [this](const ViewSettings& settings) {
        tableActions_.back()->setEnabled(settings.table.has_value());
    });
}

void Classroom::makeHelpActions()
{
    const auto page = [this](const ActionInfo& info, HelpDialog::Page which) {
        return makeAction(this, info, [this, which] {
            (new HelpDialog(which, window_->actions(), window_))->show();
        });
    };
    helpActions_ = {
        makeAction(this,
                   {"help.preset",
                    tr("About This &Preset"),
                    "help",
                    {Qt::Key_I},
                    tr("What this preset shows, and things to try")},
                   [this] {
                       const About about = document_.isOpen() ? files_.sceneNow().about : About{};
                       const QString text = aboutText(about).trimmed().left(3000);
                       tell(window_, presetText(about.title),
                            text.isEmpty() ? tr("This scene has no description.") : text);
                   }),
        page({"help.model", tr("The &Model"), {}, {Qt::Key_F1}}, HelpDialog::Page::Model),
        page({"help.views", tr("&Views and Plots")}, HelpDialog::Page::Views),
        page({"help.shortcuts", tr("&Shortcuts")}, HelpDialog::Page::Shortcuts),
        makeAction(this, {"help.about", tr("&About PFC Studio")}, [this] {
            tell(window_, tr("About PFC Studio"),
                 tr("PFC Studio %1\n\nSee and steer crystals with the phase field crystal model of "
                    "Elder and Grant.\n\n"
                    "Free software under the GNU General Public License, version 3 or later, with "
                    "no warranty.\n\nThe German translation was made by a model.")
                     .arg(PFC_VERSION));
        })};
}

void Classroom::addWindowState(Project& project) const
{
    project.extras.erase(lessonExtra);
    if (player_->step())
        project.extras[lessonExtra] = player_->position();
}

void Classroom::highlight()
{
    const LessonStep* step = player_->step();
    const std::optional<Control> control = step ? step->highlight : std::nullopt;
    if (!control || !isTool(*control))
        workspace_.putToolsAway();
    else if (spotlight_->target() != widgetOf(*control))
        workspace_.tools().choose(QString::fromUtf8(nameOf(*control)));
    spotlight_->pointAt(control ? widgetOf(*control) : nullptr);
}

QWidget* Classroom::widgetOf(Control control) const
{
    const SidePanel& side = workspace_.side();
    switch (control) {
    case Control::R:
        return side.slider(Parameter::r);
    case Control::Psi0:
        return side.slider(Parameter::psi0);
    case Control::StrainRate:
        return side.slider(Parameter::strainRate);
    case Control::PhaseDiagram:
        return side.plots().phaseDiagram();
    case Control::Plots:
        return side.plots().chart();
    case Control::Play:
        return window_->findChild<QWidget*>("button.run.play");
    default:
        return workspace_.tools().button(QString::fromUtf8(nameOf(control)));
    }
}

} // namespace pfc
