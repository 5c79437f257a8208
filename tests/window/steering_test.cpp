// Painting, sliders, views and the timeline, through the real window.
#include "core/editing/builders.h"
#include "tests/support/rig.h"
#include "ui/charts/phase_diagram.h"
#include "ui/panels/plot_panel.h"
#include "ui/panels/scene/event_dialog.h"
#include "ui/panels/scene/new_dialog.h"
#include "ui/panels/side_panel.h"

#include <QAbstractButton>
#include <QAccessible>
#include <QLabel>
#include <QListWidget>
#include <QSlider>

using namespace pfc;
using namespace pfc::testing;

namespace {

/// A liquid that waits for a seed.
Scene metastable()
{
    return liquid(160, 128, -0.25, 0.295);
}

const Curve* curveNamed(const ChartData& chart, const QString& name)
{
    const auto found = std::ranges::find(chart.curves, name, &Curve::name);
    return found == chart.curves.end() || found->points.empty() ? nullptr : &*found;
}

} // namespace

class SteeringTest : public QObject {
    Q_OBJECT
    std::unique_ptr<Home> home_;
    std::unique_ptr<Rig> rig_;

    PlotPanel& plots() { return rig_->window.workspace().side().plots(); }

private Q_SLOTS:
    void init()
    {
        home_ = std::make_unique<Home>();
        rig_ = std::make_unique<Rig>();
        QVERIFY(rig_->open(metastable()));
    }
    void cleanup() { rig_.reset(); }

    void seedGrowsAndMeltsWhenTheMarkerMoves()
    {
        rig_->stroke(70, 64, 90, 64);
        QVERIFY(rig_->settle());
        VERIFY_LESS(0.2, rig_->contrastAt(80, 64));
        VERIFY_LESS(rig_->contrastAt(80, 110), 0.01);
        QVERIFY(rig_->runFor(400));
        VERIFY_LESS(0.2, rig_->contrastAt(80, 110));

        PhaseDiagram* diagram = plots().phaseDiagram();
        const ChartLayout layout = diagram->chartLayout();
        Rig::drag(diagram, layout.toPixel({0.295, -0.25}).toPoint(),
                  layout.toPixel({0.45, -0.1}).toPoint());
        QVERIFY(rig_->settle());
        VERIFY_NEAR(rig_->snapshot().model.psi0, 0.45, 0.005);
        VERIFY_NEAR(rig_->snapshot().model.r, -0.1, 0.005);
        VERIFY_NEAR(rig_->find<QSlider>("slider.r")->value(), -100, 5);
        QVERIFY(rig_->find<QLabel>("label.phase")->text().startsWith("Stable liquid"));
        QVERIFY(rig_->runFor(60));
        VERIFY_LESS(rig_->contrastAt(80, 64), 0.01);
    }

    void slidersAndFieldsMoveTheMarker()
    {
        auto* slider = rig_->find<QSlider>("slider.r");
        Rig::drag(slider, slider->rect().center(), slider->rect().center() - QPoint(15, 0));
        Rig::type(rig_->find<QLineEdit>("field.psi0"), "-3,1e-1");
        QVERIFY(rig_->settle());
        const Model model = rig_->snapshot().model;
        QCOMPARE(model.psi0, -0.31);
        VERIFY_LESS(model.r, -0.55);
        QTRY_COMPARE(plots().phaseDiagram()->data().curves.back().points.front(),
                     QPointF(-0.31, model.r));
        QVERIFY(plots().phaseDiagram()->chartLayout().shows({-0.31, model.r}));

        Rig::type(rig_->find<QLineEdit>("field.r"), "cold");
        QVERIFY(rig_->settle());
        QCOMPARE(rig_->snapshot().model.r, model.r);

        // The whole drag is one step of undo, and the typed number another.
        rig_->key(Qt::Key_Z, Qt::ControlModifier);
        rig_->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(rig_->settle());
        QVERIFY(rig_->snapshot().model == metastable().model);
    }

    void shortcutsWorkFromANumberField()
    {
        const double before = rig_->snapshot().model.r;
        Rig::type(rig_->find<QLineEdit>("field.r"), "-3e-1");
        rig_->find("field.r")->setFocus();
        QVERIFY(rig_->settle());
        QCOMPARE(rig_->snapshot().model.r, -0.3);
        QTest::keyClick(rig_->window.windowHandle(), Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(rig_->settle());
        QCOMPARE(rig_->snapshot().model.r, before);
        QTest::keyClick(rig_->window.windowHandle(), Qt::Key_Space);
        QVERIFY(rig_->document().playing());
    }

    void strokeIsOneUndoStepAndWraps()
    {
        rig_->key(Qt::Key_N);
        rig_->stroke(150, 20, 175, 20);
        QVERIFY(rig_->settle());
        const Field painted = rig_->snapshot().psi();
        VERIFY_NEAR(painted(10, 20), 0.3415, 1e-3);
        VERIFY_NEAR(rig_->find<QLineEdit>("field.psi0")->text().toDouble(), mean(painted), 1e-4);
        VERIFY_LESS(0.2955, mean(painted));

        rig_->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(rig_->settle());
        VERIFY_NEAR(rig_->snapshot().psi()(10, 20), 0.295, 1e-6);
        QVERIFY(!rig_->frame().canUndo);
        rig_->key(Qt::Key_Y, Qt::ControlModifier);
        QVERIFY(rig_->settle());
        QVERIFY(rig_->snapshot().psi() == painted);
    }

    void everyShapePaints()
    {
        for (const char* form : {"line", "rectangle", "disc", "polygon"}) {
            Rig::click(rig_->find(QString("seed.") + form));
            if (QByteArray(form) == "polygon") {
                for (const QPoint corner : {QPoint(50, 30), QPoint(120, 40), QPoint(80, 110)})
                    Rig::click(&rig_->viewer(), rig_->pixelOf(corner.x(), corner.y()));
                rig_->key(Qt::Key_Return);
            } else {
                rig_->stroke(65, 50, 95, 78);
            }
            QVERIFY(rig_->settle());
            VERIFY_LESS(0.2, rig_->contrastAt(80, 64));
            VERIFY_LESS(rig_->contrastAt(145, 10), 0.01);
            rig_->key(Qt::Key_R);
            QVERIFY(rig_->settle());
            VERIFY_LESS(rig_->contrastAt(80, 64), 0.01);
        }
    }

    void keyboardAlonePaints()
    {
        rig_->key(Qt::Key_Right);
        rig_->key(Qt::Key_Return);
        QVERIFY(rig_->settle());
        VERIFY_LESS(0.2, rig_->contrastAt(81, 64));
    }

    void substrateGrowsAFilmAndIsErased()
    {
        rig_->key(Qt::Key_U);
        rig_->stroke(0, 30, 159, 30);
        QVERIFY(rig_->runFor(250));
        QVERIFY(rig_->snapshot().masks.substrate);
        VERIFY_LESS(0.2, rig_->contrastAt(80, 60));
        rig_->key(Qt::Key_E);
        rig_->stroke(80, 30, 80, 40);
        QVERIFY(rig_->settle());
        VERIFY_LESS((*rig_->snapshot().masks.substrate)(80, 30), 0.01);
        VERIFY_LESS(rig_->contrastAt(80, 35), 0.02);
    }

    void pullingDrawsTheCurve()
    {
        QVERIFY(rig_->open(singleCrystal(liquid(74, 64))));
        QVERIFY(rig_->runFor(50));
        Rig::type(rig_->find<QLineEdit>("field.strain-rate"), "2e-5");
        QVERIFY(rig_->runFor(250));
        const ChartData chart = plots().chartData("stress-strain");
        const QPointF tip = chart.curves.back().points.front();
        const Curve* perfect = curveNamed(chart, "perfect crystal");
        QVERIFY(perfect);
        const QPointF rise = perfect->points.back() - perfect->points.front();
        VERIFY_NEAR(rise.y() / rise.x(), 1.1142, 0.03); // it bends, as the crystal does
        QVERIFY(chart.y.label.startsWith("stress"));
        VERIFY_NEAR(tip.y() / tip.x(), 1.1142, 0.06);
        QVERIFY(rig_->viewer().panes()[0].layer.box.dx > rig_->snapshot().grid.dx);

        Rig::click(rig_->find("button.zero"));
        QVERIFY(rig_->settle());
        QCOMPARE(rig_->snapshot().sample.strain, 0.0);
    }

    void aPerfectCrystalFollowsItsLineUntilItIsCut()
    {
        // It is painted unrelaxed, a little too small, and pulled at once.
        Scene scene = singleCrystal(liquid(96, 96, -1, 0.49), -0.012, -0.012);
        scene.loading = {LoadingMode::Y, 5e-4};
        QVERIFY(rig_->open(scene) && rig_->runFor(150));
        ChartData chart = plots().chartData("stress-strain");
        const QPointF tip = chart.curves.back().points.front();
        const QPointF end = curveNamed(chart, "perfect crystal")->points.back();
        VERIFY_NEAR(end.x(), tip.x(), 0.05);
        VERIFY_NEAR(end.y() / tip.y(), 1, 0.02);

        rig_->key(Qt::Key_N);
        rig_->stroke(20, 48, 70, 48);
        QVERIFY(rig_->settle());
        QTRY_VERIFY(plots().chartData("stress-strain").y.label.startsWith("load"));
        chart = plots().chartData("stress-strain");
        QCOMPARE(chart.x.label, "strain along y (%)");
        QCOMPARE(chart.curves.back().points.front().y(), 1e3 * rig_->snapshot().sample.loadYY);
    }

    void bothViewsZoomAndPanTogether()
    {
        rig_->key(Qt::Key_3);
        QTRY_COMPARE(rig_->viewer().panes().size(), 2U);
        const double fitted = rig_->viewer().panes()[0].camera.scale;
        rig_->key(Qt::Key_Equal, Qt::ControlModifier);
        const QPoint at = rig_->viewer().panes()[1].area.center();
        Rig::drag(&rig_->viewer(), at, at + QPoint(40, 0), Qt::RightButton);
        const auto camera = [this](int pane) { return rig_->viewer().panes()[pane].camera; };
        QTRY_VERIFY(std::abs(camera(0).centre.x -
                             (rig_->snapshot().box.width() / 2 - 40 / (1.5 * fitted))) < 0.01);
        QVERIFY(camera(0) == camera(1));
        QVERIFY(rig_->frame().scene->events.empty());
        QVERIFY(
            rig_->find<QLabel>("label.readout")->text().contains("= 0.0345")); // f of the liquid
    }

    void scrubbingBackAndBranchingKeepsTheEarlierCurve()
    {
        rig_->stroke(70, 64, 90, 64);
        QVERIFY(rig_->runFor(150) && rig_->runFor(150));
        const double end = rig_->time();
        const Field last = rig_->snapshot().psi();
        auto* timeline = rig_->find<QSlider>("slider.time");
        Rig::click(timeline);
        QVERIFY(rig_->settle());
        VERIFY_NEAR(rig_->time(), end / 2, end / 4);
        QTest::keyClick(timeline, Qt::Key_End);
        QVERIFY(rig_->settle());
        QVERIFY(rig_->snapshot().psi() == last);

        QTest::keyClick(timeline, Qt::Key_Home);
        Rig::type(rig_->find<QLineEdit>("field.r"), "-0.1");
        QVERIFY(rig_->runFor(50));
        VERIFY_LESS(rig_->contrastAt(80, 64), 0.05);
        QCOMPARE(rig_->frame().lastTime, rig_->time());
        const ChartData chart = plots().chartData("energy");
        QVERIFY(curveNamed(chart, "earlier run"));
        QCOMPARE(curveNamed(chart, "earlier run")->points.back().x(), end);
    }

    void sceneListEditsMovesAndDeletes()
    {
        rig_->stroke(40, 64, 45, 64);
        QVERIFY(rig_->settle());
        rig_->key(Qt::Key_L);
        auto* list = rig_->find<QListWidget>("list.scene");
        QTRY_COMPARE(list->count(), 1);
        QVERIFY(rig_->settle());
        Rig::click(list->viewport(), list->visualItemRect(list->item(0)).center());
        Rig::type(rig_->find<QLineEdit>("property.radius"), "25");
        QVERIFY(rig_->settle());
        VERIFY_LESS(0.2, rig_->contrastAt(42, 86));

        rig_->stroke(42, 64, 120, 64);
        QVERIFY(rig_->settle());
        VERIFY_LESS(0.2, rig_->contrastAt(120, 64));
        VERIFY_LESS(rig_->contrastAt(42, 64), 0.01);

        list->setFocus();
        QTest::keyClick(rig_->window.windowHandle(), Qt::Key_Delete);
        QVERIFY(rig_->settle());
        QVERIFY(rig_->frame().scene->events.empty());
    }

    void addedEventsHappenWithoutARestart()
    {
        QVERIFY(rig_->runFor(20));
        const double now = rig_->time();
        for (const char* action : {"add.quench", "add.pause"}) {
            rig_->window.findChild<QAction*>(action)->trigger();
            QTest::keyClick(rig_->dialog<EventDialog>(), Qt::Key_Return);
            QVERIFY(rig_->settle());
        }
        QCOMPARE(rig_->time(), now);
        rig_->key(Qt::Key_F);
        rig_->key(Qt::Key_Space);
        QVERIFY(Rig::until([&] { return rig_->document().upToDate() && !rig_->frame().playing; }));
        QCOMPARE(rig_->time(), 300.0);
        VERIFY_NEAR(rig_->snapshot().model.r, -0.45, 1e-12);
    }

    void newDialogOffersAFastSizeAndResizeKeepsTheScene()
    {
        rig_->key(Qt::Key_N, Qt::ControlModifier);
        auto* dialog = rig_->dialog<NewDialog>();
        Rig::type(rig_->find<QLineEdit>("field.nx"), "251");
        QTest::qWait(20);
        Rig::click(rig_->find("button.fast-size"));
        Rig::choose(rig_->find<QComboBox>("choice.start"), 3);
        Rig::type(rig_->find<QLineEdit>("new.grains"), "4");
        QTest::keyClick(dialog, Qt::Key_Return);
        QVERIFY(rig_->settle());
        QCOMPARE(rig_->snapshot().grid.nx, 256);
        QTRY_VERIFY(rig_->find<QLabel>("label.counts")->text().contains("grains: 4"));

        rig_->window.findChild<QAction*>("edit.grid")->trigger();
        auto* resize = rig_->dialog<ResizeDialog>();
        Rig::type(rig_->find<QLineEdit>("field.nx"), "320");
        QTest::keyClick(resize, Qt::Key_Return);
        QTRY_VERIFY(rig_->find<QLabel>("label.counts")
                        ->text()
                        .contains(QRegularExpression("^320.*grains: 4")));
    }

    void probePlotsAlongItsLine()
    {
        QVERIFY(rig_->open(singleCrystal(liquid(74, 64))));
        rig_->key(Qt::Key_P);
        rig_->stroke(5, 32, 69, 32);
        const QPolygonF line = plots().chart()->data().curves.at(0).points;
        VERIFY_NEAR(line.back().x(), 64 * rig_->snapshot().grid.dx, 0.3);
        VERIFY_NEAR(line.boundingRect().top(), 0.285 - 1.5 * 0.4703, 0.02);
    }

    void fitsASmallScreenAndNamesEveryControl()
    {
        QVERIFY(rig_->window.minimumSizeHint().width() <= 1100);
        QVERIFY(rig_->window.minimumSizeHint().height() <= 600);
        QVERIFY(rig_->viewer().width() > 850 && rig_->viewer().height() > 560);
        rig_->window.files().create->trigger();
        rig_->window.files().savePreset->trigger();
        for (const char* opener : {"file.gallery", "edit.grid", "export.picture", "export.film",
                                   "export.data", "lab.fit", "lab.studies", "help.model"})
            rig_->window.findChild<QAction*>(opener)->trigger();
        QVERIFY(rig_->window.findChildren<QDialog*>().size() >= 9);
        for (QWidget* widget : rig_->window.findChildren<QWidget*>()) {
            if (!(widget->focusPolicy() & Qt::TabFocus) || widget->focusProxy() ||
                widget->objectName().startsWith("qt_") ||
                widget->window()->windowType() == Qt::Popup)
                continue;
            const auto* button = qobject_cast<QAbstractButton*>(widget);
            QVERIFY2(!widget->accessibleName().isEmpty() || (button && !button->text().isEmpty()),
                     qPrintable(widget->window()->windowTitle() + ": " +
                                widget->metaObject()->className()));
        }
        QSet<QKeySequence> shortcuts;
        for (const QAction* action : rig_->window.actions()) {
            for (const QKeySequence& keys : action->shortcuts()) {
                QVERIFY2(!shortcuts.contains(keys), qPrintable(keys.toString()));
                shortcuts << keys;
            }
        }
    }
};

QTEST_MAIN(SteeringTest)
#include "steering_test.moc"
