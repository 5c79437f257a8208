#include "ui/window/teach_menu.h"

#include "core/io/homework/handout.h"
#include "ui/classroom/answer_box.h"
#include "ui/classroom/lesson_player.h"
#include "ui/controls/actions.h"
#include "ui/controls/file_names.h"
#include "ui/controls/widgets.h"
#include "ui/panels/scene/scene_dialogs.h"
#include "ui/teaching/lesson_editor.h"
#include "ui/teaching/marks_window.h"
#include "ui/window/file_controls.h"
#include "ui/window/workspace.h"

#include <QDir>
#include <QTimer>

namespace pfc {
namespace {

constexpr const char* editingExtra = "editing-lesson.txt";

/// What students will get, and what may give an answer away.
QString handoutSummary(const Scene& start)
{
    if (start.lesson.empty())
        return TeachMenu::tr(
            "Students read this description first. The handout starts at t = 0, with all that you "
            "painted and set, and it hides what theory expects.");
    QStringList lines;
    for (const LessonQuestion& question : questionsOf(start)) {
        const QString step = TeachMenu::tr("Step %1:").arg(question.step + 1) + u' ' +
                             questionText(question.blank.question, question.points).right(90);
        if (question.points == 0 && question.hasKey())
            lines << step + u' ' +
                         TeachMenu::tr("It has no points, so students can see its answer.");
        else if (question.wantsNumber && !start.lesson[question.step].hideTheory)
            lines << step + u' ' +
                         TeachMenu::tr(
                             "Theory is on show in this step, and may give the answer away.");
        else
            lines << step;
    }
    lines = lines.mid(0, 12) << TeachMenu::tr(
                "The handout starts at the first step. It holds no answers to marked questions, "
                "and nothing of your notebook.");
    return lines.join(u'\n');
}

} // namespace

TeachMenu::TeachMenu(Document& document, Workspace& workspace, FileControls& files,
                     LessonPlayer& player, QWidget* window)
    : QMenu(tr("Te&ach"), window), document_(document), files_(files), player_(player),
      editor_(new LessonEditor(
          document, [&workspace] { return workspace.viewSettings(); }, window)),
      handout_(makeAction(this, {"export.handout", tr("Hand&out…")}, [this] {
          document_.askPlace([this](const Document::Place&) { exportHandout(); });
      }))
{
    addAction(makeAction(
        this, {"teach.edit", tr("&Edit the Lesson…"), {}, {Qt::CTRL | Qt::SHIFT | Qt::Key_L}},
        [this] { edit(); }));
    addAction(handout_);
    addAction(makeAction(this, {"teach.mark", tr("&Mark Hand-Ins…")}, [this] { showMarks(); }));

    connect(editor_, &LessonEditor::tryWanted, this, [this](int step) {
        document_.askPlace([this, step](const Document::Place&) { // once the last edit has arrived
            editor_->setTrying(true);
            player_.jumpTo(step);
        });
    });
    connect(editor_, &LessonEditor::editing, this, &TeachMenu::stopTrying);
    connect(editor_, &LessonEditor::saveWanted, files.savePreset, &QAction::trigger);
    connect(editor_, &LessonEditor::handoutWanted, handout_, &QAction::trigger);
    connect(editor_, &QDialog::finished, this, [this] {
        closeEditor();
        if (!document_.frame().scene->lesson.empty())
            player_.jumpTo(0);
    });
    connect(&document, &Document::opened, this,
            [this](const QString&, SourceKind, const Document::Extras& extras) {
                closeEditor();
                if (extras.contains(editingExtra))
                    edit();
            });
}

void TeachMenu::shareWithEditor(const QList<QAction*>& actions)
{
    editor_->addActions(actions);
}

void TeachMenu::addWindowState(Project& project) const
{
    project.extras.erase(editingExtra);
    if (editor_->isVisible())
        project.extras[editingExtra] = "1";
}

void TeachMenu::edit()
{
    if (!document_.isOpen())
        return;
    // A handout would get an editor that can give it no answers, and a way round the order of its
    // steps.
    if (lacksAnswers(*document_.frame().scene)) {
        showProblem(parentWidget(), tr("This Is a Handout"),
                    tr("A handout does not hold its answers. To change it, open the lesson that it "
                       "was made from."));
        return;
    }
    stopTrying();
    player_.setRecording(false);
    files_.setWritingLesson(true);
    editor_->show();
    editor_->raise();
    editor_->activateWindow();
}

void TeachMenu::stopTrying()
{
    if (!player_.step())
        return;
    document_.setPlaying(false);
    player_.stop();
    editor_->setTrying(false);
}

void TeachMenu::closeEditor()
{
    editor_->hide();
    editor_->setTrying(false);
    player_.setRecording(true);
    files_.setWritingLesson(false);
}

/// Call it once the last edit has reached the document.
void TeachMenu::exportHandout()
{
    const Scene start = files_.startNow();
    const auto write = [this, field = document_.frame().snapshot->start](const Scene& scene) {
        const QString path =
            askSavePath(parentWidget(), tr("Export a Handout"),
                        lastFolder() + u'/' + fileStem(scene.about.title + " handout"),
                        {tr("Projects (*.pfcz)")});
        if (!path.isEmpty() && QFileInfo::exists(path) &&
            QFileInfo(path) == QFileInfo(files_.saver().home().path))
            showProblem(
                parentWidget(), tr("Not Saved"),
                tr("That is the open project, whose answers would be lost. Choose another name."));
        else if (!path.isEmpty())
            files_.saver().write(
                [=] { saveHandout(path, withStartField(scene, field)); },
                [=, this] {
                    rememberFolder(path);
                    Q_EMIT files_.noticed(
                        tr("Saved %1. Keep your own lesson too: you need it for marking.")
                            .arg(QDir::toNativeSeparators(path)));
                });
    };
    auto* dialog =
        new DescribeDialog(start, tr("Export a Handout"), handoutSummary(start), parentWidget());
    connect(dialog, &QDialog::accepted, this, [=, this] {
        QTimer::singleShot(0, this, [write, scene = dialog->scene()] { write(scene); });
    });
    dialog->open();
}

void TeachMenu::showMarks()
{
    if (!marks_) {
        marks_ = new MarksWindow(parentWidget());
        connect(marks_, &MarksWindow::fileChosen, &files_, &FileControls::open);
    }
    if (document_.isOpen())
        marks_->offerKey(files_.startNow());
    marks_->show();
    marks_->raise();
    marks_->activateWindow();
}

} // namespace pfc
