// Heat, the alloy and three dimensions, by mouse and keys.

#include "core/analysis/fields/fields.h"
#include "core/fills/bicrystal.h"
#include "core/fills/crystal.h"
#include "core/io/scenes/source.h"
#include "tests/support/checks.h"
#include "tests/support/file_checks.h"
#include "tests/support/rig.h"
#include "ui/charts/phase_diagram.h"
#include "ui/export_dialogs/picture_dialog.h"
#include "ui/export_dialogs/picture_form.h"
#include "ui/panels/plot_panel.h"
#include "ui/panels/scene/new_dialog.h"
#include "ui/panels/side_panel.h"
#include "ui/toolbox/tool_box.h"

using namespace pfc;
using namespace pfc::testing;

class HeatAndSpaceTest : public QObject {
    Q_OBJECT

    std::optional<Home> home_;
    std::optional<Rig> rig_;

    bool isOffered(const QString& name) const
    {
        const auto* widget = rig_->window.findChild<QWidget*>(name);
        return widget && widget->isVisible() && widget->isEnabled();
    }
    double heatAt(int i, int j)
    {
        return rig_->snapshot().heat ? (*rig_->snapshot().heat)(i, j) : 0;
    }
    const Pane& pane(int index) { return rig_->viewer().panes().at(index); }
    static void tick(QWidget* box) { Rig::click(box, QPoint(8, box->height() / 2)); }

    NewDialog* newDialog()
    {
        rig_->key(Qt::Key_N, Qt::ControlModifier);
        return rig_->dialog<NewDialog>();
    }

private Q_SLOTS:
    void init()
    {
        home_.emplace();
        rig_.emplace();
        QVERIFY(rig_->open(liquid(256, 192)));
    }
    void cleanup()
    {
        rig_.reset();
        home_.reset();
    }

    void heatIsPaintedErasedAndUndone()
    {
        rig_->key(Qt::Key_Q);
        rig_->stroke(60, 96, 100, 96);
        QVERIFY(rig_->settle());
        VERIFY_NEAR(heatAt(80, 96), 0.25, 1e-3);
        QCOMPARE(heatAt(200, 96), 0);
        rig_->key(Qt::Key_7);
        QVERIFY(Rig::until([&] { return pane(0).layer.view == "temperature"; }));
        VERIFY_NEAR(*pane(0).layer.valueAt({63, 75}), 0, 1e-3);
        rig_->key(Qt::Key_E);
        rig_->stroke(70, 96, 90, 96);
        QVERIFY(rig_->settle());
        VERIFY_NEAR(heatAt(80, 96), 0, 1e-3);
        rig_->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(rig_->settle());
        VERIFY_NEAR(heatAt(80, 96), 0.25, 1e-3);
    }

    void aTorchBurnsWhileItIsHeld()
    {
        rig_->key(Qt::Key_Q);
        Rig::choose(rig_->find<QComboBox>("heat.use"), 1);
        Rig::mouse(QTest::MousePress, &rig_->viewer(), rig_->pixelOf(50, 96));
        Rig::mouse(QTest::MouseMove, &rig_->viewer(), rig_->pixelOf(170, 96));
        QVERIFY(rig_->settle());
        VERIFY_NEAR(heatAt(170, 96), 0.25, 1e-3);
        QCOMPARE(heatAt(50, 96), 0);
        Rig::mouse(QTest::MouseRelease, &rig_->viewer(), rig_->pixelOf(170, 96));
        QVERIFY(rig_->settle());
        QVERIFY(!rig_->snapshot().heat);
    }

    void aGradientRisesAlongTheDrag()
    {
        rig_->key(Qt::Key_Q);
        Rig::choose(rig_->find<QComboBox>("heat.use"), 2);
        rig_->stroke(220, 100, 20, 90);
        QVERIFY(rig_->settle());
        VERIFY_NEAR(heatAt(180, 10), 0.05, 2e-3);
        VERIFY_NEAR(heatAt(60, 150), 0.2, 2e-3);
    }

    void anAlloyBringsItsControls()
    {
        QVERIFY(!isOffered("slider.c0") && !isOffered("button.tool.composition") &&
                !isOffered("seed.composition"));
        NewDialog* dialog = newDialog();
        Rig::choose(rig_->find<QComboBox>("choice.model"), 3);
        QTest::keyClick(dialog, Qt::Key_Return);
        QVERIFY(Rig::until([&] { return rig_->snapshot().model.kind == "alloy"; }) &&
                rig_->settle());
        QVERIFY(isOffered("slider.c0") && isOffered("seed.composition"));
        QCOMPARE(pane(0).layer.view.name, "composition");
        VERIFY_LESS(0.1, std::ranges::max(rig_->snapshot().composition().values()));

        rig_->key(Qt::Key_X);
        rig_->stroke(100, 100, 200, 100);
        QVERIFY(rig_->settle());
        VERIFY_NEAR(rig_->snapshot().composition()(150, 100), 0.3, 1e-3);
        VERIFY_NEAR(rig_->snapshot().sample.c0, mean(rig_->snapshot().composition()), 1e-6);

        PhaseDiagram* diagram = rig_->window.workspace().side().plots().phaseDiagram();
        QVERIFY(Rig::until([&] { return diagram->data().x.quantity == "c0"; }));
        Rig::click(diagram, diagram->chartLayout().toPixel({-0.3, -0.15}).toPoint());
        QVERIFY(rig_->settle());
        VERIFY_NEAR(mean(rig_->snapshot().composition()), -0.3, 0.01);
        VERIFY_NEAR(rig_->snapshot().model.r, -0.15, 0.005);
        VERIFY_NEAR(rig_->snapshot().model.psi0, -0.325, 1e-6);
    }

    void newOffersATwistBicrystal()
    {
        QVERIFY(!isOffered("depth.slice"));
        NewDialog* dialog = newDialog();
        tick(rig_->find("new.deep"));
        Rig::choose(rig_->find<QComboBox>("choice.start"), 2);
        QTest::keyClick(rig_->find("new.twist"), Qt::Key_Space);
        QTest::keyClick(dialog, Qt::Key_Return);
        QVERIFY(Rig::until([&] {
            return rig_->snapshot().grid.nz > 1 && rig_->viewer().panes().size() == 2 &&
                   pane(1).layer.atoms;
        }));
        QVERIFY(std::get<Paint>(rig_->frame().scene->initial.at(0))
                    .fill.as<BicrystalFill>()
                    ->boundary == BoundaryKind::Twist);
        QCOMPARE(pane(1).layer.atoms->grains.size(), 2U);
        QVERIFY(isOffered("depth.slice") && !isOffered("button.tool.dislocation"));
        VERIFY_CONTAINS(rig_->window.findChild<QWidget*>("button.tool.dislocation")->toolTip(),
                        "does not work in three dimensions");
        const auto* orientation = rig_->window.findChild<QAction*>("view.orientation");
        QVERIFY(orientation->isVisible() && !orientation->isEnabled());
        VERIFY_CONTAINS(orientation->toolTip(), "does not work in three dimensions");
        const auto* plots = rig_->find<QComboBox>("choice.plot");
        const QModelIndex cracks = plots->model()->index(plots->findText("Crack length"), 0);
        QVERIFY(cracks.isValid() && !(cracks.flags() & Qt::ItemIsEnabled));
        VERIFY_CONTAINS(cracks.data(Qt::ToolTipRole).toString(),
                        "does not work in three dimensions");
    }

    void paintLandsOnTheSlice()
    {
        QVERIFY(rig_->open({.grid = {64, 56, 1, 1, 0, 48, 1}, .model = {.psi0 = 0.3}}));
        const auto stirred = [&](Point p) {
            double most = 0;
            for (int i = -4; i <= 4; ++i)
                most = std::max(
                    most,
                    std::abs(rig_->snapshot().psi()(int(p.x) + i, int(p.y) + 56 * int(p.z)) - 0.3));
            return most > 0.05;
        };
        for (const Direction axis : {Direction::X, Direction::Y, Direction::Z}) {
            for (const int through : {0, 1}) {
                Rig::choose(rig_->find<QComboBox>("depth.axis"), static_cast<int>(axis));
                Rig::choose(rig_->find<QComboBox>("depth.reach"), through);
                QVERIFY(Rig::until([&] { return pane(0).layer.depth.axis == axis; }));
                Rig::click(&rig_->viewer(), pane(0).shapeToPixel().map(QPoint(40, 12)));
                QVERIFY(rig_->settle());
                const double middle = flattened({32, 28, 24}, axis).z;
                QVERIFY(stirred(lifted({40, 12, middle}, axis)) &&
                        !stirred(lifted({12, 40, middle}, axis)));
                QCOMPARE(stirred(lifted({40, 12, 4}, axis)), through == 1);
                VERIFY_LESS(*pane(0).layer.valueAt({40, 12}), -0.3); // the seed's first atom
                rig_->key(Qt::Key_Z, Qt::ControlModifier);
                QVERIFY(rig_->settle());
            }
        }
    }

    void theSpheresTurnAndAreCutAndStripped()
    {
        QVERIFY(rig_->open({.grid = {48, 48, 8.9418 / 8, 8.9418 / 8, 0, 48, 8.9418 / 8},
                            .model = {.psi0 = 0.3},
                            .initial = {Paint{Everywhere{}, CrystalFill{}}}}));
        QVERIFY(Rig::until([&] { return rig_->viewer().panes().size() == 2; }));
        const auto covered = [&] {
            const QImage& image = pane(1).image;
            int count = 0;
            for (int y = 0; y < image.height(); y += 4)
                for (int x = 0; x < image.width(); x += 4)
                    count += qBlue(image.pixel(x, y)) > qRed(image.pixel(x, y)) + 40 ? 1 : 0;
            return count;
        };
        const QPoint middle = pane(1).area.center();
        Rig::drag(&rig_->viewer(), middle, middle - QPoint(50, 0));
        QVERIFY(Rig::until([&] { return std::abs(pane(1).layer.depth.yaw + 52) < 0.1; }));
        QVERIFY(rig_->frame().scene->events.empty());
        const int whole = covered();
        VERIFY_LESS(1500, whole);
        tick(rig_->find("depth.cut"));
        QVERIFY(Rig::until([&] { return pane(1).layer.depth.cut; }));
        VERIFY_NEAR(1.0 * covered() / whole, 0.72, 0.15);
        tick(rig_->find("depth.defects"));
        QVERIFY(Rig::until([&] { return pane(1).layer.depth.defects; }));
        QCOMPARE(covered(), 0);
        QVERIFY(rig_->window.files().sceneNow().view.depth.defects);
    }

    void anExportedGrainHasTheColourThatItHadInTheWindow()
    {
        // The larger grain comes later, and so has the second colour.
        QVERIFY(rig_->open({.grid = {96, 48, 1.1, 1.1, 0, 48, 1.1},
                            .model = {.psi0 = 0.3},
                            .initial = {Paint{Disc{{20, 26, 26}, 16}, CrystalFill{}}},
                            .view = {.second = "spheres"}}));
        QVERIFY(rig_->runFor(1));
        rig_->document().apply(Paint{Disc{{72, 26, 26}, 23}, CrystalFill{.angle = 30}});
        QVERIFY(Rig::until([&] { return pane(1).layer.atoms->grains.size() == 2; }));
        rig_->key(Qt::Key_E, Qt::ControlModifier);
        PictureOptions options =
            rig_->dialog<PictureDialog>()->findChild<PictureForm*>()->options();
        options.width = 300;
        QCOMPARE(pane(1).layer.atoms->grains[1].id, 0);
        const QImage following = PictureMaker(options).draw(rig_->frame().snapshot);
        options.atoms.reset();
        QCOMPARE(PictureMaker(options).draw(rig_->frame().snapshot), following);
        auto unfollowed = std::make_shared<Snapshot>(rig_->snapshot());
        unfollowed->lineage = nullptr;
        QVERIFY(PictureMaker(options).draw(unfollowed) != following);
    }
};

QTEST_MAIN(HeatAndSpaceTest)
#include "heat_and_space_test.moc"
