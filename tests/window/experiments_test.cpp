// A researcher's way through the window: setting up, importing, following, sweeping and going back.
#include "core/editing/builders.h"
#include "core/io/npy.h"
#include "core/io/runs/project.h"
#include "core/io/scenes/presets.h"
#include "core/io/scenes/source.h"
#include "tests/support/file_checks.h"
#include "tests/support/rig.h"
#include "ui/export_dialogs/frames_dialog.h"
#include "ui/export_dialogs/strip_dialog.h"
#include "ui/lab/studies_window.h"
#include "ui/lab/sweep_form.h"
#include "ui/panels/plot_panel.h"
#include "ui/panels/scene/command_form.h"
#include "ui/panels/scene/event_dialog.h"
#include "ui/panels/scene/import_dialog.h"
#include "ui/panels/scene/new_dialog.h"
#include "ui/panels/side_panel.h"
#include "ui/toolbox/tool_box.h"
#include "ui/window/colours_dialog.h"

#include <QCheckBox>
#include <QClipboard>
#include <QLabel>
#include <QMessageBox>
#include <QMimeData>
#include <QPainter>
#include <QPushButton>
#include <QSlider>
#include <QToolTip>

using namespace pfc;
using namespace pfc::testing;

class ExperimentsTest : public QObject {
    Q_OBJECT

    std::optional<Home> home_;
    std::optional<Rig> rig_;

    static Scene grains() { return polycrystal({.grid = {256, 192}, .model = {.psi0 = 0.29}}, 6); }

    void trigger(const QString& action)
    {
        for (QAction* each : rig_->window.findChildren<QAction*>(action))
            each->trigger();
    }
    static QPushButton* buttonOf(QWidget* dialog, const QString& text)
    {
        const QList<QPushButton*> buttons = dialog->findChildren<QPushButton*>();
        return *std::ranges::find(buttons, text,
                                  [](QPushButton* b) { return b->text().remove(u'&'); });
    }
    const Analysis& analysis()
    {
        const Analyst& analyst = rig_->document().analyst();
        Rig::until([&] {
            return analyst.analysis() && analyst.analysedFrame().snapshot == rig_->frame().snapshot;
        });
        return *analyst.analysis();
    }
    ChartData chart(const Plot& plot)
    {
        return rig_->window.workspace().side().plots().chartData(plot);
    }

private Q_SLOTS:
    void init()
    {
        home_.emplace();
        rig_.emplace();
    }
    void cleanup()
    {
        rig_.reset();
        home_.reset();
    }

    void aNewCrackRunsWithItsDefaults()
    {
        QVERIFY(rig_->open(grains()));
        rig_->key(Qt::Key_N, Qt::ControlModifier);
        auto* dialog = rig_->dialog<NewDialog>();
        auto* start = dialog->findChild<QComboBox*>("choice.start");
        Rig::choose(start, start->findText("Experiment: Crack"));
        const auto* advice = dialog->findChild<QLabel*>("label.advice");
        QVERIFY(Rig::until([&] { return advice->text().contains("for this notch is 4.6%. The"); }));
        Rig::type(rig_->find<QLineEdit>("new.strain"), "3");
        QVERIFY(Rig::until([&] { return advice->text().contains("unlikely to run"); }));
        Rig::type(rig_->find<QLineEdit>("new.strain"), "10");
        Rig::click(buttonOf(dialog, "OK"));
        QVERIFY(Rig::until([&] { return rig_->snapshot().model.r == -1; }) && rig_->settle());
        QCOMPARE(rig_->window.workspace().tools().current()->kind().name, "notch");
        QVERIFY(rig_->runFor(3000));
        VERIFY_LESS(130, *analysis().measures.crackLength);
        QCOMPARE(chart("crack-tips").curves.size(), 2);
    }

    void theUsualAnnealMeltsNothing()
    {
        QVERIFY(rig_->open(grains()));
        trigger("add.anneal");
        Rig::click(buttonOf(rig_->dialog<EventDialog>(), "OK"));
        QVERIFY(rig_->settle() && rig_->runFor(2000));
        VERIFY_NEAR(rig_->snapshot().model.r, -0.2, 1e-9);
        VERIFY_LESS(0.9, *analysis().measures.solidFraction);
    }

    void aClickedGrainIsFollowed()
    {
        QVERIFY(rig_->open(grains()) && rig_->runFor(100));
        const Grain grain = analysis().grains.front();
        const Point cell = rig_->snapshot().box.cell(grain.centre);
        rig_->key(Qt::Key_J);
        Rig::click(&rig_->viewer(), rig_->pixelOf(cell.x, cell.y));
        QVERIFY(rig_->runFor(300));
        const Grain& later = *std::ranges::find(analysis().grains, grain.id, &Grain::id);
        QCOMPARE(chart("one-grain").curves[0].points.back(), QPointF(rig_->time(), later.area));
        VERIFY_LESS(100, rig_->viewer().trace().length());
        const auto growing = std::ranges::count_if(
            analysis().grains, [](const Grain& each) { return each.growthRate.has_value(); });
        VERIFY_LESS(2, growing); // one that was regrouped just now has no rate
        QCOMPARE(chart("von-neumann").curves[0].points.size(), growing);
        double shares = 0;
        for (const ChartData bars = chart("misorientations");
             const QPointF bar : bars.curves[0].points)
            shares += bar.y();
        VERIFY_NEAR(shares, 100, 1e-6);

        // Its past begins before the click, and is saved.
        const QList<QPointF> areas = chart("one-grain").curves[0].points;
        QCOMPARE(areas.front().x(), 0.0);
        const QTemporaryDir folder;
        answerFileDialog(folder.filePath("grains.pfcz"));
        rig_->key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(rig_->finishFiles() && rig_->open(grains()));
        rig_->document().open(folder.filePath("grains.pfcz"), Document::Start::Paused);
        QVERIFY(rig_->settle() && !analysis().grains.empty());
        QTRY_COMPARE(chart("one-grain").curves.value(0).points, areas);
    }

    void aMarkedDislocationIsFollowedUnderAHeldStress()
    {
        QVERIFY(rig_->open(openScene("glide")) && rig_->runFor(300));
        Rig::click(rig_->find("button.more"));
        Rig::type(rig_->find<QLineEdit>("field.stress"), "0.0016");
        const Dislocation picked = analysis().dislocations.front();
        const Point cell = rig_->snapshot().box.cell(picked.position);
        Rig::click(&rig_->viewer(), rig_->pixelOf(cell.x, cell.y));
        QVERIFY(rig_->runFor(500));
        VERIFY_NEAR(rig_->snapshot().sample.stress, 0.0016, 2e-5);
        QCOMPARE(rig_->window.workspace().viewSettings().plot.name, "one-dislocation");
        const Dislocation& later =
            *std::ranges::find(analysis().dislocations, picked.id, &Dislocation::id);
        const QList<QPointF> glide = chart("one-dislocation").curves[0].points;
        const double then =
            std::ranges::find(glide, 300, [](QPointF p) { return std::min(p.x(), 300.0); })->y();
        VERIFY_LESS(5, glide.back().y() - then);
        VERIFY_LESS(0, dot(*later.velocity, later.burgers));
        QVERIFY(!rig_->viewer().trace().isEmpty());
        QCOMPARE(chart("strain").curves.back().points.back().y(),
                 100 * rig_->snapshot().sample.strain);
    }

    void theThresholdsChangeTheCountAndNotTheRun()
    {
        QVERIFY(rig_->open(grains()) && rig_->runFor(200));
        const double usual = *analysis().measures.grains;
        const Sample before = rig_->snapshot().sample;
        Rig::click(rig_->find("button.more"));
        Rig::type(rig_->find<QLineEdit>("field.least-angle"), "25");
        QVERIFY(rig_->settle());
        VERIFY_LESS(*analysis().measures.grains, usual);
        QCOMPARE(rig_->snapshot().sample, before);
        QCOMPARE(rig_->window.files().sceneNow().analysis.leastAngle, 25.0);
        QVERIFY(chart("grain-size").caption.contains("25°"));
        QCOMPARE(chart("grain-size").curves.back().points.size(), 1); // none of the other rule's
        VERIFY_LESS(5, chart("orientation-length").curves.back().points.size());
        rig_->document().undo();
        QVERIFY(rig_->settle());
        QCOMPARE(*analysis().measures.grains, usual);
    }

    void aFieldHasTheSameGrainsWhenOneComesBackToIt()
    {
        QVERIFY(rig_->open(openScene("zone-annealing")));
        const double first = *analysis().measures.grains;
        QVERIFY(rig_->runFor(1150));
        VERIFY_LESS(*analysis().measures.grains, first);
        rig_->key(Qt::Key_R);
        QVERIFY(rig_->settle());
        QCOMPARE(rig_->time(), 0);
        QCOMPARE(*analysis().measures.grains, first);
    }

    void aSweepOffersOnlyKeysThatCanBeSet()
    {
        QStringList offered;
        for (const Preset& preset : builtInPresets()) {
            const Scene& scene = preset.scene;
            const SweepForm form(scene);
            const auto* keys = form.findChild<QComboBox*>("sweep.key.0");
            for (int n = 1; n < keys->count(); ++n) {
                offered << keys->itemData(n, SweepForm::keyRole).toString();
                QVERIFY2(!keys->itemText(n).contains(QRegularExpression(R"([_[]|[a-z]\.[a-z])")),
                         qPrintable(keys->itemText(n)));
                changedScene(
                    scene, {(offered.back() + u'=' + keys->itemData(n).toString()).toStdString()});
            }
        }
        QVERIFY(offered.contains("initial[1].fill.velocity[0]"));
    }

    void halfAPointIsRefusedWithAReason()
    {
        const Scene scene = openScene("zone-annealing");
        CommandForm form;
        form.setCommand(scene.initial.back(), scene);
        form.show();
        QVERIFY(Rig::activate(form));
        auto* velocity = form.findChild<QLineEdit*>("property.velocity");
        Rig::type(velocity, "0.4");
        QCOMPARE(velocity->text(), "0.04 0");
        VERIFY_CONTAINS(QToolTip::text(), "x and y");
        QToolTip::hideText();
    }

    void aDroppedPictureIsImportedAndUndone()
    {
        QVERIFY(rig_->open(grains()));
        QImage picture(400, 300, QImage::Format_RGB32);
        picture.fill(Qt::red);
        QPainter(&picture).fillRect(100, 60, 200, 160, Qt::blue);
        picture.save(home_->path("two.jpg"));
        QMimeData dropped;
        dropped.setUrls({QUrl::fromLocalFile(home_->path("two.jpg"))});
        QDragEnterEvent enter({300, 300}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QDropEvent drop({300, 300}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QCoreApplication::sendEvent(rig_->window.windowHandle(), &enter);
        QCoreApplication::sendEvent(rig_->window.windowHandle(), &drop);
        QPushButton* ok = buttonOf(rig_->dialog<ImportDialog>(), "OK");
        QVERIFY(Rig::until([&] { return ok->isEnabled(); }));
        Rig::click(ok);
        QVERIFY(rig_->settle());
        QCOMPARE(analysis().grains.size(), 2U);
        QVERIFY(rig_->window.files().wouldLoseWork());
        rig_->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(rig_->settle() && rig_->frame().scene->initial == grains().initial);
    }

    void theImportPreviewIsCroppedAndSaysWhatTheCommandSays()
    {
        QVERIFY(rig_->open(grains()));
        QImage picture(400, 200, QImage::Format_RGB32);
        picture.fill(Qt::white);
        QPainter painter(&picture);
        for (int x = 50; x < 400; x += 50)
            painter.fillRect(x, 0, 2, 200, Qt::black);
        painter.fillRect(0, 100, 400, 2, Qt::black);
        painter.end();
        picture.save(home_->path("lines.png"));
        rig_->window.files().open(home_->path("lines.png"));
        QDialog* dialog = rig_->dialog<ImportDialog>();
        QPushButton* ok = buttonOf(dialog, "OK");
        const auto shows = [&](const char* label, const QString& text) {
            return Rig::until(
                [&] { return dialog->findChild<QLabel*>(label)->text().contains(text); });
        };
        QVERIFY(shows("import.summary", "Grains: 16.") && shows("import.warnings", "stretched"));
        QVERIFY(!dialog->findChild<QWidget*>("import.least-angle")->isVisible());

        // From the middle of the file to beyond its bottom left corner.
        auto* file = dialog->findChild<QWidget*>("import.file");
        Rig::drag(file, {file->width() / 2, 2}, {-5, file->height() - 2});
        QVERIFY(shows("import.summary", "Grains: 8."));
        auto* crop = dialog->findChild<QLineEdit*>("import.crop");
        QCOMPARE(crop->text(), "0, 0, 200, 200");
        Rig::type(crop, "0 0 900 9");
        QVERIFY(shows("import.warnings", "does not lie within") && !ok->isEnabled());
        Rig::type(crop, "0,0,150,200");
        QVERIFY(shows("import.summary", "Grains: 6."));
        Rig::click(dialog->findChild<QCheckBox*>("import.proposed"));
        QVERIFY(shows("import.summary", "as proposed") && ok->isEnabled());

        saveScene(home_->path("into.json"), grains());
        const test::Outcome command =
            test::runProgram(PFC_BIN_DIR "/pfc-cli",
                             QString("import lines.png --into into.json --as grains --crop "
                                     "0,0,150,200 --fit-grid --out made.json")
                                 .split(u' '),
                             home_->path(""));
        QCOMPARE(QString(command.err.trimmed()),
                 dialog->findChild<QLabel*>("import.summary")->text());
        Rig::click(ok);
        QVERIFY(rig_->settle());
        const Scene made = openScene(home_->path("made.json"));
        QVERIFY(rig_->frame().scene->grid == made.grid &&
                rig_->frame().scene->initial == made.initial);
    }

    void aCopiedScriptRepeatsWhatWasDoneByHand()
    {
        const QString module = qEnvironmentVariable("PFC_MODULE_DIR");
        if (module.isEmpty())
            QSKIP("The Python module is not built.");
        Scene scene = grains();
        scene.about.title = "true \"null\" \\ ü";
        scene.view.dislocations = true;
        QVERIFY(rig_->open(scene) && rig_->runFor(20));
        rig_->key(Qt::Key_E);
        rig_->stroke(40, 40, 120, 90);
        Rig::type(rig_->find<QLineEdit>("field.r"), "-0.3");
        QVERIFY(rig_->settle() && rig_->runFor(20));
        trigger("file.python");
        const QString script = QGuiApplication::clipboard()->text();
        VERIFY_CONTAINS(script, "run.apply({");
        saveNpy(home_->path("window.npy"), rig_->snapshot().psi());
        VERIFY_SUCCEEDS(
            test::runPython("import sys, numpy\nsys.path.insert(0, r'" + module + "')\n" + script +
                                "error = abs(run.psi - numpy.load('window.npy')).max()\nassert "
                                "error < 2e-3, error\n"
                                "assert scene['about']['title'].startswith('true \"null\"')",
                            home_->path("")));
    }

    void coloursReachTheFieldAndTheScene()
    {
        QVERIFY(rig_->open(grains()));
        trigger("view.colours");
        auto* dialog = rig_->dialog<ColoursDialog>();
        Rig::choose(rig_->find<QComboBox>("colours.map"), 2);
        Rig::type(rig_->find<QLineEdit>("colours.low"), "-2");
        Rig::type(rig_->find<QLineEdit>("colours.high"), "3");
        Rig::click(buttonOf(dialog, "OK"));
        QVERIFY(
            Rig::until([&] { return rig_->viewer().panes()[0].layer.range == ValueRange{-2, 3}; }));
        QVERIFY(rig_->window.files().sceneNow().view.colours ==
                (std::vector<ViewColours>{{"psi", ColourMap::Ember, -2, 3}}));
    }

    void aStripAndFramesAreExported()
    {
        QVERIFY(rig_->open(grains()) && rig_->runFor(100));
        trigger("export.strip");
        auto* strip = rig_->dialog<StripDialog>();
        Rig::type(rig_->find<QLineEdit>("strip.times"), "0, 10, 40");
        answerFileDialog(home_->path("strip.png"));
        Rig::click(buttonOf(strip, "Save…"));
        QVERIFY(Rig::until([&] {
            return QFile::exists(home_->path("strip.png")) && !QApplication::activeModalWidget();
        }));
        constexpr double colourBar = 95;
        VERIFY_NEAR(QImage(home_->path("strip.png")).height(), 2400 / 3.0 * 192 / 256 + colourBar,
                    15);

        trigger("export.frames");
        auto* frames = rig_->dialog<FramesDialog>();
        Rig::type(rig_->find<QLineEdit>("frames.every"), "20");
        Rig::type(rig_->find<QLineEdit>("frames.until"), "40");

        answerFileDialog(home_->path("out"));
        Rig::click(buttonOf(frames, "Save…"));
        QVERIFY(Rig::until([&] { return QFile::exists(home_->path("out/series.csv")); }));
        QCOMPARE(QDir(home_->path("out/frames")).entryList({"*.npy"}).size(), 3);

        // Naming that folder again takes the chooser into it.
        QVERIFY(Rig::until([] { return !QApplication::activeModalWidget(); }));
        trigger("export.frames");
        frames = rig_->dialog<FramesDialog>();
        Rig::type(rig_->find<QLineEdit>("frames.every"), "20");
        Rig::type(rig_->find<QLineEdit>("frames.until"), "20");
        QTimer hand;
        hand.callOnTimeout([] {
            if (auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget()))
                box->button(QMessageBox::Yes)->click();
        });
        hand.start(5);
        Rig::click(buttonOf(frames, "Save…"));
        enterFileName(*rig_->dialog<QFileDialog>(), home_->path("out/out"));
        QVERIFY(Rig::until([] { return !QApplication::activeModalWidget(); }));
        QCOMPARE(QDir(home_->path("out/frames")).entryList({"*.npy"}).size(), 2);
        QVERIFY(!QFile::exists(home_->path("out/out")));
    }

    void aSweepLaysItsCurvesOverOneAnother()
    {
        QVERIFY(rig_->open(grains()));
        trigger("lab.sweep");
        auto* window = rig_->window.findChild<StudiesWindow*>();
        QVERIFY(Rig::activate(*window));
        Rig::type(rig_->find<QLineEdit>("sweep.values.0"), "-0.25, -0.3, -0.35");
        Rig::type(rig_->find<QLineEdit>("sweep.until"), "100");
        Rig::click(buttonOf(window, "Run"));
        QVERIFY(
            Rig::until([&] { return window->session().state() == StudySession::State::Complete; }));
        const std::vector<Figure>& figures = window->session().report().figures;
        const auto found = std::ranges::find(figures, "free_energy", &Figure::name);
        QVERIFY(found != figures.end());
        const Figure& energies = *found;
        QCOMPARE(energies.traces.size(), 3U);
        QCOMPARE(energies.traces[2].label, "temperature r = -0.35");
        VERIFY_LESS(energies.traces[2].points.back().y, energies.traces[0].points.back().y);
    }

    void anEditedEventRunsAgainFromJustBeforeIt()
    {
        Scene scene = grains();
        scene.events = {{600, SetParameter{Parameter::r, -0.3}}};
        QVERIFY(rig_->open(scene) && rig_->runFor(400) && rig_->runFor(400));
        scene.events[0].command = SetParameter{Parameter::r, -0.35};
        rig_->document().replaceScene(scene);
        QVERIFY(rig_->settle());
        QVERIFY(rig_->time() > 100 && rig_->time() < 600);
        QVERIFY(rig_->runFor(700));
        Simulation unbroken(scene);
        while (unbroken.time() < rig_->time())
            unbroken.step();
        QVERIFY(unbroken.snapshot()->psi() == rig_->snapshot().psi());
    }

    void aReopenedProjectHasATimeline()
    {
        Simulation simulation(grains());
        while (simulation.time() < 2000)
            simulation.step();
        saveProject(home_->path("run.pfcz"), projectOf(simulation));
        rig_->window.files().open(home_->path("run.pfcz"));
        QVERIFY(rig_->settle());
        QCOMPARE(rig_->frame().firstTime, 0.0);
        auto* timeline = rig_->find<QSlider>("slider.time");
        timeline->setFocus();
        for (int press = 0; press < 25; ++press)
            QTest::keyClick(timeline, Qt::Key_Left);
        QVERIFY(Rig::until([&] { return rig_->document().upToDate() && !rig_->frame().playing; }));
        VERIFY_NEAR(rig_->time(), simulation.time() / 2, 40);
        QTest::keyClick(timeline, Qt::Key_End);
        QVERIFY(rig_->settle() && rig_->snapshot().psi() == simulation.snapshot()->psi());
        QVERIFY(!rig_->window.files().wouldLoseWork());
    }
};

QTEST_MAIN(ExperimentsTest)
#include "experiments_test.moc"
