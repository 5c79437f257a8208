// Every built-in lesson in the real window: by clicker, and with a student who meddles.
#include "core/io/scenes/lesson.h"
#include "core/io/scenes/presets.h"
#include "tests/support/rig.h"
#include "ui/classroom/lesson_player.h"

#include <QLabel>

#include <random>

using namespace pfc;
using namespace pfc::testing;

class LessonPlayTest : public QObject {
    Q_OBJECT
    using Stage = LessonPlayer::Stage;
    using Trouble = LessonPlayer::Trouble;
    std::unique_ptr<Home> home_;
    std::unique_ptr<Rig> rig_;

    LessonPlayer& player() { return *rig_->window.findChild<LessonPlayer*>(); }
    QString textOf(const char* label) { return rig_->window.findChild<QLabel*>(label)->text(); }

    bool open(const QString& name, bool unlocked = true)
    {
        rig_->window.files().open(name);
        const bool opened =
            rig_->settle() && Rig::until([&] { return player().step() != nullptr; });
        if (unlocked)
            rig_->window.findChild<QAction*>("lesson.unlock")->trigger();
        return opened;
    }

    /// Clicks on until a step, counted from 1, is at this stage.
    bool clickTo(int step, Stage stage)
    {
        const auto there = [&] {
            return player().index() + 1 == step && player().stage() == stage &&
                   player().trouble() == Trouble::None;
        };
        for (int click = 0; click < 3000 && !there() && player().index() < step; ++click) {
            rig_->key(Qt::Key_PageDown);
            rig_->settle();
            Rig::until(there, 40);
        }
        return there() && rig_->settle();
    }

    void meddle(std::mt19937& random)
    {
        const auto pick = [&](auto... choices) {
            return std::array{choices...}[random() % sizeof...(choices)];
        };
        const int i = static_cast<int>(random() % 200);
        switch (random() % 7) {
        case 0:
            return Rig::type(rig_->find<QLineEdit>("field.r"), pick("-0.2", "0.1", "-0.6"));
        case 1:
            return Rig::type(rig_->find<QLineEdit>("field.psi0"), pick("-0.41", "-0.2", "0.3"));
        case 2:
            return Rig::type(rig_->find<QLineEdit>("field.strain-rate"), pick("2e-4", "-2e-4"));
        case 3:
            return rig_->key(Qt::Key_Z, Qt::ControlModifier);
        case 4:
            return rig_->key(pick(Qt::Key_Space, Qt::Key_Period));
        default:
            rig_->key(pick(Qt::Key_S, Qt::Key_N, Qt::Key_E, Qt::Key_W));
            rig_->stroke(i, 40, i + 40, 120);
        }
    }

private Q_SLOTS:
    void init()
    {
        home_ = std::make_unique<Home>();
        rig_ = std::make_unique<Rig>();
    }
    void cleanup() { rig_.reset(); }

    void canBeFinished_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<bool>("meddles");
        for (const Preset& preset : builtInPresets())
            for (const bool meddles : {false, true})
                if (!preset.scene.lesson.empty())
                    QTest::newRow(qPrintable(preset.name + (meddles ? " meddled" : "")))
                        << preset.name << meddles;
    }
    void canBeFinished()
    {
        QFETCH(QString, name);
        QFETCH(bool, meddles);
        std::mt19937 random(qEnvironmentVariableIntValue("PFC_SEED") + name.size());
        QVERIFY(open(name, meddles));
        const std::string next = rig_->frame().scene->about.next;
        for (int step = 1; step <= player().count(); ++step) {
            if (meddles && step > 1)
                rig_->key(Qt::Key_PageDown);
            for (int count = 0; meddles && count < 2; ++count) {
                QTest::qWait(static_cast<int>(random() % 150));
                meddle(random);
                QVERIFY(rig_->settle());
            }
            // A step that could not be done would be passed over, and never be reached as done.
            step = std::max(step, player().index() + 1);
            if (player().stage() == Stage::Done && player().trouble() != Trouble::None)
                Rig::click(rig_->find("lesson.again"));
            QVERIFY2(clickTo(step, Stage::Done),
                     qPrintable(QString::number(step) + textOf("lesson.verdict")));
            if (player().holdsAnswerBack())
                Rig::click(rig_->find("lesson.next"));
            QCOMPARE(textOf("lesson.outcome").toStdString(), player().step()->outcome);
        }
        if (next.empty())
            return;
        QTest::qWait(800); // a click is ignored just after a step that was hurried has ended
        QVERIFY(Rig::until([&] { return !rig_->window.files().isBusy(); }));
        rig_->key(Qt::Key_PageDown);
        QVERIFY(Rig::until(
            [&] { return rig_->frame().scene->about.next != next && player().index() == 0; }));
    }

    void aStepIsJudgedByWhatIsOnScreen()
    {
        QVERIFY(open("lesson-coexistence"));
        QVERIFY(!textOf("label.phase").contains("coexist"));
        for (int click = 0; click < 4; ++click)
            rig_->key(Qt::Key_PageDown);
        QCOMPARE(player().index(), 1);

        Rig::type(rig_->find<QLineEdit>("field.r"), "-0.2");
        QTRY_VERIFY(textOf("lesson.verdict").contains("r = −0.2"));
        QVERIFY(Rig::until([&] { return rig_->time() >= *player().step()->wait; }));
        QVERIFY(Rig::until(
            [&] { return rig_->document().analyst().analysis()->time == rig_->time(); }));
        QCOMPARE(textOf("lesson.outcome"), "");
        Rig::click(rig_->find("lesson.again"));
        QVERIFY(clickTo(6, Stage::Running));

        Rig::type(rig_->find<QLineEdit>("field.psi0"), "-0.41");
        QVERIFY(Rig::until([&] { return textOf("lesson.verdict").contains("melted"); }));
        Rig::type(rig_->find<QLineEdit>("field.psi0"), "-0.364");
        Rig::click(rig_->find("lesson.show"));
        QVERIFY(clickTo(6, Stage::Done));
        VERIFY_NEAR(rig_->document().analyst().analysis()->measures.solidFraction.value(), 0.25,
                    0.07);
    }

    /// Or else a hurried film would fill the box before its step saw that it was thick enough.
    void aHurriedStepIsStillWatched()
    {
        QVERIFY(open("lesson-films"));
        QVERIFY(clickTo(1, Stage::Done));
        const Analyst& analyst = rig_->document().analyst();
        QVERIFY(Rig::until([&] { return !analyst.isAwaited(); }));
        QVERIFY(clickTo(2, Stage::Running));
        QVERIFY(analyst.isAwaited());
        player().advance();
        const auto requests = rig_->document().requests();
        player().advance();
        QCOMPARE(rig_->document().requests(), requests);
    }

    void undoTakesTheLessonBack()
    {
        QVERIFY(open("lesson-nucleation"));
        QVERIFY(clickTo(2, Stage::Predicting));
        VERIFY_LESS(0.15, rig_->contrastAt(128, 80)); // the seed that the question is about
        rig_->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(rig_->settle());
        QCOMPARE(player().index(), 0);
        VERIFY_LESS(rig_->contrastAt(128, 80), 0.01);
        rig_->key(Qt::Key_Y, Qt::ControlModifier);
        QVERIFY(rig_->settle());
        QVERIFY(player().index() == 1 && player().stage() == Stage::Predicting);
    }
};

QTEST_MAIN(LessonPlayTest)
#include "lesson_play_test.moc"
