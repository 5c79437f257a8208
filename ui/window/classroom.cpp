#include "ui/window/classroom.h"

#include "core/io/scenes/presets.h"
#include "core/scene/names.h"
#include "ui/charts/phase_diagram.h"
#include "ui/classroom/gallery.h"
#include "ui/classroom/hand_in_dialog.h"
#include "ui/classroom/help_dialog.h"
#include "ui/classroom/lesson_panel.h"
#include "ui/classroom/lesson_player.h"
#include "ui/classroom/notebook_window.h"
#include "ui/classroom/spotlight.h"
#include "ui/controls/actions.h"
#include "ui/controls/widgets.h"
#include "ui/exports/picture.h"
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
                          [this] { showGallery(false); })),
      lessons_(makeAction(this,
                          {"file.lessons",
                           tr("&Lessons…"),
                           "lessons",
                           {Qt::CTRL | Qt::Key_L},
                           tr("Guided lessons, step by step")},
                          [this] { showGallery(true); })),
      unlock_(makeToggle(this, {"lesson.unlock", tr("&Unlock All Controls in This Lesson")},
                         [this](bool) { highlight(); }))
{
    lessons_->setIconText(tr("Lessons"));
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
                   [this] { player_->step() ? player_->retreat() : document_.reset(); }),
        unlock_};
    makeHelpActions();
    makeNotebook();
    makeTableAction(view);

    connect(&document, &Document::opened, this,
            [this](const QString&, SourceKind, const Document::Extras& extras) {
                unlock_->setChecked(false);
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
    connect(player_, &LessonPlayer::hurried, this, [this](bool on) {
        if (std::exchange(hurrying_, on) && player_->stage() == LessonPlayer::Stage::Done)
            justEnded_.setRemainingTime(700);
    });
    connect(player_, &LessonPlayer::finished, this, &Classroom::finish);
    connect(player_, &LessonPlayer::viewWanted, this,
            [&view, &speed](const ViewSettings& settings) {
                view.setSettings(settings);
                speed.setPace(settings.pace);
            });
}

void Classroom::showGallery(bool lessons)
{
    auto* gallery = new Gallery(window_);
    gallery->setAttribute(Qt::WA_DeleteOnClose);
    if (lessons)
        gallery->showLessons();
    connect(gallery, &QDialog::accepted, this, [this, gallery] { files_.open(gallery->chosen()); });
    gallery->open();
}

void Classroom::finish()
{
    if (player_->isHomework()) {
        document_.setPlaying(false);
        document_.askPlace([this](const Document::Place&) { // once the last answer has arrived
            auto* dialog = new HandInDialog(document_, window_);
            connect(dialog, &HandInDialog::pdfWanted, notebook_, &NotebookWindow::savePdf);
            connect(
                dialog, &HandInDialog::projectWanted, this,
                [this] {
                    files_.saveUnder(handInName(*document_.frame().scene, document_.notebook()));
                },
                Qt::QueuedConnection);
            dialog->open();
        });
        return;
    }
    // A lesson names a preset, and never a path.
    const QString next = QString::fromStdString(document_.frame().scene->about.next);
    if (!presetPath(next).isEmpty() && !files_.isBusy())
        files_.open(next);
}

HandInFigures Classroom::figures() const
{
    const SnapshotPtr& snapshot = document_.frame().snapshot;
    ViewSettings view = workspace_.viewSettings();
    PlotPanel& plots = workspace_.side().plots();
    QList<ChartData> charts{plots.chartData("phase-diagram")};
    if (view.plot != "phase-diagram")
        charts << plots.chartData(view.plot);
    charts.removeIf([](const ChartData& chart) { return !chart.message.isEmpty(); });
    view.view = view.view->fits(*snapshot) ? view.view : "psi";
    view.second.reset();
    return {PictureMaker({.view = view,
                          .width = 1000,
                          .colourBar = true,
                          .scaleBar = true,
                          .time = true,
                          .compares = snapshot->unchanged != nullptr})
                .draw(snapshot),
            charts};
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
    notebook_ = new NotebookWindow(document_, record, [this] { return figures(); }, window_);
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
}

void Classroom::shareWithNotebook(const QList<QAction*>& actions)
{
    notebook_->addActions(actions);
}

void Classroom::record()
{
    document_.recordPoint([this](const Observation& point, const Model& model) {
        const PhasesPtr phases = phasesOf(model, document_.frame().snapshot->grid);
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
                       if (!document_.isOpen())
                           return;
                       const Scene scene = files_.sceneNow();
                       const QString text = aboutText(scene).trimmed().left(3000);
                       tell(window_, presetText(scene.about.title),
                            text.isEmpty() ? tr("This scene has no description.") : text);
                   }),
        page({"help.model", tr("The &Model")}, HelpDialog::Page::Model),
        page({"help.views", tr("&Views and Plots")}, HelpDialog::Page::Views),
        page({"help.glossary", tr("&Glossary")}, HelpDialog::Page::Glossary),
        page({"help.shortcuts", tr("&Shortcuts")}, HelpDialog::Page::Shortcuts),
        makeAction(this, {"help.about", tr("&About PFC Studio")}, [this] {
            tell(window_, tr("About PFC Studio"),
                 tr("PFC Studio %1\n\nSee and steer crystals with the phase field crystal model of "
                    "Elder and Grant.\n\n"
                    "Free software under the GNU General Public License, version 3 or later, with "
                    "no warranty.\n\nThe German is a machine translation.")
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
    unlock_->setEnabled(step != nullptr);
    workspace_.setOffer(unlock_->isChecked() ? Offer() : player_->offer());
    QWidget* target = step && step->highlight ? widgetOf(*step->highlight) : nullptr;
    const std::string tool(target && isTool(*step->highlight) ? nameOf(*step->highlight) : "");
    if (tool.empty() || !workspace_.offer().allows(tool))
        workspace_.putToolsAway();
    else if (spotlight_->target() != target)
        workspace_.tools().choose(QString::fromStdString(tool));
    spotlight_->pointAt(target);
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
