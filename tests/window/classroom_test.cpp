#include "core/fills/crystal.h"
#include "core/io/scenes/scene_file.h"
#include "tests/support/rig.h"
#include "ui/charts/phase_diagram.h"
#include "ui/charts/plot.h"
#include "ui/classroom/gallery.h"
#include "ui/classroom/help_dialog.h"
#include "ui/classroom/spotlight.h"
#include "ui/panels/plot_panel.h"
#include "ui/panels/side_panel.h"
#include "ui/style/theme.h"

#include <QLabel>
#include <QListWidget>
#include <QMenuBar>
#include <QTextBrowser>

using namespace pfc;
using namespace pfc::testing;

namespace {

Scene lesson()
{
    Scene scene = liquid(96, 96, -0.25, 0.3);
    scene.view.pace = 400;
    scene.lesson = {{.text = "<img src='x.png'> Paint a seed.",
                     .solution = {Paint{Disc{{40, 40}, 15}, CrystalFill{}}},
                     .highlight = Control::Seed,
                     .doneWhen = {{"solid_fraction", 0.4, {}}},
                     .outcome = "It grew."},
                    {.text = "We warm it.",
                     .prediction = Prediction{"What happens?", {"It grows", "It melts"}, 1},
                     .commands = {SetParameter{Parameter::r, 0}},
                     .highlight = Control::R,
                     .doneWhen = {{"solid_fraction", {}, 0.01}},
                     .wait = 30,
                     .outcome = "It melted."}};
    return scene;
}

} // namespace

class ClassroomTest : public QObject {
    Q_OBJECT
    std::unique_ptr<Home> home_;
    std::unique_ptr<Rig> rig_;

    bool outcomeIs(const QString& text)
    {
        return Rig::until([&] {
                   return rig_->window.findChild<QLabel*>("lesson.outcome")->text() == text;
               }) &&
               rig_->settle();
    }

private Q_SLOTS:
    void init()
    {
        home_ = std::make_unique<Home>();
        rig_ = std::make_unique<Rig>();
    }
    void cleanup() { rig_.reset(); }

    void studentWorksThroughALesson()
    {
        QVERIFY(rig_->open(lesson()));
        QCOMPARE(rig_->find<QLabel>("lesson.text")->textFormat(), Qt::PlainText);
        QCOMPARE(rig_->window.findChild<Spotlight*>()->target(), rig_->find("button.tool.seed"));
        QVERIFY(rig_->settle());
        rig_->stroke(40, 48, 56, 48);
        QVERIFY(outcomeIs("It grew."));
        QVERIFY(!rig_->frame().playing);

        Rig::click(rig_->find("lesson.next"));
        QVERIFY(rig_->settle());
        QTest::qWait(20);
        QCOMPARE(rig_->snapshot().model.r, -0.25); // not before the prediction
        QVERIFY(rig_->find<QLabel>("label.phase")->text().contains("hides what theory"));
        Rig::click(rig_->find("lesson.choice.0"));
        QVERIFY(outcomeIs("It melted."));
        QVERIFY(rig_->find<QLabel>("lesson.verdict")->text().endsWith("It melts"));

        rig_->window.files().saver().saveProject(home_->path("lesson.pfcz"));
        QTRY_VERIFY(!rig_->window.files().saver().busy());
        rig_ = std::make_unique<Rig>();
        rig_->window.files().open(home_->path("lesson.pfcz"));
        QVERIFY(outcomeIs("It melted."));
        QVERIFY(rig_->window.files().sceneNow().lesson.empty()); // an export holds its recording
        rig_->key(Qt::Key_R);
        QVERIFY(rig_->settle());
        QVERIFY(rig_->frame().scene->events.empty());
    }

    void aStepThatIsDoneLingers()
    {
        Scene scene = liquid(32, 32);
        scene.view.pace = 400;
        scene.lesson = {{.wait = 10, .linger = 300, .outcome = "Time is up."}};
        QVERIFY(rig_->open(scene));
        QVERIFY(outcomeIs("Time is up."));
        QVERIFY(Rig::until([&] { return !rig_->frame().playing; }));
        VERIFY_LESS(310, rig_->snapshot().sample.time);
    }

    void clickerPresentsALesson()
    {
        QVERIFY(rig_->open(lesson()));
        const int deskType = rig_->viewer().fontMetrics().height();
        rig_->key(Qt::Key_F5);
        QVERIFY(rig_->window.isFullScreen() && !rig_->window.menuBar()->isVisible());
        PlotPanel& plots = rig_->window.workspace().side().plots();
        QVERIFY(plots.chart()->isVisible() && !plots.phaseDiagram()->isVisible());
        QVERIFY(rig_->find("field.r")->fontMetrics().height() > 1.4 * deskType);
        const auto lessonAt = [this] {
            return rig_->viewer().mapFromGlobal(rig_->find("lesson.text")->mapToGlobal(QPoint()));
        };
        QTRY_VERIFY(lessonAt().x() >= 0 && lessonAt().y() < 0);

        rig_->key(Qt::Key_PageDown);
        QVERIFY(outcomeIs("It grew."));
        rig_->key(Qt::Key_PageDown);
        rig_->key(Qt::Key_PageDown);
        QVERIFY(outcomeIs("It melted."));
        rig_->key(Qt::Key_PageUp);
        QVERIFY(rig_->settle());
        QCOMPARE(rig_->snapshot().model.r, -0.25);
        QVERIFY(rig_->frame().scene->events.empty());

        rig_->key(Qt::Key_Escape);
        QVERIFY(!rig_->window.isFullScreen());
        QCOMPARE(rig_->find("field.r")->fontMetrics().height(), deskType);
        QTRY_VERIFY(lessonAt().x() < 0);
    }

    void galleryFindsTheUsersOwnPreset()
    {
        Scene own = liquid(40, 24);
        own.about.title = "Zebra <b>test";
        QDir().mkpath(home_->path("presets"));
        saveScene(home_->path("presets/own.json"), own);
        rig_->key(Qt::Key_G, Qt::ControlModifier);
        auto* gallery = rig_->dialog<Gallery>();
        QVERIFY(rig_->find<QListWidget>("list.presets")->count() > 14);
        QTest::keyClicks(gallery->findChild<QLineEdit*>(), "zebra");
        QTest::keyClick(gallery, Qt::Key_Return);
        QVERIFY(rig_->settle());
        QCOMPARE(rig_->snapshot().grid.nx, 40);
        QVERIFY(rig_->window.windowTitle().startsWith("Zebra <b>test"));
    }

    void commonTangentTouchesBothWells()
    {
        QVERIFY(rig_->open(liquid(32, 32, -0.25, 0.31)));
        phasesOf({}, {})->refine();
        const ChartData chart =
            rig_->window.workspace().side().plots().chartData("free-energy-flat");
        for (const auto& [phase, density] :
             {std::pair("liquid", 0.34152), std::pair("crystal", 0.29402)}) {
            const QPointF bottom = std::ranges::min(
                std::ranges::find(chart.curves, phase, &Curve::name)->points, {}, &QPointF::y);
            VERIFY_NEAR(bottom.x(), density, 5e-4);
            VERIFY_NEAR(bottom.y(), 0, 1e-4);
        }
        // By converged theory, (0.34152 − 0.31) / (0.34152 − 0.29402).
        QTRY_VERIFY_WITH_TIMEOUT(rig_->find<QLabel>("label.solid")
                                     ->text()
                                     .contains("0% measured, 66% by the lever rule"),
                                 30'000);
        QVERIFY(rig_->find<QLabel>("label.phase")->text().contains("is metastable"));
    }

    void plotsThatDoNotApplySaySo()
    {
        Scene scene = liquid(32, 32);
        scene.model.kind = "uniform";
        QVERIFY(rig_->open(scene));
        for (const Plot plot : {"stress-strain", "free-energy", "dislocations", "film"})
            QVERIFY(rig_->window.workspace().side().plots().chartData(plot).message.contains(
                QRegularExpression("does not apply|needs a lattice")));
    }

    void themeChangesAndIsRemembered()
    {
        QVERIFY(rig_->open(liquid(32, 32)));
        QVERIFY(isDark(rig_->viewer().palette()));
        rig_->key(Qt::Key_T);
        QTRY_COMPARE(rig_->viewer().panes()[0].image.pixelColor(0, 0), QColor(Qt::white));
        applyTheme(Theme::Dark);
        applySavedTheme();
        QVERIFY(!isDark(QApplication::palette()));
    }

    void helpListsTheShortcuts()
    {
        rig_->trigger("help.shortcuts");
        const QList<QTextBrowser*> pages =
            rig_->window.findChild<HelpDialog*>()->findChildren<QTextBrowser*>();
        QVERIFY(std::ranges::any_of(pages, [](const QTextBrowser* page) {
            return page->toPlainText().contains("F5\nPresent");
        }));
    }
};

QTEST_MAIN(ClassroomTest)
#include "classroom_test.moc"
