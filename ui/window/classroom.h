#pragma once

#include "core/scene/presentation.h"

#include <QDeadlineTimer>
#include <QObject>

#include <functional>

class QAction;

namespace pfc {

class Document;
class FileControls;
class LessonPlayer;
class NotebookWindow;
class SpeedControl;
class Spotlight;
class ViewControls;
class Workspace;
struct HandInFigures;
struct Project;

/// Joins the gallery, lessons and help to the window.
class Classroom : public QObject {
    Q_OBJECT
public:
    Classroom(Document& document, Workspace& workspace, ViewControls& view, SpeedControl& speed,
              FileControls& files, QWidget* window);

    QAction* galleryAction() const { return gallery_; }
    QAction* lessonsAction() const { return lessons_; }
    LessonPlayer& player() const { return *player_; }
    /// Next and previous, on the keys that a presenter's clicker sends.
    const QList<QAction*>& lessonActions() const { return lessonActions_; }
    const QList<QAction*>& helpActions() const { return helpActions_; }

    const QList<QAction*>& notebookActions() const { return notebookActions_; }
    const QList<QAction*>& tableActions() const { return tableActions_; }

    /// Makes their shortcuts work while the notebook has the focus.
    void shareWithNotebook(const QList<QAction*>& actions);

    /// Writes the lesson's position into a project.
    void addWindowState(Project& project) const;

private:
    void makeHelpActions();
    void makeNotebook();
    void makeTableAction(ViewControls& view);
    void record();
    void showGallery(bool lessons);
    void finish();
    HandInFigures figures() const;
    void highlight();
    QWidget* widgetOf(Control control) const;

    Document& document_;
    Workspace& workspace_;
    FileControls& files_;
    QWidget* window_;
    LessonPlayer* player_;
    Spotlight* spotlight_;
    QAction* gallery_;
    QAction* lessons_;
    QAction* unlock_;
    QList<QAction*> lessonActions_;
    QList<QAction*> helpActions_;
    QList<QAction*> notebookActions_;
    QList<QAction*> tableActions_;
    QDeadlineTimer justEnded_; ///< a step, while it was hurried
    bool hurrying_ = false;
    NotebookWindow* notebook_ = nullptr;
};

} // namespace pfc
