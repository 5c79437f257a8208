#pragma once

#include "core/scene/presentation.h"

#include <QObject>

class QAction;

namespace pfc {

class Document;
class FileControls;
class LessonPlayer;
class SpeedControl;
class Spotlight;
class ViewControls;
class Workspace;
struct Project;

/// Joins the gallery, lessons and help to the window.
class Classroom : public QObject {
    Q_OBJECT
public:
    Classroom(Document& document, Workspace& workspace, ViewControls& view, SpeedControl& speed,
              FileControls& files, QWidget* window);

    QAction* galleryAction() const { return gallery_; }
    /// Next and previous, on the keys that a presenter's clicker sends.
    const QList<QAction*>& lessonActions() const { return lessonActions_; }
    const QList<QAction*>& helpActions() const { return helpActions_; }

    /// Writes the lesson's position into a project.
    void dress(Project& project) const;

private:
    void makeHelpActions();
    void highlight();
    QWidget* widgetOf(Control control) const;

    Document& document_;
    Workspace& workspace_;
    QWidget* window_;
    LessonPlayer* player_;
    Spotlight* spotlight_;
    QAction* gallery_;
    QList<QAction*> lessonActions_;
    QList<QAction*> helpActions_;
};

} // namespace pfc
