// Fits by dragging, axes and figures, the runs behind a sweep's curves, and the plots of
// distributions.
#include "core/editing/builders.h"
#include "core/io/files.h"
#include "tests/support/file_checks.h"
#include "tests/support/rig.h"
#include "ui/charts/chart_export.h"
#include "ui/charts/chart_widget.h"
#include "ui/export_dialogs/picture_dialog.h"
#include "ui/lab/studies_window.h"
#include "ui/panels/plot_panel.h"
#include "ui/panels/side_panel.h"
#include "ui/window/axes_dialog.h"

#include <QDialogButtonBox>
#include <QPushButton>
#include <QToolButton>

using namespace pfc;
using namespace pfc::testing;

class StatisticsTest : public QObject {
    Q_OBJECT

    std::optional<Home> home_;
    std::optional<Rig> rig_;

    static Scene grains() { return polycrystal({.grid = {256, 192}, .model = {.psi0 = 0.29}}, 6); }
    PlotPanel& plots() { return rig_->window.workspace().side().plots(); }
    Curve curveOf(const Plot& plot)
    {
        Rig::until([&] { return plots().chartData(plot).message.isEmpty(); });
        return plots().chartData(plot).curves.value(0);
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

    void aDragFitsTheCurveAndTheFitIsKept()
    {
        Scene scene = grains();
        scene.loading.strainRate = 2e-5;
        scene.view.plot = "strain";
        QVERIFY(rig_->open(scene) && rig_->runFor(200));
        ChartWidget* chart = plots().chart();
        QVERIFY(Rig::until([&] { return chart->chartLayout().x.high >= rig_->time(); }));
        const double factor = chart->data().y.factor;
        const auto pixelAt = [&](double time) {
            return chart->chartLayout().toPixel({time, factor * 2e-5 * time}).toPoint();
        };
        Rig::drag(chart->viewport(), pixelAt(40), pixelAt(180));
        const Curve line = chart->data().curves.back();
        VERIFY_CONTAINS(line.name, "slope");
        const QPointF rise = line.points.back() - line.points.front();
        VERIFY_NEAR(rise.y() / rise.x() / factor, 2e-5, 2e-7);
        QVERIFY(line.points.front().x() > 35 && line.points.back().x() < 185);

        Rig::choose(rig_->find<QComboBox>("fit.kind"), 1);
        const QString name = chart->data().curves.back().name;
        VERIFY_NEAR(name.section(u' ', 1, 1).toDouble(), 1, 0.01);
        VERIFY_CONTAINS(QString::fromStdString(chartCsv(plots().chartData("strain"))), name);
        QVERIFY(parseScene(sceneText(rig_->window.files().sceneNow()))
                    .view.axesOf("strain")
                    .fit.value()
                    .powerLaw);
        Rig::click(rig_->find("fit.record"));
        QVERIFY(rig_->settle());
        VERIFY_CONTAINS(QString::fromStdString(rig_->document().notebook().notes), name);
        Rig::click(rig_->find("fit.remove"));
        QVERIFY(!chart->data().curves.back().name.contains("exponent"));
    }

    void theSceneKeepsTheAxesAndTheFigure()
    {
        Scene scene = grains();
        scene.view.plot = "energy";
        QVERIFY(rig_->open(scene) && rig_->runFor(50));
        const auto accept = [](QDialog* dialog) {
            Rig::click(dialog->findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok));
        };
        rig_->window.findChild<QAction*>("view.axes")->trigger();
        auto* axes = rig_->dialog<AxesDialog>();
        Rig::type(rig_->find<QLineEdit>("axes.x.label"), "t");
        Rig::type(rig_->find<QLineEdit>("axes.x.high"), "300");
        QTest::keyClick(rig_->find("axes.x.log"), Qt::Key_Space);
        accept(axes);
        const ChartLayout& layout = plots().chart()->chartLayout();
        QVERIFY(plots().chart()->data().x.label == "t" && layout.x.log && layout.x.high == 300);

        rig_->window.findChild<QAction*>("export.picture")->trigger();
        auto* dialog = rig_->dialog<PictureDialog>();
        dialog->findChild<QAction*>("figure.plot.energy")->trigger();
        auto* width = rig_->find<QLineEdit>("figure.width");
        auto* height = rig_->find<QLineEdit>("figure.height");
        auto* printed = rig_->find<QLineEdit>("figure.mm");
        Rig::type(width, "900");
        Rig::type(height, "500");
        Rig::type(printed, "86");
        QVERIFY(Rig::until([&] { return width->text() == u"2031"; })); // at 600 dpi
        Rig::type(printed, " ");
        QCOMPARE(width->text() + " " + height->text(), "900 500");
        Rig::type(printed, "86");
        Rig::choose(rig_->find<QComboBox>("figure.format"), 2);
        Rig::click(dialog->findChild<QDialogButtonBox*>()->buttons().front());
        enterFileName(*rig_->dialog<QFileDialog>(), home_->path("mine.svg"));
        QVERIFY(
            Rig::until([&] { return rig_->window.files().sceneNow().view.figure.has_value(); }));
        VERIFY_CONTAINS(QString::fromStdString(readFile(home_->path("mine.svg"))), ">t</text>");
        const ViewSettings kept = parseScene(sceneText(rig_->window.files().sceneNow())).view;
        QVERIFY(kept.figure->millimetres == 86 && kept.figure->panels.at(0).plot == Plot("energy"));
        QCOMPARE(kept.axesOf("energy").x.high, 300);
    }

    void aClickOnASweepOpensThatRun()
    {
        QVERIFY(rig_->open(grains()));
        rig_->window.findChild<QAction*>("lab.sweep")->trigger();
        auto* window = rig_->window.findChild<StudiesWindow*>();
        QVERIFY(Rig::activate(*window));
        Rig::type(rig_->find<QLineEdit>("sweep.values.0"), "-0.25, -0.3, -0.35");
        Rig::type(rig_->find<QLineEdit>("sweep.samples"), "2");
        Rig::type(rig_->find<QLineEdit>("sweep.until"), "40");
        const QList<QPushButton*> buttons = window->findChildren<QPushButton*>();
        Rig::click(*std::ranges::find(buttons, "Run or stop", &QWidget::accessibleName));
        QVERIFY(
            Rig::until([&] { return window->session().state() == StudySession::State::Complete; }));
        const QList<QComboBox*> lists = window->findChildren<QComboBox*>();
        QComboBox* figures = *std::ranges::find(lists, "Figure", &QWidget::accessibleName);
        auto* chart = window->findChild<ChartWidget*>();
        double opened = 0;
        window->disconnect(SIGNAL(sceneChosen(pfc::Scene)));
        connect(window, &StudiesWindow::sceneChosen, this,
                [&](const Scene& scene) { opened = scene.model.r; });

        Rig::choose(figures, figures->findText("free energy against time"));
        const Curve curve = chart->data().curves[1];
        QCOMPARE(curve.errors.size(), curve.points.size());
        Rig::click(chart->viewport(), chart->chartLayout().toPixel(curve.points[70]).toPoint());
        QCOMPARE(opened, -0.3);
        Rig::choose(figures, figures->findText("free energy at the end against temperature r"));
        Rig::click(chart->viewport(),
                   chart->chartLayout().toPixel(chart->data().curves[0].points[0]).toPoint());
        QCOMPARE(opened, -0.35);
    }

    void distributionsAreNormalised()
    {
        QVERIFY(rig_->open(grains()) && rig_->runFor(30));
        double sum = 0;
        double mean = 0;
        for (const QPointF bar : curveOf("scaled-sizes").points) {
            sum += 0.2 * bar.y();
            mean += 0.2 * bar.y() * bar.x();
        }
        VERIFY_NEAR(sum, 1, 1e-9);
        VERIFY_NEAR(mean, 1, 0.1);
        sum = 0;
        for (const QPointF bar : curveOf("orientations").points)
            sum += bar.y();
        VERIFY_NEAR(sum, 100, 1e-9);
    }

    void theFirstPeaksOfGHoldTheNeighbours()
    {
        for (const Box& grid : {Box{128, 128}, Box{48, 48, 1, 1, 0, 48, 1}}) {
            QVERIFY(rig_->open(singleCrystal({.grid = grid, .model = {.psi0 = 0.29}})));
            const Analyst& analyst = rig_->document().analyst();
            QVERIFY(Rig::until(
                [&] { return analyst.analysis() && analyst.analysis()->box.nz == grid.nz; }));
            const double density =
                *analyst.analysis()->measures.atoms / analyst.analysis()->box.volume();
            const Curve g = curveOf("pair-correlation");
            double neighbours = 0;
            for (const QPointF point : g.points)
                if (point.x() < 10.5)
                    neighbours += density * point.y() * 2 * g.points[0].x() * 2 * std::numbers::pi *
                                  point.x() * (grid.nz > 1 ? 2 * point.x() : 1);
            VERIFY_NEAR(neighbours, grid.nz > 1 ? 14 : 6, 0.01);
        }
    }
};

QTEST_MAIN(StatisticsTest)
#include "statistics_test.moc"
