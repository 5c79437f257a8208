#include "ui/teaching/lesson_editor.h"

#include "core/editing/entries.h"
#include "ui/controls/widgets.h"
#include "ui/document/document.h"
#include "ui/teaching/step_form.h"

#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace pfc {

LessonEditor::LessonEditor(Document& document, std::function<ViewSettings()> view, QWidget* parent)
    : QDialog(parent), document_(document), list_(new QListWidget),
      form_(new StepForm([this] { return takeCommands(); }, std::move(view))),
      justDone_(adviceLabel())
{
    setWindowTitle(tr("Lesson Editor"));
    list_->setObjectName("editor.steps");
    list_->setAccessibleName(tr("Steps"));
    list_->setFixedWidth(14 * fontMetrics().height());
    justDone_->setObjectName("editor.just-done");
    auto* done = new QHBoxLayout;
    done->addWidget(justDone_, 1);
    needStep_ << addButton(*done, "editor.forget", tr("Forget That"), [this] { takeCommands(); });

    auto* grid = new QGridLayout(this);
    grid->addWidget(list_, 0, 0);
    grid->addLayout(makeStepButtons(), 1, 0);
    grid->addWidget(form_, 0, 1);
    grid->addLayout(done, 1, 1);
    grid->addLayout(makeFileButtons(), 2, 0, 1, 2);
    grid->setRowStretch(0, 1);
    resize(QSize(52, 30) * fontMetrics().height());

    connect(list_, &QListWidget::currentRowChanged, this, &LessonEditor::showSteps);
    connect(form_, &StepForm::edited, this, [this](const QObject* field) {
        if (list_->currentRow() < 0)
            return;
        steps_[list_->currentRow()] = form_->step();
        commit(list_->currentRow(), field);
    });
    connect(&document, &Document::caughtUp, this, &LessonEditor::follow);
}

QPushButton* LessonEditor::addButton(QLayout& row, const char* id, const QString& text,
                                     const std::function<void()>& act)
{
    auto* button = new QPushButton(text);
    button->setObjectName(id);
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, act);
    row.addWidget(button);
    return button;
}

QLayout* LessonEditor::makeStepButtons()
{
    auto* rows = new QVBoxLayout;
    auto* first = new QHBoxLayout;
    auto* second = new QHBoxLayout;
    rows->addLayout(first);
    rows->addLayout(second);
    addButton(*first, "editor.add", tr("Add a Step"), [this] { add(); });
    needStep_ << addButton(*first, "editor.delete", tr("Delete"), [this] {
        steps_.erase(steps_.begin() + list_->currentRow());
        commit(list_->currentRow());
    }) << addButton(*second, "editor.earlier", tr("Earlier"), [this] {
        moveBy(-1);
    }) << addButton(*second, "editor.later", tr("Later"), [this] { moveBy(1); });
    return rows;
}

QLayout* LessonEditor::makeFileButtons()
{
    auto* row = new QHBoxLayout;
    needStep_ << addButton(*row, "editor.try-step", tr("Try This Step"),
                           [this] { Q_EMIT tryWanted(list_->currentRow()); });
    needStep_.back()->setToolTip(
        tr("The commands of the earlier steps are applied at once, without their waiting."));
    needStep_ << addButton(*row, "editor.try", tr("Try from the Start"),
                           [this] { Q_EMIT tryWanted(0); });
    stop_ = addButton(*row, "editor.stop", tr("Stop Trying"), [this] { Q_EMIT editing(); });
    stop_->setEnabled(false);
    row->addStretch();
    needStep_ << addButton(*row, "editor.save", tr("Save the Lesson…"), [this] {
        Q_EMIT saveWanted();
    }) << addButton(*row, "editor.handout", tr("Handout…"), [this] { Q_EMIT handoutWanted(); });
    return row;
}

void LessonEditor::setTrying(bool trying)
{
    stop_->setEnabled(trying);
    if (std::exchange(trying_, trying) != trying)
        takeCommands();
}

void LessonEditor::showEvent(QShowEvent* event)
{
    QDialog::showEvent(event);
    if (event->spontaneous()) // it was only minimised
        return;
    steps_ = document_.frame().scene->lesson;
    takeCommands();
    showSteps(0);
}

std::vector<Command> LessonEditor::takeCommands()
{
    const Scene& scene = *document_.frame().scene;
    std::vector<Command> commands =
        trying_ ? std::vector<Command>() : commandsByHand(scene, takenUpTo_);
    takenUpTo_ = lastGestureOf(scene);
    followed_ = nullptr;
    QMetaObject::invokeMethod(this, &LessonEditor::follow, Qt::QueuedConnection);
    return commands;
}

void LessonEditor::add()
{
    const int row = list_->currentRow() + 1;
    steps_.insert(steps_.begin() + row, LessonStep());
    Scene start = *document_.frame().scene;
    if (steps_.size() > 1 || lastGestureOf(start) == 0) {
        commit(row);
    } else {
        start = startOf(std::move(start), 0);
        start.lesson = steps_;
        document_.setPlaying(false);
        document_.replaceScene(std::move(start));
        Q_EMIT document_.noticed(
            tr("The lesson starts with what you have painted and set so far."));
        showSteps(row);
    }
    form_->findChild<QWidget*>("step.title")->setFocus();
}

void LessonEditor::moveBy(int places)
{
    const int row = list_->currentRow();
    if (row + places < 0 || row + places >= std::ssize(steps_))
        return;
    std::swap(steps_[row], steps_[row + places]);
    commit(row + places);
}

void LessonEditor::commit(int row, const QObject* typedInto)
{
    Q_EMIT editing();
    document_.setLesson(steps_, typedInto && typedInto == typedInto_);
    showSteps(row);
    typedInto_ = typedInto;
}

void LessonEditor::follow()
{
    if (!isVisible() || !document_.upToDate() ||
        std::exchange(followed_, document_.frame().scene) == document_.frame().scene)
        return;
    if (followed_->lesson != steps_) { // after an undo
        steps_ = followed_->lesson;
        showSteps(list_->currentRow());
    }
    justDone_->setText(steps_.empty() ? tr("Set the scene up in the main window as the lesson is "
                                           "to start. Then add the first step.")
                       : trying_ ? tr("You are trying the lesson in the main window.")
                                 : tr("Just done in the main window: %1")
                                       .arg(commandsText(commandsByHand(*followed_, takenUpTo_))));
}

void LessonEditor::showSteps(int row)
{
    const QSignalBlocker quiet(list_);
    while (list_->count() > std::ssize(steps_))
        delete list_->takeItem(list_->count() - 1);
    for (int k = 0; k < std::ssize(steps_); ++k)
        (k < list_->count() ? list_->item(k) : new QListWidgetItem(list_))
            ->setText(
                QStringLiteral("%1.  %2").arg(k + 1).arg(QString::fromStdString(steps_[k].title)));
    row = std::min(std::max(row, 0), list_->count() - 1);
    list_->setCurrentRow(row);
    typedInto_ = nullptr;
    if (const LessonStep step = row < 0 ? LessonStep() : steps_[row]; step != form_->step())
        form_->setStep(step);
    form_->setEnabled(row >= 0);
    for (QPushButton* button : needStep_)
        button->setEnabled(row >= 0);
}

} // namespace pfc
