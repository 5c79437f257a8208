// The notebook as a part of its document, a second writer, and work that must not jam the window.
#include "core/io/files.h"
#include "core/io/scenes/source.h"
#include "tests/support/file_checks.h"
#include "tests/support/rig.h"
#include "ui/lab/studies_window.h"
#include "ui/window/job_dialog.h"

#include <QCheckBox>
#include <QMessageBox>
#include <QProgressBar>
#include <QPushButton>
#include <QTableWidget>

using namespace pfc;
using namespace pfc::testing;

namespace {

Scene smallAlloy()
{
    Scene scene = liquid(32, 32, -0.25, 0.3);
    scene.model.kind = "alloy";
    scene.view.pace = 400;
    return scene;
}

/// It takes some seconds to paint.
Scene slowScene()
{
    Scene scene = liquid(64, 48);
    scene.initial = {ScatterSeeds{20'000}};
    return scene;
}

} // namespace

class OneDocumentTest : public QObject {
    Q_OBJECT
    std::unique_ptr<Home> home_;
    std::unique_ptr<Rig> rig_;

    void answer(QMessageBox::StandardButton button)
    {
        Rig::click(rig_->dialog<QMessageBox>()->button(button));
        QTest::qWait(1);
    }
    qsizetype openBoxes() const
    {
        return std::ranges::count_if(rig_->window.findChildren<QMessageBox*>(),
                                     &QWidget::isVisible);
    }
    bool saveAs(const QString& name)
    {
        answerFileDialog(home_->path(name));
        rig_->key(Qt::Key_S, Qt::ControlModifier | Qt::ShiftModifier);
        return rig_->finishFiles();
    }
    /// Presses Ctrl+S, and returns the text of the question that it answers.
    QString saveAnswering(QMessageBox::StandardButton button)
    {
        QString asked;
        QTimer poll;
        poll.callOnTimeout([&] {
            if (auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
                asked = box->text();
                box->button(button)->click();
            }
        });
        poll.start(5);
        rig_->key(Qt::Key_S, Qt::ControlModifier);
        rig_->finishFiles();
        return asked;
    }
    Notebook notebookIn(const QString& name) const
    {
        Source source = openSource(home_->path(name));
        return takeNotebook(source.extras);
    }

private Q_SLOTS:
    void init()
    {
        home_ = std::make_unique<Home>();
        rig_ = std::make_unique<Rig>();
        QVERIFY(rig_->open(liquid(32, 32)));
    }
    void cleanup() { rig_.reset(); }

    void aReleasedNotebookShowsAllThatItHolds()
    {
        rig_->window.files().open(PFC_SOURCE_DIR "/tests/io/samples/0.2/notebook.pfcz");
        QVERIFY(rig_->finishFiles());
        QVERIFY(!rig_->window.isWindowModified());
        rig_->notebook();
        QCOMPARE(rig_->find<QLineEdit>("notebook.name")->text(), "Student 1");
        QCOMPARE(rig_->find<QPlainTextEdit>("notebook.notes")->toPlainText(), "The seed grew.");
        QCOMPARE(rig_->find<QPlainTextEdit>("notebook.answers")->toPlainText(),
                 "A seed, Predict:\nWhat will it do?\nIt melts (wrong)");
        QCOMPARE(rig_->document().notebook().points.size(), 2U);
    }

    void aPdfIsNoSave()
    {
        rig_->note("<b>Half</b> is solid.");
        answerFileDialog(home_->path("hand-in.pdf"));
        Rig::click(rig_->find("notebook.pdf"));
        QVERIFY(readFile(home_->path("hand-in.pdf")).starts_with("%PDF"));
        QVERIFY(rig_->settle() && rig_->window.isWindowModified());
        rig_->window.close();
        VERIFY_CONTAINS(rig_->dialog<QMessageBox>()->text(), "notebook");
    }

    void theQuestionOffersToTakeTheNotebookAlong()
    {
        rig_->key(Qt::Key_K);
        rig_->window.files().open("one-dimension");
        QCheckBox* along = rig_->dialog<QMessageBox>()->checkBox();
        QVERIFY(along && !along->isChecked());
        Rig::click(along, QPoint(8, along->height() / 2));
        answer(QMessageBox::Discard);
        QVERIFY(rig_->finishFiles());
        QCOMPARE(rig_->snapshot().grid.ny, 1);
        QCOMPARE(rig_->document().notebook().points.size(), 1U);
        QVERIFY(rig_->window.isWindowModified());

        // Each point then says which scene it is from.
        rig_->key(Qt::Key_K);
        QVERIFY(saveAs("both.pfcz"));
        const std::string title = rig_->frame().scene->about.title;
        const std::vector<Notebook::Record> points = notebookIn("both.pfcz").points;
        QVERIFY(points.size() == 2 && points[0].scene != title && points[1].scene == title);
        const auto* table = rig_->notebook()->findChild<QTableWidget*>();
        QCOMPARE(table->item(1, table->columnCount() - 1)->text().toStdString(), title);
    }

    void aNotebookThatCannotBeReadIsKept()
    {
        saveProject(home_->path("p.pfcz"),
                    {.scene = liquid(32, 32), .extras = {{"notebook.json", "{\"notes\": \"mine"}}});
        rig_->window.files().open(home_->path("p.pfcz"));
        VERIFY_CONTAINS(rig_->dialog<QMessageBox>()->text(), "cannot be read");
        answer(QMessageBox::Ok);
        QVERIFY(saveAs("q.pfcz"));
        QCOMPARE(openSource(home_->path("q.pfcz")).extras.at("unreadable-notebook.json"),
                 "{\"notes\": \"mine");
    }

    void aRunOfTheCommandLineIsNotSavedOver()
    {
        QVERIFY(QDir().mkpath(home_->path("out")));
        rig_->note("mine");
        QVERIFY(saveAs("out/state.pfcz"));
        const QString path = home_->path("out/state.pfcz");
        QCOMPARE(QProcess::execute(PFC_BIN_DIR "/pfc-cli",
                                   {"run", path, "--until", "200", "--out", home_->path("out")}),
                 0);
        VERIFY_CONTAINS(saveAnswering(QMessageBox::Cancel), "up to t = 200");
        QCOMPARE(outlineOfProject(path).time, 200);
        saveAnswering(QMessageBox::Reset);
        QCOMPARE(rig_->time(), 200);
        QCOMPARE(rig_->document().notebook().notes, "\nmine");
        QCOMPARE(saveAnswering(QMessageBox::Cancel), "");
    }

    void anotherStudentsNotebookIsNotSavedOver()
    {
        const auto sign = [&](const char* name) {
            rig_->document().editNotebook([=](Notebook& notebook) { notebook = {.name = name}; });
        };
        sign("Anna");
        QVERIFY(saveAs("anna.pfcz"));
        sign("Anna Adler");
        QCOMPARE(saveAnswering(QMessageBox::Cancel), "");
        sign("Ben");
        VERIFY_CONTAINS(saveAnswering(QMessageBox::Cancel), "notebook of Anna Adler");
        QCOMPARE(notebookIn("anna.pfcz").name, "Anna Adler");
        saveAnswering(QMessageBox::Yes);
        QCOMPARE(notebookIn("anna.pfcz").name, "Ben");
    }

    void aLessonThatIsResetKeepsNoEarlierRun()
    {
        Scene scene = liquid(32, 32);
        scene.lesson = {{.wait = 1e6}};
        QVERIFY(rig_->open(scene) && Rig::until([&] { return rig_->time() > 20; }));
        rig_->key(Qt::Key_R);
        QVERIFY(rig_->settle());
        QVERIFY(!rig_->frame().earlier);
    }

    void aSaveFailsIfTheFileChangesMeanwhile()
    {
        const QString path = home_->path("p.pfcz");
        saveProject(path, {liquid(32, 32)});
        const FileStamp seen = stampOf(path);
        saveProject(path, {liquid(40, 32)});
        VERIFY_CONTAINS(test::errorOf<RunError>([&] { saveProject(path, {liquid(48, 32)}, seen); }),
                        "Another program");
        QCOMPARE(openScene(path).grid.nx, 40);
    }

    void anImpossibleEventPausesAndIsShownOnce()
    {
        Scene scene = smallAlloy();
        scene.events = {{20, SetSolver{{.method = Method::EulerStencil}}}};
        rig_->document().openScene(scene, Document::Start::Playing);
        VERIFY_CONTAINS(rig_->dialog<QMessageBox>()->text(), "events[0], at t = 20: solver.method");
        QVERIFY(Rig::until([&] { return rig_->time() == 20 && !rig_->frame().playing; }));
        answer(QMessageBox::Ok);
        rig_->key(Qt::Key_Space);
        QVERIFY(Rig::until([&] { return rig_->document().upToDate() && !rig_->frame().playing; }));
        QCOMPARE(openBoxes(), 0);

        // It can be saved, opened again and mended.
        QVERIFY(saveAs("stopped.pfcz"));
        rig_->window.files().open(home_->path("stopped.pfcz"));
        answer(QMessageBox::Ok);
        QVERIFY(rig_->finishFiles());
        QCOMPARE(rig_->time(), 20);
        scene.events.clear();
        rig_->document().replaceScene(scene);
        QVERIFY(rig_->settle() && rig_->runFor(20));
    }

    void aDragIntoTheImpossibleIsOneMessage()
    {
        QVERIFY(rig_->open(smallAlloy()));
        rig_->document().setPlaying(true);
        rig_->document().beginGesture();
        for (int move = 0; move < 40; ++move) {
            rig_->document().continueGesture(SetParameter{"u", 0.9 - move / 100.0});
            QVERIFY(rig_->settle());
        }
        QCOMPARE(openBoxes(), 1);
        QCOMPARE(rig_->dialog<QMessageBox>()->text().count("no lower bound"), 1);
        QVERIFY(!rig_->frame().playing);
    }

    void aSlowOpeningShowsProgressAndCanBeCancelled()
    {
        rig_->note("old");
        rig_->stroke(10, 10, 20, 20);
        QVERIFY(saveAs("old.pfcz"));
        const Field before = rig_->snapshot().psi();
        rig_->window.files().openScene(slowScene());
        auto* progress = rig_->dialog<JobDialog>();
        QVERIFY(Rig::until([&] { return progress->findChild<QProgressBar*>()->value() > 0; }));
        Rig::click(progress->findChild<QPushButton*>());
        QVERIFY(rig_->finishFiles());
        QVERIFY(!progress->isVisible() && rig_->frame().canUndo);
        QVERIFY(rig_->snapshot().psi() == before);
        QCOMPARE(rig_->document().notebook().notes, "\nold");
    }

    void aSlowReplayCanBeCancelled()
    {
        Project project = projectOf(Simulation(liquid(64, 48)));
        project.scene.initial = slowScene().initial;
        saveProject(home_->path("slow.pfcz"), project);
        rig_->window.files().open(home_->path("slow.pfcz"));
        QVERIFY(rig_->finishFiles());
        rig_->key(Qt::Key_R, Qt::ShiftModifier);
        QTest::keyClick(rig_->dialog<JobDialog>(), Qt::Key_Escape);
        QVERIFY(rig_->finishFiles());
        QVERIFY(!rig_->frame().playing && !rig_->frame().canUndo);
    }

    void whatIsMeantForOneDocumentNeverReachesTheNext()
    {
        saveProject(home_->path("next.pfcz"), projectOf(Simulation(liquid(40, 32))));
        const FileStamp stamp = stampOf(home_->path("next.pfcz"));
        // No event is handled between these, so the window still shows the old document.
        rig_->window.files().open(home_->path("next.pfcz"));
        rig_->document().apply(SetParameter{Parameter::r, -0.5});
        rig_->document().editNotebook([](Notebook& notebook) { notebook.name = "first"; });
        rig_->window.files().save->trigger();
        QVERIFY(rig_->finishFiles());
        QVERIFY(rig_->frame().scene->events.empty() && rig_->document().notebook().isEmpty());
        QCOMPARE(stampOf(home_->path("next.pfcz")), stamp);
        QVERIFY(notebookIn("next.pfcz").isEmpty());
    }

    void quitAsksWhileAStudyRuns()
    {
        rig_->key(Qt::Key_T, Qt::ControlModifier);
        auto* studies = rig_->window.findChild<StudiesWindow*>();
        for (QPushButton* button : studies->findChildren<QPushButton*>())
            if (button->accessibleName() == "Run or stop")
                button->click();
        QVERIFY(studies->session().isRunning());
        rig_->window.close();
        VERIFY_CONTAINS(rig_->dialog<QMessageBox>()->text(), "still running");
        answer(QMessageBox::Yes);
        QTRY_VERIFY(!rig_->window.isVisible());
    }
};

QTEST_MAIN(OneDocumentTest)
#include "one_document_test.moc"
