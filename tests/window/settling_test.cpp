// Settling, and what keeps the window quick, through real events.
#include "core/base/parallel.h"
#include "core/fills/heat.h"
#include "core/fills/polycrystal.h"
#include "core/fills/wall.h"
#include "core/simulation/preview.h"
#include "tests/support/rig.h"
#include "tests/support/slab_family.h"
#include "ui/panels/plot_panel.h"
#include "ui/panels/side_panel.h"

#include <QInputDialog>
#include <QMessageBox>
#include <QStatusBar>

using namespace pfc;
using namespace pfc::testing;

class SettlingTest : public QObject {
    Q_OBJECT
    std::unique_ptr<Home> home_;
    std::unique_ptr<Rig> rig_;

    double energy() { return rig_->snapshot().sample.freeEnergy; }

private Q_SLOTS:
    void init()
    {
        home_ = std::make_unique<Home>();
        rig_ = std::make_unique<Rig>();
    }
    void cleanup()
    {
        rig_.reset();
        setThreadCount(0);
    }

    void theKeySettlesAndUndoGoesBack()
    {
        QVERIFY(rig_->open(slabCase(1, 256)) && rig_->runFor(30));
        const Sample before = rig_->snapshot().sample;
        rig_->key(Qt::Key_Z);
        QVERIFY(rig_->settle());
        QCOMPARE(rig_->time(), before.time);
        const double settled = energy();
        VERIFY_LESS(settled, before.freeEnergy - 1e-6);
        Simulation replayed(*rig_->frame().scene);
        replayed.runTo(before.time);
        VERIFY_NEAR(replayed.sample().freeEnergy, settled, 1e-9);
        const Curve marks =
            rig_->window.workspace().side().plots().chartData("energy").curves.back();
        QCOMPARE(marks.name, "settling");
        QCOMPARE(marks.points, QList{QPointF(before.time, settled)});

        rig_->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(rig_->settle());
        QCOMPARE(energy(), before.freeEnergy);
    }

    void itIsWatchedAndStopped_data()
    {
        QTest::addColumn<int>("key");
        QTest::newRow("by its key") << int{Qt::Key_Z};
        QTest::newRow("by recording a point") << int{Qt::Key_K};
    }

    void itIsWatchedAndStopped()
    {
        Scene scene = liquid(768, 768, -0.25, 0.28);
        scene.initial = {Paint{Everywhere{}, PolycrystalFill{30}}};
        QVERIFY(rig_->open(scene));
        const double start = energy();
        rig_->key(Qt::Key_Z);
        QVERIFY(Rig::until([&] { return rig_->frame().settling; }));
        VERIFY_LESS(energy(), start);
        QVERIFY(rig_->window.statusBar()->currentMessage().startsWith("Settling"));
        QFETCH(const int, key);
        rig_->key(static_cast<Qt::Key>(key));
        QVERIFY(rig_->settle());
        QVERIFY(!rig_->frame().settling &&
                !rig_->window.findChild<QAction*>("run.settle")->isChecked());
        QVERIFY(std::get<Settle>(rig_->frame().scene->events.back().command).moves > 0);
        QVERIFY(Simulation(*rig_->frame().scene).snapshot()->psi() == rig_->snapshot().psi());
    }

    void withNoiseItSaysWhyNot()
    {
        Scene scene = liquid(64, 64);
        scene.model.noise = 1e-4;
        QVERIFY(rig_->open(scene));
        rig_->key(Qt::Key_Z);
        auto* box = rig_->dialog<QMessageBox>();
        QVERIFY((box->text() + box->informativeText()).contains("noise"));
        box->accept();
        QVERIFY(rig_->settle() && rig_->frame().scene->events.empty());
    }

    void aPreviewOfDabsIsWhatTheRunWillShow()
    {
        Simulation run(slabCase(2, 256));
        const std::vector<Paint> dabs{{Disc{{20, 10}, 9}, CrystalFill{.angle = 10}},
                                      {Stroke{{{150, 3}, {180, 20}}, 5}, WallFill{}},
                                      {Disc{{90, 10}, 12}, HeatFill{0.1}}};
        const Snapshot preview = withDabs(*run.snapshot(), dabs);
        for (const Paint& dab : dabs)
            run.apply(dab);
        const SnapshotPtr real = run.snapshot();
        VERIFY_LESS(distance(ExactField(preview.psi()), ExactField(real->psi())), 1e-3);
        QVERIFY(*preview.masks.wall == *real->masks.wall && *preview.heat == *real->heat);
    }

    void aLargeGridShowsADabBeforeTheSolverHasIt()
    {
        QVERIFY(rig_->open(liquid(1536, 768, -0.25, 0.295)));
        // The worker's answer cannot arrive before this thread takes its next event.
        rig_->document().apply(
            Paint{Disc{rig_->snapshot().grid.position(750, 380), 12}, CrystalFill{}});
        QCOMPARE(rig_->document().unansweredDabs().size(), 1U);
        QVERIFY(rig_->settle());
        QVERIFY(rig_->document().unansweredDabs().empty());
        VERIFY_LESS(0.2, rig_->contrastAt(750, 380));
    }

    void theNumberOfCoresIsASetting()
    {
        QTimer::singleShot(0, this, [this] {
            auto* dialog = rig_->dialog<QInputDialog>();
            dialog->setIntValue(1);
            dialog->accept();
        });
        rig_->trigger("edit.threads");
        QCOMPARE(threadCount(), 1);
        setThreadCount(0);
        applySavedThreads();
        QCOMPARE(threadCount(), 1);
    }
};

QTEST_MAIN(SettlingTest)
#include "settling_test.moc"
