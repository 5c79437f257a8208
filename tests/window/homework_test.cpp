// A homework in the real window: written, handed out, done and marked.
#include "core/io/homework/handout.h"
#include "core/io/homework/marks.h"
#include "core/io/scenes/presets.h"
#include "tests/support/file_checks.h"
#include "tests/support/rig.h"
#include "ui/charts/phase_diagram.h"
#include "ui/classroom/hand_in_dialog.h"
#include "ui/classroom/lesson_player.h"
#include "ui/classroom/notebook_pages.h"
#include "ui/panels/scene/scene_dialogs.h"

#include <QTabWidget>
#include <QTableWidget>

using namespace pfc;
using namespace pfc::testing;

class HomeworkTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Home> home_;
    std::unique_ptr<Rig> rig_;

    LessonPlayer& player() { return *rig_->window.findChild<LessonPlayer*>(); }
    void type(const QString& name, const QString& text)
    {
        auto* field = rig_->find<QLineEdit>(name);
        Rig::activate(*field);
        Rig::type(field, text);
        QVERIFY(rig_->settle());
    }

private Q_SLOTS:
    void init()
    {
        home_ = std::make_unique<Home>();
        rig_ = std::make_unique<Rig>();
    }
    void cleanup() { rig_.reset(); }

    void aLecturerSetsItAndMarksIt()
    {
        QVERIFY(rig_->open(liquid(96, 96, -0.25, -0.3)) && rig_->runFor(5));
        rig_->stroke(40, 48, 56, 48);
        QVERIFY(rig_->settle());
        rig_->trigger("teach.edit");
        QVERIFY(rig_->press("editor.add"));
        type("step.title", "Warm");
        rig_->find<QTabWidget>("step.tabs")->setCurrentIndex(1);
        QVERIFY(rig_->press("step.predicts"));
        type("prediction.question", "Will it last?");
        Rig::choose(rig_->find<QComboBox>("prediction.answer"), 1);
        type("prediction.points", "1");
        type("field.r", "0");
        rig_->find<QTabWidget>("step.tabs")->setCurrentIndex(2);
        QVERIFY(rig_->press("step.commands.take"));
        QVERIFY(rig_->press("editor.add"));
        rig_->find<QTabWidget>("step.tabs")->setCurrentIndex(1);
        QVERIFY(rig_->press("step.asks"));
        type("question.text", "How many?");
        type("question.answer", "12.5");
        type("question.tolerance", "0.5");
        // A number counts also if the field is left by a click.
        auto* points = rig_->find<QLineEdit>("question.points");
        points->setFocus();
        points->selectAll();
        QTest::keyClicks(points, "2");
        QVERIFY(rig_->press("editor.earlier"));
        QCOMPARE(rig_->frame().scene->lesson.at(1).title, "Warm");
        QVERIFY(rig_->frame().scene->lesson[0].hideTheory &&
                rig_->frame().scene->lesson[0].question->points == 2);
        rig_->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(rig_->settle());
        QCOMPARE(rig_->frame().scene->lesson.at(0).title, "Warm");
        QVERIFY(rig_->window.isWindowModified());

        QVERIFY(rig_->press("editor.try") &&
                Rig::until([&] { return rig_->shows("lesson.choice.0"); }) &&
                rig_->press("lesson.choice.0"));
        QCOMPARE(rig_->snapshot().model.r, 0);
        QVERIFY(rig_->document().notebook().answers.empty());
        const QString key = home_->path("key.json");
        const QString handout = home_->path("handout.pfcz");
        for (const auto& [button, path] :
             {std::pair("editor.save", key), std::pair("editor.handout", handout)}) {
            QVERIFY(rig_->press(button));
            answerFileDialog(path);
            QTest::keyClick(rig_->dialog<DescribeDialog>(), Qt::Key_Return);
            QVERIFY(Rig::until([file = path] { return QFile::exists(file); }) &&
                    rig_->finishFiles());
        }
        QVERIFY(!rig_->window.isWindowModified());

        // The student's copy has the lecturer's seed from the start, also after a reset.
        rig_ = std::make_unique<Rig>();
        rig_->window.files().open(handout);
        QVERIFY(rig_->finishFiles());
        rig_->key(Qt::Key_R);
        QVERIFY(rig_->settle());
        QCOMPARE(rig_->snapshot().model.r, -0.25);
        VERIFY_LESS(0.2, rig_->contrastAt(48, 48));
        QVERIFY(rig_->press("lesson.choice.1") && rig_->press("lesson.next"));
        type("answer.number", "11");
        type("answer.number", "12,9");
        QVERIFY(rig_->press("lesson.next"));
        rig_->dialog<HandInDialog>();
        type("hand-in.name", "Anna");
        QVERIFY(QDir().mkpath(home_->path("in")));
        answerFileDialog(home_->path("in/anna.pfcz"));
        QVERIFY(rig_->press("hand-in.project"));
        QVERIFY(Rig::until([&] { return QFile::exists(home_->path("in/anna.pfcz")); }) &&
                rig_->finishFiles());

        rig_ = std::make_unique<Rig>();
        QVERIFY(rig_->open(liquid(32, 32)));
        rig_->trigger("teach.mark");
        type("marks.folder", home_->path("in"));
        type("marks.key", key);
        auto* table = rig_->find<QTableWidget>("marks.table");
        QTRY_COMPARE(table->rowCount(), 1);
        QStringList cells;
        for (int column = 0; column < table->columnCount(); ++column)
            cells << table->item(0, column)->text();
        QCOMPARE(cells.join(u'|'), "anna.pfcz|Anna|No|1|12.9|2|3|3|0|");
        Rig::click(table->viewport(), table->visualItemRect(table->item(0, 0)).center());
        QTRY_COMPARE(rig_->document().notebook().name, "Anna");
    }

    void aPeekIsRecordedWhateverFollows()
    {
        Scene key = liquid(32, 32, -0.25, -0.3);
        key.lesson = {{.prediction = Prediction{"Which?", {"A", "B"}, 1, 2}, .wait = 1},
                      {.question = Question{"Skipped?", 1, 0, 1}},
                      {.question = Question{"Reached?", 1, 0, 1}}};
        saveHandout(home_->path("anna.pfcz"), key);
        rig_->window.files().open(home_->path("anna.pfcz"));
        QVERIFY(rig_->finishFiles());
        for (const Qt::Key run : {Qt::Key_Space, Qt::Key_Period})
            rig_->key(run);
        QVERIFY(rig_->settle());
        QVERIFY(rig_->time() == 0 && !rig_->frame().playing);
        QVERIFY(rig_->press("lesson.next") &&
                Rig::until([&] { return player().stage() == LessonPlayer::Stage::Done; }));
        rig_->notebook();
        QVERIFY(rig_->press("notebook.clear"));
        rig_->key(Qt::Key_R);
        QVERIFY(rig_->settle() && rig_->press("lesson.choice.1") &&
                Rig::until([&] { return player().stage() == LessonPlayer::Stage::Done; }));
        QVERIFY(rig_->press("lesson.next") && rig_->press("lesson.next"));
        rig_->key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(rig_->finishFiles());

        const Marks marks = markFolder(home_->path(""), key);
        const MarkedFile& anna = *std::ranges::find(marks.files, "anna.pfcz", &MarkedFile::file);
        QCOMPARE(anna.answers.at(0).given, "B");
        QCOMPARE(anna.total, 0);
        VERIFY_CONTAINS(QString::fromStdString(anna.remark), "so the answer was shown first");
        const std::vector<Notebook::Answer> all =
            answersOf(rig_->document().notebook(), *rig_->frame().scene);
        QCOMPARE(all.size(), 3U);
        VERIFY_CONTAINS(answerText(all[0]), "B (given after the answer was shown)");
        VERIFY_CONTAINS(answerText(all[2]), "(not answered)");
    }

    void aQuestionWithItsAnswerIsCheckedOnce()
    {
        Scene scene = liquid(32, 32);
        scene.lesson = {{.outcome = "It is a half.", .question = Question{"How much?", 0.5, 0.1}}};
        QVERIFY(rig_->open(scene));
        QCOMPARE(rig_->labelText("lesson.outcome"), "");
        type("answer.number", "half");
        QVERIFY(rig_->press("answer.check"));
        VERIFY_CONTAINS(rig_->labelText("answer.verdict"), "only a number");
        type("answer.number", "0.7");
        QVERIFY(rig_->press("answer.check"));
        QCOMPARE(rig_->labelText("answer.verdict"), "Not quite. The answer: 0.5");
        QCOMPARE(rig_->labelText("lesson.outcome"), "It is a half.");
        rig_->key(Qt::Key_R);
        QVERIFY(rig_->settle());
        type("answer.number", "0.5");
        QVERIFY(rig_->press("answer.check"));
        QCOMPARE(rig_->document().notebook().answers.at(0).choice, "0.7");
    }

    void aStepEndsAtItsTimeWhateverThePace()
    {
        Scene scene = liquid(32, 32);
        scene.view.pace = 1e9;
        scene.lesson = {
            {.wait = 600}, {.wait = 1500.25}, {.doneWhen = {{"time", 5000, {}}}, .wait = 10}};
        QVERIFY(rig_->open(scene));
        for (const double end : {600.0, 2100.25}) {
            QVERIFY(Rig::until([&] { return player().stage() == LessonPlayer::Stage::Done; }) &&
                    rig_->settle());
            QCOMPARE(rig_->time(), end);
            QVERIFY(rig_->press("lesson.next"));
        }
        QVERIFY(Rig::until([&] { return player().stage() == LessonPlayer::Stage::Done; }));
        VERIFY_LESS(5000, rig_->time());
    }

    void aStrayClickSpoilsNoStep()
    {
        for (const Preset& preset : builtInPresets()) {
            QVERIFY(preset.scene.lesson.empty() || rig_->open(preset.scene));
            for (int step = 0; step < std::ssize(preset.scene.lesson); ++step) {
                player().start(toText(Json::Object{{"step", step}, {"stage", 0}}));
                const LessonStep& now = preset.scene.lesson[step];
                if (!now.prediction && (!now.solution.empty() || !now.controls.empty()))
                    continue;
                QVERIFY(rig_->settle());
                const int edits = rig_->frame().edits;
                rig_->stroke(40, 40, 60, 60);
                Rig::click(rig_->window.findChild<QWidget*>("slider.psi0")->parentWidget());
                Rig::click(rig_->window.findChild<PhaseDiagram*>());
                Rig::type(rig_->find<QLineEdit>("field.r"), "-1");
                QVERIFY(rig_->settle());
                QVERIFY2(rig_->frame().edits == edits && !rig_->shows("button.tool.notch") &&
                             !rig_->shows("button.more"),
                         now.title.c_str());
            }
        }
        QVERIFY(rig_->open(liquid(64, 64)));
        QVERIFY(rig_->shows("button.tool.notch") && rig_->shows("slider.r"));
        rig_->stroke(30, 30, 34, 30);
        QVERIFY(rig_->settle());
        VERIFY_LESS(0.2, rig_->contrastAt(32, 30));
    }
};

QTEST_MAIN(HomeworkTest)
#include "homework_test.moc"
