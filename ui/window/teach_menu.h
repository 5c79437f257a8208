#pragma once

#include <QMenu>

namespace pfc {

class Document;
class FileControls;
class LessonEditor;
class LessonPlayer;
class MarksWindow;
class Workspace;
struct Project;

/// Joins the lesson editor, the handout and the marking to the window.
class TeachMenu : public QMenu {
    Q_OBJECT
public:
    TeachMenu(Document& document, Workspace& workspace, FileControls& files, LessonPlayer& player,
              QWidget* window);

    QAction* handoutAction() const { return handout_; }
    /// Makes their shortcuts work while the editor has the focus.
    void shareWithEditor(const QList<QAction*>& actions);
    /// Notes in a project that its lesson was being edited, so that it opens that way.
    void addWindowState(Project& project) const;

private:
    void edit();
    void stopTrying();
    void closeEditor();
    void exportHandout();
    void showMarks();

    Document& document_;
    FileControls& files_;
    LessonPlayer& player_;
    LessonEditor* editor_;
    MarksWindow* marks_ = nullptr;
    QAction* handout_;
};

} // namespace pfc
