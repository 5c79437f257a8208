// Controls that obey, the notebook, and a table over a plot.
#include "core/fills/crystal.h"
#include "core/io/files.h"
#include "core/io/runs/project.h"
#include "core/io/scenes/source.h"
#include "tests/support/file_checks.h"
#include "tests/support/rig.h"
#include "ui/charts/phase_diagram.h"
#include "ui/classroom/lesson_player.h"
#include "ui/lab/table_dialog.h"
#include "ui/panels/plot_panel.h"
#include "ui/panels/side_panel.h"

#include <QAccessible>
#include <QMessageBox>
#include <QPushButton>
#include <QSlider>
#include <QStyleOptionSlider>

using namespace pfc;
using namespace pfc::testing;

namespace {

/// Where the handle is drawn.
QPoint handleOf(const QSlider& slider)
{
    QStyleOptionSlider option;
    option.initFrom(&slider);
    option.minimum = slider.minimum();
    option.maximum = slider.maximum();
    option.sliderPosition = slider.value();
    return slider.style()
        ->subControlRect(QStyle::CC_Slider, &option, QStyle::SC_SliderHandle, &slider)
        .center();
}

Scene slab()
{
    Scene scene = liquid(192, 32, -0.3, -0.348);
    scene.grid.dy = 0.788083;
    scene.initial = {Paint{Rectangle{{75, 0}, 70, 100}, CrystalFill{}}};
    return scene;
}

} // namespace

class ControlsTest : public QObject {
    Q_OBJECT
    std::unique_ptr<Home> home_;
    std::unique_ptr<Rig> rig_;

    PlotPanel& plots() { return rig_->window.workspace().side().plots(); }
    QList<QPointF> pointsOf(const Plot& plot, const QString& name)
    {
        const ChartData chart = plots().chartData(plot);
        const auto found = std::ranges::find(chart.curves, name, &Curve::name);
        return found == chart.curves.end() ? QList<QPointF>() : found->points;
    }
    void press(Qt::Key key) { QTest::keyClick(rig_->window.windowHandle(), key); }

private Q_SLOTS:
    void init()
    {
        home_ = std::make_unique<Home>();
        rig_ = std::make_unique<Rig>();
        QVERIFY(rig_->open(slab()));
    }
    void cleanup() { rig_.reset(); }

    void grabbingChangesNothing()
    {
        for (int mode = 0; mode < 2; ++mode, rig_->key(Qt::Key_F5)) {
            QTest::qWait(100);
            for (QSlider* slider : rig_->window.findChildren<QSlider*>())
                for (const int off : {-5, 0, 5})
                    if (const int before = slider->value(); slider->isVisible()) {
                        Rig::click(slider, handleOf(*slider) + QPoint(off, 0));
                        QCOMPARE(slider->value(), before);
                    }
            if (PhaseDiagram* diagram = plots().phaseDiagram(); diagram->isVisible())
                Rig::click(diagram->viewport(),
                           diagram->chartLayout().toPixel({-0.348, -0.3}).toPoint() + QPoint(4, 3));
            QVERIFY(rig_->settle());
            QVERIFY(rig_->frame().scene->events.empty());
        }
        auto* slider = rig_->find<QSlider>("slider.psi0");
        Rig::drag(slider, handleOf(*slider), handleOf(*slider) + QPoint(3, 0));
        Rig::click(rig_->find("less.psi0"));
        QVERIFY(rig_->settle());
        QCOMPARE(rig_->snapshot().model.psi0, -0.346);
    }

    void theKeyboardIsEnough()
    {
        auto* field = rig_->find<QLineEdit>("field.psi0");
        field->setFocus();
        field->selectAll();
        QTest::keyClicks(field, "-0.34");
        press(Qt::Key_Return);
        press(Qt::Key_2);
        QVERIFY(rig_->settle());
        QCOMPARE(rig_->snapshot().model.psi0, -0.34);
        QVERIFY(rig_->window.workspace().viewSettings().view == "energy");

        for (const Qt::Key key : {Qt::Key_Space, Qt::Key_Return}) {
            QVERIFY(rig_->open(openScene("lesson-nucleation")));
            for (int tab = 0;
                 tab < 200 && rig_->window.focusWidget() != rig_->find("lesson.choice.1"); ++tab) {
                press(Qt::Key_Tab);
                QWidget* focus = rig_->window.focusWidget();
                QVERIFY2(!QAccessible::queryAccessibleInterface(focus)
                              ->text(QAccessible::Name)
                              .isEmpty(),
                         focus->metaObject()->className());
            }
            QCOMPARE(rig_->window.focusWidget(), rig_->find("lesson.choice.1"));
            press(key);
            QCOMPARE(rig_->window.findChild<LessonPlayer*>()->answer(), 1);
        }
    }

    void aDraftCanBeRunAgainExactly()
    {
        QVERIFY(rig_->runFor(20));
        rig_->document().apply(SetSolver{{.method = Method::Draft}});
        rig_->stroke(10, 10, 20, 10);
        QVERIFY(rig_->runFor(20));
        const double end = rig_->time();
        Rig::click(rig_->find("button.exactly"));
        QVERIFY(rig_->settle());
        QVERIFY(Rig::until([&] { return rig_->time() > end; }));
        QVERIFY(!rig_->snapshot().draft && rig_->frame().eventsApplied > 1);
        QVERIFY(!rig_->window.findChild<QWidget*>("button.exactly")->isVisible());
    }

    void aToolHasItsOptionsWhilePresenting()
    {
        rig_->key(Qt::Key_F5);
        rig_->key(Qt::Key_S);
        QVERIFY(rig_->window.findChild<QWidget*>("seed.radius")->isVisible());
        QVERIFY(rig_->settle());
        QVERIFY(!rig_->viewer().panes()[0].legend.intersects(rig_->viewer().panes()[0].area));
    }

    void coexistenceIsSeenAndRecorded()
    {
        QVERIFY(rig_->runFor(3000));
        rig_->key(Qt::Key_K);
        QTRY_COMPARE(pointsOf("phase-diagram", "notebook").size(), 2);
        // The converged tie line at r = −0.3.
        VERIFY_NEAR(pointsOf("phase-diagram", "notebook")[0].x(), -0.3166, 0.004);
        VERIFY_NEAR(pointsOf("phase-diagram", "notebook")[1].x(), -0.3793, 0.004);
        VERIFY_NEAR(pointsOf("solid-fraction", "notebook").value(0).y(), 50, 6);
        const QRectF profile = QPolygonF(pointsOf("profile", "")).boundingRect();
        VERIFY_NEAR(profile.top(), -0.3793, 0.004);
        VERIFY_NEAR(profile.bottom(), -0.3166, 0.006);
        VERIFY_NEAR(pointsOf("profile", "atoms").size(), 31, 5);
        const ChartLayout& band = plots().phaseDiagram()->chartLayout();
        VERIFY_LESS(120, band.toPixel({-0.3166, 0}).x() - band.toPixel({-0.3793, 0}).x());
    }

    void theLeverRuleOfEachTimeStays()
    {
        QVERIFY(rig_->runFor(50));
        rig_->document().apply(SetParameter{Parameter::psi0, -0.33});
        QVERIFY(rig_->settle() && rig_->runFor(50));
        QTRY_VERIFY(pointsOf("solid-fraction", "lever rule").size() > 2);
        // Between the converged densities −0.3166 and −0.3793.
        VERIFY_NEAR(pointsOf("solid-fraction", "lever rule").front().y(), 50, 1);
        VERIFY_NEAR(pointsOf("solid-fraction", "lever rule").back().y(), 78.6, 1);
    }

    void aTableLiesOverThePlot()
    {
        writeFile(home_->path("t.csv"),
                  "\xEF\xBB\xBF"
                  "Winkel;Energie\r\n5;1,5\r\n20;3,0\r\n30;n/a\r\n40;2,7\r\n");
        answerFileDialog(home_->path("t.csv"));
        rig_->window.findChild<QAction*>("view.table")->trigger();
        auto* dialog = rig_->dialog<TableDialog>();
        Rig::click(dialog->findChild<QWidget*>("table.scale"));
        dialog->accept();
        QCOMPARE(pointsOf("stress-strain", "Energie"),
                 (QList<QPointF>{{0.25, 0.5}, {1, 1}, {2, 0.9}}));
        QVERIFY(rig_->window.files().sceneNow().view.table.has_value());
        QVERIFY(rig_->window.files().wouldLoseWork());
        VERIFY_CONTAINS(test::errorOf([] { parseTable("1 2\n3 4\n5 x6\n7 8\n"); }), "line 3");
    }

    void aTableJoinsOneThatIsThere()
    {
        QVERIFY(rig_->open(openScene("argon")));
        writeFile(
            home_->path("t.csv"),
            "T (K),liquid (g/cm³),solid (g/cm³),error\n100,1.48,1.65,0.01\n110,1.51,1.67,0.02\n");
        answerFileDialog(home_->path("t.csv"));
        rig_->window.findChild<QAction*>("view.table")->trigger();
        rig_->dialog<TableDialog>()->accept();
        const Overlay table = *rig_->window.files().sceneNow().view.table;
        QCOMPARE(table.series.size(), 4U);
        QCOMPARE(table.series[3].name, "solid");
        QVERIFY(table.series[3].points[1] == (Point{1.67, 110}));
    }
};

QTEST_MAIN(ControlsTest)
#include "controls_test.moc"
