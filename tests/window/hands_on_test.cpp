// The simple window, handles on shapes, comparing two runs, and the line that a student drags.
#include "core/fills/crystal.h"
#include "core/io/files.h"
#include "core/theory/one_mode.h"
#include "tests/support/file_checks.h"
#include "tests/support/rig.h"
#include "ui/charts/phase_diagram.h"
#include "ui/classroom/gallery.h"
#include "ui/controls/glossary.h"
#include "ui/panels/plot_panel.h"
#include "ui/panels/side_panel.h"

#include <QListWidget>

using namespace pfc;
using namespace pfc::testing;

class HandsOnTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Home> home_;
    std::unique_ptr<Rig> rig_;

    PlotPanel& plots() { return rig_->window.workspace().side().plots(); }
    QPoint pixelAt(Point place)
    {
        return rig_->viewer().panes().front().shapeToPixel().map(toQt(place)).toPoint();
    }
    bool drag(QPoint from, QPoint to)
    {
        Rig::drag(&rig_->viewer(), from, to);
        return rig_->settle();
    }

private Q_SLOTS:
    void init()
    {
        home_ = std::make_unique<Home>();
        rig_ = std::make_unique<Rig>();
    }
    void cleanup() { rig_.reset(); }

    void theFirstWindowIsSimpleAndTheSwitchIsRemembered()
    {
        QSettings().remove("everything");
        rig_ = std::make_unique<Rig>();
        QVERIFY(rig_->open(liquid(64, 64, -0.25, -0.29)));
        for (const char* name :
             {"button.tool.seed", "button.tool.erase", "slider.strain-rate", "seed.radius"})
            QVERIFY2(rig_->shows(name), name);
        for (const char* name :
             {"button.tool.wall", "seed.polygon", "button.more", "button.view.scene"})
            QVERIFY2(!rig_->shows(name), name);
        QStringList regions;
        for (const Note& note : plots().chartData("phase-diagram").notes)
            regions << note.text;
        QVERIFY(regions.contains("crystal") && regions.filter("stripes").isEmpty());
        VERIFY_CONTAINS(rig_->labelText("label.phase"), "At equilibrium");
        rig_->key(Qt::Key_W);
        QVERIFY(rig_->shows("button.tool.wall"));

        QVERIFY(rig_->press("button.file.lessons"));
        auto* gallery = rig_->dialog<Gallery>();
        QCOMPARE(rig_->find<QListWidget>("list.topics")->currentItem()->text(), "Lessons");
        gallery->reject();
        QVERIFY(rig_->press("button.view.everything"));
        rig_ = std::make_unique<Rig>();
        QVERIFY(rig_->shows("button.tool.wall") && rig_->shows("button.more"));
    }

    void noKeyHasTwoMeanings()
    {
        std::map<QKeySequence, QString> meanings;
        for (const QAction* action : rig_->window.actions())
            for (const QKeySequence& key : action->shortcuts())
                QCOMPARE(meanings.try_emplace(key, action->objectName()).first->second,
                         action->objectName());
        VERIFY_LESS(40, meanings.size());
    }

    void theManualHasTheGlossary()
    {
        const QString page = QString::fromStdString(readFile(PFC_SOURCE_DIR "/docs/glossary.md"));
        for (const Term& term : glossary())
            VERIFY_CONTAINS(page,
                            QString("| %1 | %2 |").arg(term.name.english, term.meaning.english));
    }

    void aShapeIsMovedResizedTurnedAndDeleted()
    {
        Scene scene = liquid(200, 160);
        scene.initial = {Paint{Disc{{120, 90}, 10}, CrystalFill{}},
                         Paint{Disc{{40, 50}, 15}, CrystalFill{.angle = 12}}};
        QVERIFY(rig_->open(scene));
        const auto paint = [&] { return std::get<Paint>(rig_->frame().scene->initial.at(1)); };
        const auto disc = [&] { return std::get<Disc>(paint().shape); };
        rig_->key(Qt::Key_Y);
        Rig::click(&rig_->viewer(), pixelAt({40, 50}));
        QCOMPARE(rig_->labelText("select.name"), "Seed 2: disc, radius 15, 12°");
        QVERIFY(drag(pixelAt({40, 50}), pixelAt({60, 45})));
        VERIFY_LESS(norm(disc().centre - Point{60, 45}), 0.5);
        QVERIFY(
            drag(pixelAt(disc().centre + Point{15, -15}), pixelAt(disc().centre + Point{24, -24})));
        VERIFY_NEAR(disc().radius, 24, 0.5);
        const QPoint knob = pixelAt(disc().centre + Point{0, disc().radius}) - QPoint(0, 28);
        QVERIFY(drag(knob, pixelAt(disc().centre + Point{-20, 20})));
        VERIFY_NEAR(paint().fill.as<CrystalFill>()->angle, 12 + 45, 1.5);
        QTRY_VERIFY(rig_->document().analyst().analysis() &&
                    rig_->document().analyst().analysis()->grains.size() == 2);
        VERIFY_NEAR(std::remainder(
                        rig_->document().analyst().analysis()->grains[0].angle / degree - 57, 60),
                    0, 2);
        rig_->key(Qt::Key_Delete);
        QVERIFY(rig_->settle());
        QCOMPARE(rig_->frame().scene->initial.size(), 1U);
        rig_->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(rig_->settle());
        VERIFY_NEAR(disc().radius, 24, 0.5);
    }

    void aShapeThatWasPaintedLaterStaysInSight()
    {
        QVERIFY(rig_->open(liquid(160, 96)) && rig_->runFor(60));
        rig_->stroke(30, 48, 40, 48);
        QVERIFY(rig_->settle() && rig_->runFor(5));
        rig_->key(Qt::Key_Y);
        rig_->stroke(35, 48, 115, 48);
        QVERIFY(rig_->settle());
        VERIFY_LESS(0.2, rig_->contrastAt(115, 48));
        VERIFY_LESS(rig_->contrastAt(35, 48), 0.01);
    }

    void twoRunsAreComparedInEveryPlot()
    {
        Scene scene = liquid(96, 64, -0.25, -0.3);
        scene.initial = {Paint{Disc{{30, 25}, 14}, CrystalFill{}}};
        scene.loading.strainRate = 1e-5;
        scene.about.duration = 100;
        QVERIFY(rig_->open(scene) && rig_->runFor(10));
        rig_->key(Qt::Key_C, Qt::ShiftModifier);
        Rig::type(rig_->find<QLineEdit>("field.r"), "-0.3");
        QVERIFY(rig_->settle() && rig_->runFor(60));
        const auto isCompared = [&] {
            QVERIFY(Rig::until([&] {
                return rig_->viewer().panes().size() == 2 &&
                       rig_->document().analyst().analysedFrame().snapshot ==
                           rig_->frame().snapshot;
            }));
            const std::vector<Pane>& panes = rig_->viewer().panes();
            QCOMPARE(panes[1].layer.snapshot->label, "r = −0.25");
            QCOMPARE(panes[1].layer.snapshot->sample.time, panes[0].layer.snapshot->sample.time);
            QVERIFY(panes[0].layer.range == panes[1].layer.range);
            for (const PlotKind* plot : Registry<PlotKind>::all()) {
                const ChartData chart = plots().chartData(Plot(plot->name));
                QStringList names;
                for (const Curve& curve : chart.curves)
                    names << (curve.points.empty() ? "" : curve.name);
                // Those that a crystal in its liquid has no data for say so.
                if (chart.message.isEmpty() && !names.isEmpty())
                    for (const char* run : {"r = −0.25", "r = −0.3"})
                        QVERIFY2(!names.filter(run).isEmpty() || chart.caption.startsWith(run),
                                 plot->title.english);
            }
            const QList<Curve> curves = plots().chartData("solid-fraction").curves;
            const QList<QPointF>& unchanged =
                std::ranges::find(curves, "measured, r = −0.25", &Curve::name)->points;
            VERIFY_LESS(10, unchanged.size());
            QCOMPARE(unchanged.back().y(),
                     100 * *analyse(*rig_->snapshot().unchanged).measures.solidFraction);
        };
        isCompared();
        rig_->key(Qt::Key_F5);
        isCompared();
        rig_->window.files().saver().saveProject(home_->path("two.pfcz"));
        QVERIFY(rig_->finishFiles());
        rig_ = std::make_unique<Rig>();
        rig_->window.files().open(home_->path("two.pfcz"));
        QVERIFY(rig_->finishFiles());
        isCompared();
        rig_->key(Qt::Key_C, Qt::ShiftModifier);
        QTRY_COMPARE(rig_->viewer().panes().size(), 1U);
        rig_->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(rig_->settle());
        isCompared();

        scene.lesson = {{.commands = {Compare{}, SetParameter{Parameter::r, -0.3}},
                         .wait = 70,
                         .outcome = "Colder is faster."}};
        QVERIFY(rig_->open(scene) &&
                Rig::until([&] { return !rig_->labelText("lesson.outcome").isEmpty(); }) &&
                rig_->settle());
        isCompared();
    }

    void theTangentSlopesAndCanBeFoundByHand_data()
    {
        QTest::addColumn<double>("r");
        QTest::addColumn<double>("psi0");
        QTest::addColumn<double>("solid");
        QTest::addColumn<double>("melt");
        QTest::newRow("the lessons' sign") << -0.25 << -0.31 << -0.29402 << -0.34152;
        QTest::newRow("the paper's sign") << -0.35 << 0.38 << 0.33652 << 0.41521;
    }
    void theTangentSlopesAndCanBeFoundByHand()
    {
        QFETCH(double, r);
        QFETCH(double, psi0);
        QFETCH(double, solid);
        QFETCH(double, melt);
        Scene scene = liquid(32, 32, r, psi0);
        scene.view.plot = "free-energy";
        phasesOf({}, {})->refine();
        QVERIFY(rig_->open(scene));
        const ChartData chart = plots().chartData("free-energy");
        const QList<QPointF> tangent =
            std::ranges::find(chart.curves, Mark::Dashed, &Curve::mark)->points;
        const QList<QPointF> contacts =
            std::ranges::find(chart.curves, Mark::Points, &Curve::mark)->points;
        VERIFY_NEAR(contacts[0].x(), solid, 5e-4);
        VERIFY_NEAR(contacts[1].x(), melt, 5e-4);
        VERIFY_LESS(0.4 * (*chart.y.high - *chart.y.low),
                    std::abs(tangent[1].y() - tangent[0].y()));

        // Adding back what the axis says was subtracted gives the liquid's closed form, and its
        // slope.
        const QStringList label =
            QString(chart.y.label).replace(u'−', u'-').remove(u')').split(u' ');
        const double slope = (label[1] + label[2]).toDouble();
        const double offset = (label[4] + label[5]).toDouble();
        for (const QPointF point : std::ranges::find(chart.curves, "liquid", &Curve::name)->points)
            VERIFY_NEAR(point.y() / 1000 - slope * point.x() - offset,
                        one_mode::liquidEnergy(r, point.x()), 1e-9);
        const double rise = (tangent[1].y() - tangent[0].y()) / (tangent[1].x() - tangent[0].x());
        VERIFY_NEAR(rise / 1000 - slope, (1 + r) * melt + melt * melt * melt, 5e-4);

        QVERIFY(rig_->press("check.line"));
        ChartWidget* widget = plots().chart();
        for (int end = 0; end < 2; ++end) {
            QVERIFY(std::ranges::count(widget->data().curves, Mark::Dashed, &Curve::mark) == 0);
            const QPointF handle = widget->data().curves.back().points.at(end);
            const QPointF target(handle.x(), tangent[0].y() + rise * (handle.x() - tangent[0].x()));
            Rig::drag(widget, widget->chartLayout().toPixel(handle).toPoint(),
                      widget->chartLayout().toPixel(target).toPoint());
        }
        VERIFY_CONTAINS(widget->data().caption, "It is the common tangent");
    }

    void mirroringIsOneStepOfUndo()
    {
        QVERIFY(rig_->open(liquid(64, 64)));
        rig_->stroke(30, 30, 34, 30);
        QVERIFY(rig_->settle());
        const float before = rig_->snapshot().psi()(32, 30);
        rig_->trigger("edit.mirror");
        QVERIFY(rig_->settle());
        VERIFY_NEAR(rig_->snapshot().psi()(32, 30), -before, 1e-4);
        rig_->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(rig_->settle());
        VERIFY_NEAR(rig_->snapshot().psi()(32, 30), before, 1e-4);
    }
};

QTEST_MAIN(HandsOnTest)
#include "hands_on_test.moc"
