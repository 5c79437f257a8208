// Files, and the ways in which work must not get lost, through the real window.
#include "core/io/files.h"
#include "core/io/npy.h"
#include "core/io/scenes/scene_file.h"
#include "core/io/scenes/source.h"
#include "tests/support/rig.h"
#include "ui/charts/chart_export.h"
#include "ui/panels/scene/scene_dialogs.h"

#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QProcess>
#include <QPushButton>
#include <QSlider>
#include <QSvgRenderer>

using namespace pfc;
using namespace pfc::testing;

class KeepingTest : public QObject {
    Q_OBJECT
    std::unique_ptr<Home> home_;
    std::unique_ptr<Rig> rig_;

    void answer(QMessageBox::StandardButton button)
    {
        Rig::click(rig_->dialog<QMessageBox>()->button(button));
    }
    bool saved()
    {
        return Rig::until([this] { return !rig_->window.files().isBusy(); });
    }

private Q_SLOTS:
    void init()
    {
        home_ = std::make_unique<Home>();
        rig_ = std::make_unique<Rig>();
        Scene scene = liquid(160, 128, -0.25, 0.29);
        scene.model.noise = 1e-5;
        QVERIFY(rig_->open(scene));
        rig_->stroke(70, 64, 90, 64);
        QVERIFY(rig_->settle());
    }
    void cleanup() { rig_.reset(); }

    void savedPresetReplaysInTheCommandLine()
    {
        rig_->key(Qt::Key_Space);
        QVERIFY(Rig::until([this] { return rig_->time() > 5; }));
        rig_->stroke(20, 20, 40, 100);
        auto* slider = rig_->find<QSlider>("slider.r");
        Rig::drag(slider, slider->rect().center() + QPoint(20, 0),
                  slider->rect().center() + QPoint(14, 0));
        Rig::type(rig_->find<QLineEdit>("field.strain-rate"), "5e-5");
        rig_->key(Qt::Key_N);
        rig_->stroke(60, 60, 100, 70);
        rig_->key(Qt::Key_Space);
        QVERIFY(rig_->settle() && rig_->runFor(60));

        const QString path = home_->path("my run é.json");
        rig_->key(Qt::Key_P, Qt::ControlModifier | Qt::ShiftModifier);
        auto* describe = rig_->dialog<DescribeDialog>();
        answerFileDialog(path);
        QTest::keyClick(describe, Qt::Key_Return);
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(path), 20'000);
        QCOMPARE(QProcess::execute(PFC_BIN_DIR "/pfc-cli",
                                   {"run", path, "--until", QString::number(rig_->time(), 'g', 17),
                                    "--out", home_->path("out")}),
                 0);
        QVERIFY(Field(loadNpy(home_->path("out/psi.npy"))) == rig_->snapshot().psi());
    }

    void projectKeepsTheRunAndTheView()
    {
        QVERIFY(rig_->runFor(20));
        rig_->key(Qt::Key_R);
        QVERIFY(rig_->settle() && rig_->runFor(40));
        rig_->key(Qt::Key_2);
        rig_->key(Qt::Key_Equal, Qt::ControlModifier);
        const Frame before = rig_->frame();
        const std::size_t observations = rig_->frame().observations->size();
        answerFileDialog(home_->path("work r0.25"));
        rig_->key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(saved());
        QVERIFY(!rig_->window.isWindowModified());

        rig_ = std::make_unique<Rig>();
        QMenu* recent = rig_->window.files().recent;
        recent->popup({});
        QVERIFY(recent->actions().front()->text().endsWith("work r0.25.pfcz"));
        recent->actions().front()->trigger();
        recent->close();
        QVERIFY(rig_->settle());
        QVERIFY(rig_->snapshot().psi() == before.snapshot->psi());
        QVERIFY(*rig_->frame().series == *before.series);
        QVERIFY(rig_->frame().earlier && rig_->frame().earlier->samples == before.earlier->samples);
        QCOMPARE(rig_->frame().observations->size(), observations);
        QCOMPARE(rig_->viewer().viewpoint().zoom, 1.5);
        QTRY_COMPARE(rig_->viewer().panes()[0].layer.view, "energy");

        QVERIFY(!rig_->window.files().wouldLoseWork());
        Rig::click(rig_->find("slider.r"), QPoint(12, 8));
        QVERIFY(rig_->settle() && rig_->window.isWindowModified());
    }

    void enterInAnExportDialogAsksWhereToSave()
    {
        rig_->window.findChild<QAction*>("export.film")->trigger();
        auto* film = rig_->dialog<QDialog>();
        QTest::keyClick(film->findChild<QLineEdit*>(), Qt::Key_Return);
        rig_->dialog<QFileDialog>()->reject();
        QVERIFY(film->isVisible());
    }

    void plotsWhatTheCommandLineMeasured()
    {
        QCOMPARE(QProcess::execute(PFC_BIN_DIR "/pfc-cli",
                                   {"run", "three-crystallites", "--until", "100", "--measures",
                                    "5", "--out", home_->path("out")}),
                 0);
        rig_->document().open(home_->path("out/state.pfcz"), Document::Start::Paused);
        QVERIFY(rig_->settle());
        QCOMPARE(rig_->frame().observations->size(), 5U);
    }

    void autosavesByItselfAfterAnotherSave()
    {
        Saver& saver = rig_->window.files().saver();
        saver.setAutosaveInterval(10);
        saver.write([] { QThread::msleep(200); });
        const QDir folder(Autosave::defaultFolder());
        QVERIFY(Rig::until([&] { return !QDir(folder.path()).entryList({"*.pfcz"}).isEmpty(); }));
        QVERIFY(saved());
    }

    void badDroppedFileLeavesTheRunAlone()
    {
        const Frame before = rig_->frame();
        writeFile(home_->path("bad.json"),
                  R"({"format": "pfc-scene", "version": 1, "grid": {"nx": 8, "ny": 8, "dx": 1},
                                               "model": {"r": -0.2, "psi0": 0.2, "<b>noize": 1}})");
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(home_->path("bad.json"))});
        QDragEnterEvent enter({500, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({500, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(rig_->window.windowHandle(), &enter);
        QApplication::sendEvent(rig_->window.windowHandle(), &drop);
        answer(QMessageBox::Discard);

        const QMessageBox* box = rig_->dialog<QMessageBox>();
        QVERIFY(box->text().contains("<b>noize") && box->textFormat() == Qt::PlainText);
        answer(QMessageBox::Ok);
        QVERIFY(rig_->settle());
        QVERIFY(rig_->snapshot().psi() == before.snapshot->psi());
        QVERIFY(rig_->frame().canUndo);
    }

    void closingAsksAndAFailedSaveKeepsTheWindow()
    {
        rig_->key(Qt::Key_Space);
        rig_->key(Qt::Key_Q, Qt::ControlModifier);
        answer(QMessageBox::Cancel);
        QVERIFY(rig_->window.isVisible());

        QDir().mkpath(home_->path("folder"));
        answerFileDialog(home_->path("folder/work.pfcz"));
        rig_->key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(saved());
        QVERIFY(QDir(home_->path("folder")).removeRecursively());
        rig_->stroke(20, 20, 30, 20);
        QVERIFY(rig_->settle());
        rig_->key(Qt::Key_Q, Qt::ControlModifier);
        answer(QMessageBox::Save);
        QVERIFY(rig_->dialog<QMessageBox>()->text().contains("work.pfcz"));
        answer(QMessageBox::Ok);
        QVERIFY(rig_->window.isVisible());

        QDir().mkpath(home_->path("folder"));
        rig_->key(Qt::Key_Q, Qt::ControlModifier);
        answer(QMessageBox::Save);
        QTRY_VERIFY(!rig_->window.isVisible());
        QCOMPARE(openScene(home_->path("folder/work.pfcz")).events.back().gesture, 2);
    }

    void recoversWhatACrashedCopyLeft()
    {
        Saver& saver = rig_->window.files().saver();
        saver.autosaveNow();
        QVERIFY(saved());
        const Field painted = rig_->snapshot().psi();
        const QDir folder(Autosave::defaultFolder());
        const QStringList files = folder.entryList({"*.pfcz"});
        QCOMPARE(files.size(), 1);
        QVERIFY(Autosave::abandoned().empty()); // its owner is alive

        // A crash leaves the file, and no live lock.
        const std::string bytes = readFile(folder.filePath(files[0]));
        rig_ = std::make_unique<Rig>();
        QVERIFY(!folder.exists(files[0]));
        writeFile(folder.filePath(files[0]), bytes);
        rig_->window.files().offerRecovery();
        answer(QMessageBox::Open);
        QVERIFY(rig_->settle() && saved());
        QVERIFY(rig_->snapshot().psi() == painted);
        QVERIFY(rig_->window.files().wouldLoseWork());
        QVERIFY(!folder.exists(files[0]));
    }

    void aRecoveredProjectKeepsItsName()
    {
        answerFileDialog(home_->path("thesis.pfcz"));
        rig_->key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(saved());
        rig_->stroke(20, 20, 30, 20);
        QVERIFY(rig_->settle());
        rig_->window.files().saver().autosaveNow();
        QVERIFY(saved());
        const QDir folder(Autosave::defaultFolder());
        const std::string bytes = readFile(folder.filePath(folder.entryList({"*.pfcz"}).at(0)));

        rig_ = std::make_unique<Rig>();
        writeFile(folder.filePath("crashed.pfcz"), bytes);
        rig_->window.files().offerRecovery();
        answer(QMessageBox::Open);
        QVERIFY(rig_->settle() && saved());
        QVERIFY(rig_->window.windowTitle().startsWith("thesis.pfcz"));
        QVERIFY(rig_->window.isWindowModified());
        rig_->key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(saved());
        QCOMPARE(openScene(home_->path("thesis.pfcz")).events.back().gesture, 2);
    }

    void aPresetDoesNotStandInForTheProject()
    {
        FileControls& files = rig_->window.files();
        const auto savePreset = [&](const QString& name) {
            rig_->key(Qt::Key_P, Qt::ControlModifier | Qt::ShiftModifier);
            auto* describe = rig_->dialog<DescribeDialog>();
            answerFileDialog(home_->path(name));
            QTest::keyClick(describe, Qt::Key_Return);
            return Rig::until([&] { return QFile::exists(home_->path(name)); }) && saved();
        };
        QVERIFY(savePreset("one.json"));
        QVERIFY(!files.wouldLoseWork());
        QVERIFY(rig_->runFor(10) && savePreset("two.json"));
        QVERIFY(files.wouldLoseWork());

        answerFileDialog(home_->path("work.pfcz"));
        rig_->key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(saved() && !files.wouldLoseWork());
        QVERIFY(openSource(home_->path("work.pfcz")).scene.about ==
                openSource(home_->path("two.json")).scene.about);
        rig_->stroke(20, 20, 30, 20);
        QVERIFY(rig_->settle() && savePreset("three.json"));
        QVERIFY(files.wouldLoseWork());
    }

    void divergingStepPausesAndSaysWhy()
    {
        Rig::click(rig_->find("button.more"));
        QTest::qWait(20);
        Rig::choose(rig_->find<QComboBox>("choice.method"), 1);
        QVERIFY(rig_->settle());
        Rig::type(rig_->find<QLineEdit>("field.dt"), "0.05");
        rig_->key(Qt::Key_Space);
        QVERIFY(rig_->dialog<QMessageBox>()->text().contains(
            "stable on this grid up to about dt = 0.01"));
        answer(QMessageBox::Ok);
        QTRY_VERIFY(!rig_->frame().playing);
        QVERIFY(allFinite(rig_->snapshot().psi()));
    }

    void plotsExportInEveryFormat()
    {
        QVERIFY(rig_->runFor(20));
        for (const char* name : {"phases.png", "phases.pdf", "phases.svg", "phases.csv"}) {
            answerFileDialog(home_->path(name));
            rig_->window.findChild<QAction*>("export.phases")->trigger();
        }
        const QImage picture(home_->path("phases.png"));
        QCOMPARE(picture.size(), QSize(1280, 880));
        QVERIFY(picture.pixelColor(250, 700) !=
                picture.pixelColor(1100, 500)); // stripes, and liquid
        QVERIFY(readFile(home_->path("phases.pdf")).starts_with("%PDF"));
        QVERIFY(QSvgRenderer(home_->path("phases.svg")).isValid());
        QVERIFY(readFile(home_->path("phases.csv")).find("\nspinodal,0.") != std::string::npos);

        const std::string csv = chartCsv(
            {.x = {"a,b"}, .y = {"=1+1"}, .curves = {{"c", {{0.5, -2}, {1, std::nan("")}}}}});
        QVERIFY(csv.starts_with("series,\"a,b\",") && csv.ends_with("\nc,0.5,-2\n") &&
                csv.find(",=") == std::string::npos);
    }
};

QTEST_MAIN(KeepingTest)
#include "keeping_test.moc"
