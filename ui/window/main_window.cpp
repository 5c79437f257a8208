#include "ui/window/main_window.h"

#include "core/base/errors.h"
#include "core/editing/mirror.h"
#include "ui/controls/actions.h"
#include "ui/controls/button_keys.h"
#include "ui/controls/widgets.h"
#include "ui/export_dialogs/export_dialog.h"
#include "ui/lab/studies_window.h"
#include "ui/panels/more_panel.h"
#include "ui/panels/plot_panel.h"
#include "ui/panels/scene/material_dialog.h"
#include "ui/panels/scene/scene_dialogs.h"
#include "ui/panels/scene/scene_panel.h"
#include "ui/panels/side_panel.h"
#include "ui/panels/speed_control.h"
#include "ui/style/icons.h"
#include "ui/toolbox/tool_box.h"
#include "ui/viewer/viewer.h"
#include "ui/window/axes_dialog.h"
#include "ui/window/classroom.h"
#include "ui/window/colours_dialog.h"
#include "ui/window/export_menu.h"
#include "ui/window/job_dialog.h"
#include "ui/window/lab_menu.h"
#include "ui/window/languages.h"
#include "ui/window/manual_key.h"
#include "ui/window/preferences.h"
#include "ui/window/status_bar.h"
#include "ui/window/teach_menu.h"
#include "ui/window/view_controls.h"
#include "ui/window/workspace.h"

#include <QCloseEvent>
#include <QLayout>
#include <QMenuBar>
#include <QMimeData>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QToolBar>

#include <ranges>

namespace pfc {
namespace {

QString droppedFile(const QMimeData& data)
{
    return data.urls().size() == 1 ? data.urls().front().toLocalFile() : QString();
}

QToolButton* menuButton(QMenu* menu, Qt::ToolButtonStyle style)
{
    QToolButton* button = actionButton(menu->menuAction(), style);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

} // namespace

MainWindow::MainWindow()
    : run_(document_, this), view_(new ViewControls(this)), speed_(new SpeedControl(document_)),
      workspace_(new Workspace(document_, *view_, *speed_)),
      files_(
          document_,
          [this](Project& project) {
              workspace_->addWindowState(project);
              classroom_->addWindowState(project);
              teach_->addWindowState(project);
          },
          this),
      classroom_(new Classroom(document_, *workspace_, *view_, *speed_, files_, this)),
      teach_(new TeachMenu(document_, *workspace_, files_, classroom_->player(), this)),
      status_(new StatusBar(document_, workspace_->viewer())),
      exports_(new ExportMenu(document_, *workspace_, files_, this)),
      showScene_(makeToggle(this,
                            {"view.scene",
                             tr("&Scene List"),
                             "list",
                             {Qt::Key_L},
                             tr("List the scene's shapes and events")},
                            [this](bool on) { workspace_->scenePanel().setVisible(on); })),
      everything_(makeToggle(this,
                             {"view.everything",
                              tr("Show &Everything"),
                              "everything",
                              {},
                              tr("Show all tools, views and settings")},
                             [this](bool on) {
                                 QSettings().setValue("everything", on);
                                 workspace_->setEverything(on);
                             })),
      present_(makeToggle(this,
                          {"view.present",
                           tr("&Present"),
                           "present",
                           {Qt::Key_F5, Qt::Key_F11, Qt::SHIFT | Qt::Key_F5},
                           tr("Full screen, in large type")},
                          [this](bool on) { present(on); })),
      leavePresenting_(makeAction(this, {"view.leave", tr("Stop Presenting"), {}, {Qt::Key_Escape}},
                                  [this] { present_->trigger(); }))
{
    setWindowTitle(tr("PFC Studio") + "[*]");
    setWindowIcon(applicationIcon());
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    setCentralWidget(workspace_);
    setStatusBar(status_);
    leavePresenting_->setEnabled(false);
    makeMenus();
    makeToolBar();
    // Shortcuts must work while presenting, when the menus are hidden.
    for (QAction* action : findChildren<QAction*>() + files_.findChildren<QAction*>())
        if (!action->shortcut().isEmpty() && action->shortcutContext() == Qt::WindowShortcut)
            addAction(action);

    connect(&document_, &Document::failed, this,
            [this](const QString& text) { showProblem(this, tr("PFC Studio"), text); });
    connect(&document_, &Document::warned, this,
            [this](const std::vector<std::string>& texts) { showWarnings(this, texts); });
    connect(&files_, &FileControls::imported, this,
            [this](const ViewSettings& view) { view_->setSettings(view); });
    connect(&files_, &FileControls::noticed, status_, &StatusBar::notice);
    connect(exports_, &ExportMenu::noticed, status_, &StatusBar::notice);
    connect(&workspace_->side().more(), &MorePanel::resizeWanted, this, &MainWindow::resizeGrid);
    classroom_->shareWithNotebook({files_.save, files_.saveAs, files_.openFile, run_.undo,
                                   run_.redo, findChild<QAction*>("file.quit")});
    teach_->shareWithEditor({files_.save, run_.undo, run_.redo});
    connect(workspace_, &Workspace::offerChanged, this, &MainWindow::fitToolBar);
    new JobDialog(document_, this);
    new ButtonKeys(this);
    restoreLayout();
    workspace_->viewer().setFocus();
}

MainWindow::~MainWindow()
{
    // The widgets refer to the members, which would otherwise go first.
    document_.disconnect();
    delete teach_;
    delete classroom_;
    while (QWidget* child = findChild<QWidget*>({}, Qt::FindDirectChildrenOnly))
        delete child;
}

void MainWindow::makeMenus()
{
    const QList<QAction*> preferences = preferenceActions(document_, this);

    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addActions(
        {files_.create, classroom_->lessonsAction(), classroom_->galleryAction(), files_.openFile});
    file->addMenu(files_.recent);
    file->addAction(files_.importFile);
    file->addSeparator();
    file->addActions({files_.save, files_.saveAs, files_.savePreset});
    exports_->addAction(teach_->handoutAction());
    file->addMenu(exports_);
    file->addAction(exports_->copyAsPython());
    file->addSeparator();
    file->addAction(makeAction(this, {"file.quit", tr("&Quit"), {}, {Qt::CTRL | Qt::Key_Q}},
                               [this] { close(); }));

    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    edit->addActions({run_.undo, run_.redo});
    edit->addSeparator();
    edit->addAction(showScene_);
    edit->addMenu(workspace_->scenePanel().addMenu());
    edit->addAction(
        makeAction(this, {"edit.material", tr("Ma&terial…")}, [this] { editMaterial(); }));
    edit->addAction(makeAction(this, {"edit.grid", tr("&Grid Size…")}, [this] { resizeGrid(); }));
    edit->addAction(
        makeAction(this, {"edit.mirror", tr("Mi&rror the Sign of ψ")}, [this] { mirrorScene(); }));
    edit->addSeparator();
    edit->addActions(preferences.mid(1));
    edit->addAction(languageAction(this));

    QMenu* run = menuBar()->addMenu(tr("&Run"));
    run->addActions({run_.play, run_.step, run_.settle, run_.reset, run_.replay, run_.compare});
    run->addSeparator();
    run->addActions(speed_->menuActions());
    run->addSeparator();
    run->addActions(classroom_->lessonActions());
    run->addSeparator();
    run->addActions(classroom_->notebookActions());

    menuBar()->addMenu(tr("&Tools"))->addActions(workspace_->tools().toolActions());

    QMenu* view = menuBar()->addMenu(tr("&View"));
    view->addActions(view_->quickActions());
    view->addMenu(view_->menu());
    view_->menu()->addSeparator();
    view_->menu()->addAction(makeAction(this, {"view.colours", tr("&Colours…")}, [this] {
        std::vector<Layer> shown;
        for (const Pane& pane : workspace_->viewer().panes())
            shown.push_back(pane.layer);
        (new ColoursDialog(*view_, shown, this))->open();
    }));
    view->addAction(makeAction(this, {"view.axes", tr("A&xes of the Plot…")}, [this] {
        if (const Plot plot = view_->settings().plot; document_.isOpen())
            (new AxesDialog(*view_, plot, workspace_->side().plots().chartData(plot), this))
                ->open();
    }));
    connect(exports_, &ExportMenu::laidOut, this, [this](const FigureLayout& figure) {
        view_->change([&](ViewSettings& next) { next.figure = figure; });
    });
    view->addSeparator();
    view->addActions(zoomActions());
    view->addSeparator();
    view->addActions(classroom_->tableActions());
    view->addSeparator();
    view->addActions({everything_, preferences[0], present_});

    menuBar()->addMenu(new LabMenu(document_, *view_, files_, this));
    menuBar()->addMenu(teach_);
    QMenu* help = menuBar()->addMenu(tr("&Help"));
    help->addActions((new ManualKey(*workspace_))->actions());
    help->addSeparator();
    help->addActions(classroom_->helpActions());
}

QList<QAction*> MainWindow::zoomActions()
{
    Viewer* viewer = &workspace_->viewer();
    return {makeAction(this,
                       {"view.zoom-in",
                        tr("Zoom &In"),
                        {},
                        {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal}},
                       [viewer] { viewer->zoomBy(1.5); }),
            makeAction(this, {"view.zoom-out", tr("Zoom &Out"), {}, {Qt::CTRL | Qt::Key_Minus}},
                       [viewer] { viewer->zoomBy(1 / 1.5); }),
            makeAction(this,
                       {"view.fit", tr("&Fit the Box"), "fit", {Qt::Key_0, Qt::CTRL | Qt::Key_0}},
                       [viewer] { viewer->setViewpoint({}); })};
}

void MainWindow::makeToolBar()
{
    toolBar_ = addToolBar(tr("Main"));
    toolBar_->setMovable(false);
    toolBar_->setIconSize({20, 20});
    const auto add = [this](QToolButton* button) {
        button->setIconSize(toolBar_->iconSize());
        button->setFocusPolicy(Qt::TabFocus);
        if (button->toolButtonStyle() == Qt::ToolButtonTextBesideIcon)
            named_ << button;
        return toolBar_->addWidget(button);
    };
    const auto addAll = [&](const QList<QAction*>& actions, Qt::ToolButtonStyle style) {
        QList<QAction*> places;
        for (QAction* action : actions)
            places << add(actionButton(action, style));
        return places;
    };
    addAll({classroom_->lessonsAction(), classroom_->galleryAction()},
           Qt::ToolButtonTextBesideIcon);
    advanced_ << addAll({classroom_->helpActions().front(), files_.create, files_.openFile,
                         files_.save},
                        Qt::ToolButtonIconOnly)
              << add(menuButton(exports_, Qt::ToolButtonTextBesideIcon));
    toolBar_->addSeparator();
    addAll({run_.undo, run_.redo}, Qt::ToolButtonIconOnly);
    toolBar_->addSeparator();
    addAll({run_.play}, Qt::ToolButtonIconOnly);
    advanced_ << addAll({run_.step}, Qt::ToolButtonIconOnly);
    settleButton_ = addAll({run_.settle}, Qt::ToolButtonIconOnly).front();
    addAll({run_.reset}, Qt::ToolButtonIconOnly);
    toolBar_->addWidget(speed_);
    compareButton_ = addAll({run_.compare}, Qt::ToolButtonTextBesideIcon).front();
    advanced_ << toolBar_->addSeparator();
    quickViews_ = addAll(view_->quickActions(), Qt::ToolButtonTextOnly);
    advanced_ << quickViews_ << add(menuButton(view_->menu(), Qt::ToolButtonTextOnly))
              << addAll({view_->dislocationsAction(), findChild<QAction*>("view.fit")},
                        Qt::ToolButtonIconOnly);

    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    toolBar_->addWidget(gap);
    showScene_->setIconText(tr("Scene"));
    advanced_ << addAll({showScene_}, Qt::ToolButtonTextBesideIcon);
    addAll({present_, everything_}, Qt::ToolButtonTextBesideIcon);
}

void MainWindow::fitToolBar()
{
    const Offer& offer = workspace_->offer();
    for (QAction* place : advanced_)
        place->setVisible(offer.everything);
    compareButton_->setVisible(offer.shows("compare"));
    settleButton_->setVisible(offer.only ? offer.shows("settle") : offer.everything);
    const auto isTooWide = [this] {
        toolBar_->layout()->invalidate();
        return toolBar_->sizeHint().width() > width();
    };
    for (QToolButton* button : named_)
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    for (QToolButton* button : named_ | std::views::reverse)
        if (isTooWide())
            button->setToolButtonStyle(Qt::ToolButtonIconOnly);
    for (QAction* place : quickViews_ | std::views::reverse) // their keys and the menu remain
        if (isTooWide())
            place->setVisible(false);
}

void MainWindow::mirrorScene()
{
    if (!document_.isOpen())
        return;
    try {
        // A lesson's texts, and a run that began from a field, would not follow.
        if (!document_.frame().scene->lesson.empty() || document_.frame().snapshot->start)
            throw InputError(tr("A lesson, or a run that began from a field, cannot be mirrored "
                                "here. Use pfc-cli scene --mirror.")
                                 .toStdString());
        Scene scene = *document_.frame().scene;
        scene.view = workspace_->viewSettings();
        scene = mirrored(std::move(scene));
        view_->setSettings(scene.view);
        document_.replaceScene(std::move(scene));
    } catch (const InputError& error) {
        showProblem(this, tr("Not Mirrored"), QString::fromUtf8(error.what()));
    }
}

void MainWindow::resizeGrid()
{
    if (!document_.isOpen())
        return;
    auto* dialog = new ResizeDialog(*document_.frame().scene, this);
    connect(dialog, &QDialog::accepted, this,
            [this, dialog] { document_.replaceScene(dialog->scene()); });
    dialog->open();
}

void MainWindow::editMaterial()
{
    if (!document_.isOpen())
        return;
    auto* dialog = new MaterialDialog(*document_.frame().scene, this);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        const Scene scene = dialog->scene();
        const Model before = document_.frame().scene->model;
        if (scene.model == before && scene.grid == document_.frame().scene->grid)
            return;
        view_->change([&](ViewSettings& view) {
            // The unit of length was fitted to the old lattice, and a formula has no composition.
            if (std::abs(scene.model.waveNumber() / before.waveNumber() - 1) > 0.01)
                view.angstroms.reset();
            if (!view.view->worksIn.holds(scene.model, scene.grid))
                view.view = "psi";
            if (view.second && !(*view.second)->worksIn.holds(scene.model, scene.grid))
                view.second.reset();
        });
        document_.replaceScene(scene);
    });
    dialog->open();
}

void MainWindow::present(bool on)
{
    for (QWidget* bar : std::initializer_list<QWidget*>{menuBar(), toolBar_, status_})
        bar->setVisible(!on);
    workspace_->scenePanel().setVisible(!on && showScene_->isChecked());
    leavePresenting_->setEnabled(on);
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, on));
    workspace_->setPresenting(on);
    workspace_->viewer().setFocus();
}

void MainWindow::restoreLayout()
{
    const QSettings settings;
    if (!restoreGeometry(settings.value("geometry").toByteArray())) {
        const QSize room = screen()->availableSize();
        resize(QSize(1600, 960).boundedTo(room - QSize(8, 40)));
    }
    workspace_->restoreState(settings.value("panels").toByteArray());
    everything_->setChecked(settings.value("everything").toBool());
    workspace_->setEverything(everything_->isChecked());
    if (settings.value("scene-list").toBool())
        showScene_->trigger();
}

void MainWindow::resizeEvent(QResizeEvent* event)
{
    QMainWindow::resizeEvent(event);
    fitToolBar();
}

QString MainWindow::runningJob() const
{
    for (const ExportDialog* dialog : findChildren<ExportDialog*>())
        if (dialog->isWorking())
            return tr("An export is still running. If you quit, nothing of it is kept.");
    for (const StudiesWindow* window : findChildren<StudiesWindow*>())
        if (window->session().isRunning())
            return tr("A sweep or a study is still running. If you quit, its finished runs are "
                      "kept, and those under way are lost.");
    return {};
}

void MainWindow::askToQuit()
{
    const auto protectWork = [this] {
        files_.protectWork(FileControls::Next::Nothing, [this] {
            mayClose_ = true;
            close();
        });
    };
    if (runningJob().isEmpty()) {
        protectWork();
        return;
    }
    QMessageBox* box =
        question(this, tr("Quit?"), runningJob(), QMessageBox::Yes | QMessageBox::Cancel);
    box->button(QMessageBox::Yes)->setText(tr("&Quit"));
    box->setDefaultButton(QMessageBox::Cancel);
    connect(
        box, &QDialog::finished, this,
        [protectWork](int answer) {
            if (answer == QMessageBox::Yes)
                protectWork();
        },
        Qt::QueuedConnection);
    box->open();
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (!std::exchange(mayClose_, false) &&
        (files_.isBusy() || files_.wouldLoseWork() || !runningJob().isEmpty())) {
        event->ignore();
        askToQuit();
    } else {
        if (present_->isChecked())
            present_->trigger();
        QSettings settings;
        settings.setValue("geometry", saveGeometry());
        settings.setValue("panels", workspace_->saveState());
        settings.setValue("scene-list", showScene_->isChecked());
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!droppedFile(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    files_.open(droppedFile(*event->mimeData()));
    event->acceptProposedAction();
}

} // namespace pfc
