#pragma once

#include "ui/document/document.h"
#include "ui/panels/scene/scene_entries.h"
#include "ui/viewer/pointer_handler.h"

#include <QWidget>

class QListWidget;
class QMenu;
class QToolButton;

namespace pfc {

class CommandForm;
class NumberField;

/// The scene's shapes and timed events, to select, edit, move and delete. A change to the past runs
/// the scene again. It is also what drags the selected shape in the viewer.
class ScenePanel : public QWidget, public PointerHandler {
    Q_OBJECT
public:
    explicit ScenePanel(Document& document);

    /// Ramps, load cycles, pauses and shapes to add.
    QMenu* addMenu() const { return addMenu_; }
    void stopMoving();

    QCursor cursor() const override { return Qt::SizeAllCursor; }
    void press(Point at) override { grabbed_ = at; }
    void release(Point at) override;
    QPainterPath preview(Point at) const override;

Q_SIGNALS:
    void selected(const QPainterPath& outline);
    /// Whether the pointer should move the selected shape, in place of the tool.
    void movingChanged(bool moving);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    enum class When { Now, Anneal, Later, Start, Cycle };

    void fillAddMenu();
    void add(const QString& title, const Command& command, When when);
    const SceneEntry* current() const;
    void follow();
    void showCurrent();
    void replaceCurrent(std::optional<double> time, const Command& command, int shift = 0);
    void removeCurrent();

    Document& document_;
    std::shared_ptr<const Scene> scene_;
    std::vector<SceneEntry> entries_;
    std::optional<Point> grabbed_;
    std::optional<std::pair<std::optional<double>, Command>> toSelect_; ///< once the scene has it
    QListWidget* list_;
    QMenu* addMenu_;
    QToolButton* move_;
    QToolButton* earlier_;
    QToolButton* later_;
    QToolButton* remove_;
    QWidget* details_;
    NumberField* time_;
    CommandForm* form_;
    QTimer refresh_;
};

} // namespace pfc
