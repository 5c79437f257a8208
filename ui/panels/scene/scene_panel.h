#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QListWidget;
class QMenu;
class QToolButton;

namespace pfc {

class CommandForm;
class NumberField;

/// The scene's shapes and timed events, to select, edit, move and delete. A change to the past runs
/// the scene again.
class ScenePanel : public QWidget {
    Q_OBJECT
public:
    explicit ScenePanel(Document& document);

    /// Ramps, load cycles, pauses and shapes to add.
    QMenu* addMenu() const { return addMenu_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    enum class When { Now, Anneal, Later, Start, Cycle };

    void fillAddMenu();
    void add(const QString& title, const Command& command, When when);

    void follow();
    void showCurrent();

    Document& document_;
    Selection& selection_;
    std::shared_ptr<const Scene> listed_;
    QListWidget* list_;
    QMenu* addMenu_;

    QToolButton* earlier_;
    QToolButton* later_;
    QToolButton* remove_;
    QWidget* details_;
    NumberField* time_;
    CommandForm* form_;
    QTimer refresh_;
};

} // namespace pfc
