#pragma once

#include "ui/document/document.h"
#include "ui/window/file_controls.h"
#include "ui/window/run_actions.h"

#include <QMainWindow>

class QToolButton;

namespace pfc {

class Classroom;
class ExportMenu;
class SpeedControl;
class StatusBar;
class TeachMenu;
class ViewControls;
class Workspace;

/// Puts the parts together: menus, the tool bar, full screen, drops and closing.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow();
    ~MainWindow() override;

    Document& document() { return document_; }
    Workspace& workspace() const { return *workspace_; }
    FileControls& files() { return files_; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void makeMenus();
    void makeToolBar();
    QList<QAction*> zoomActions();
    void fitToolBar();
    void mirrorScene();
    void resizeGrid();
    void editMaterial();
    void present(bool on);
    void restoreLayout();
    /// What quitting would cut short, in words for the user, or nothing.
    QString runningJob() const;
    void askToQuit();

    Document document_;
    RunActions run_;
    ViewControls* view_;
    SpeedControl* speed_;
    Workspace* workspace_;
    FileControls files_;
    Classroom* classroom_;
    TeachMenu* teach_;
    StatusBar* status_;
    ExportMenu* exports_;
    QAction* showScene_;
    QAction* everything_;
    QAction* present_;
    QAction* leavePresenting_;
    QToolBar* toolBar_ = nullptr;
    QList<QToolButton*> named_; ///< of the tool bar: they lose their text in a narrow window
    QList<QAction*> advanced_;  ///< the parts of the tool bar that the simple window leaves out
    QList<QAction*> quickViews_;
    QAction* compareButton_ = nullptr;
    QAction* settleButton_ = nullptr;
    bool mayClose_ = false;
};

} // namespace pfc
