#pragma once

#include "core/scene/scene.h"

#include <QDialog>
#include <functional>
#include <memory>

class QLabel;
class QListWidget;

namespace pfc {

class Document;
class StepForm;

/// Edits the lesson of the document, beside the window. The steps are a part of the document, so
/// its undo and its autosave cover them.
class LessonEditor : public QDialog {
    Q_OBJECT
public:
    LessonEditor(Document& document, std::function<ViewSettings()> view, QWidget* parent);

    /// While the lesson is tried out, what happens in the window is not the author's doing.
    void setTrying(bool trying);

Q_SIGNALS:
    void tryWanted(int step);
    /// The author has changed something, or has ended the try.
    void editing();
    void saveWanted();
    void handoutWanted();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* makeStepButtons();
    QLayout* makeFileButtons();
    QPushButton* addButton(QLayout& row, const char* id, const QString& text,
                           const std::function<void()>& act);
    void add();
    void moveBy(int places);
    /// Hands the steps to the document, and shows the one in this row.
    void commit(int row, const QObject* typedInto = nullptr);
    void follow();
    void showSteps(int row);
    std::vector<Command> takeCommands();

    Document& document_;
    std::vector<LessonStep> steps_;
    int takenUpTo_ = 0; ///< the last gesture that was taken or forgotten
    bool trying_ = false;
    const QObject* typedInto_ = nullptr;
    std::shared_ptr<const Scene> followed_;
    QListWidget* list_;
    StepForm* form_;
    QLabel* justDone_;
    QPushButton* stop_ = nullptr;
    QList<QPushButton*> needStep_;
};

} // namespace pfc
