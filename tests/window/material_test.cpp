// Edit → Material, and the sliders and the diagram of a formula.
#include "core/editing/builders.h"
#include "tests/support/formula_family.h"
#include "tests/support/rig.h"
#include "ui/charts/phase_diagram.h"
#include "ui/panels/plot_panel.h"
#include "ui/panels/scene/material_dialog.h"
#include "ui/panels/scene/new_dialog.h"
#include "ui/panels/side_panel.h"

using namespace pfc;
using namespace pfc::testing;

class MaterialTest : public QObject {
    Q_OBJECT
    std::unique_ptr<Home> home_;
    std::unique_ptr<Rig> rig_;

    static void retype(QWidget* dialog, const char* name, const char* text)
    {
        auto* line = dialog->findChild<QLineEdit*>(name);
        QTest::keyClick(line, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(line, text);
    }
    static QPushButton* okOf(QWidget* dialog)
    {
        return dialog->findChild<QDialogButtonBox*>({}, Qt::FindDirectChildrenOnly)
            ->button(QDialogButtonBox::Ok);
    }
    static bool says(QWidget* dialog, const QString& text)
    {
        return std::ranges::any_of(dialog->findChildren<QLabel*>(),
                                   [&](QLabel* label) { return label->text().contains(text); });
    }
    double parameter(const char* name) { return Parameter(name).in(rig_->snapshot().model, {}); }
    PhaseDiagram* diagram() { return rig_->window.workspace().side().plots().phaseDiagram(); }

private Q_SLOTS:
    void init()
    {
        home_ = std::make_unique<Home>();
        rig_ = std::make_unique<Rig>();
    }
    void cleanup() { rig_.reset(); }

    void aTypedFormulaBecomesTheModel()
    {
        QVERIFY(rig_->open(singleCrystal({.grid = {96, 96}, .model = {.r = -0.15, .psi0 = 0.2}})));
        rig_->trigger("edit.material");
        auto* dialog = rig_->dialog<MaterialDialog>();
        QCOMPARE(dialog->findChild<QLineEdit*>("material.w")->text(), usualW);
        const ChartData& kernel = dialog->findChild<ChartWidget*>("material.kernel")->data();
        // The band of growth is where r + (1 − k²)² + 3ψ₀² is negative.
        VERIFY_NEAR(kernel.areas.at(0).outline.boundingRect().right(),
                    std::sqrt(1 + std::sqrt(0.03)), 0.005);

        retype(dialog, "material.f", "tau*psi^3/3 + psi^4/4");
        QVERIFY(says(dialog, "f(ψ): at character 1: the name \"tau\" is unknown") &&
                !okOf(dialog)->isEnabled());
        QVERIFY(!kernel.curves.empty());
        retype(dialog, "material.parameters", "tau = 2*0.4374");
        QVERIFY(Rig::activate(*dialog));
        Rig::type(dialog->findChild<QLineEdit*>("material.psi0"), "0");
        QVERIFY(
            Rig::until([&] { return says(dialog, "Honeycomb, with the lattice constant 7.272"); }));
        Rig::click(okOf(dialog));
        QVERIFY(rig_->settle() && Rig::activate(rig_->window) && rig_->runFor(30));
        QVERIFY(Rig::until([&] { return rig_->labelText("label.phase").contains("Honeycomb"); }));
        VERIFY_LESS(std::abs(rig_->snapshot().sample.stressXX), 1e-4); // the box was fitted again

        Rig::type(rig_->find<QLineEdit>("field.tau"), "0.5");
        QVERIFY(rig_->settle());
        QCOMPARE(parameter("tau"), 0.5);
        QVERIFY(rig_->frame().scene->events.back().command == Command(SetParameter{"tau", 0.5}));
        rig_->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(rig_->settle());
        QCOMPARE(parameter("tau"), 0.8748);
        while (rig_->snapshot().model.kind->typed) {
            rig_->key(Qt::Key_Z, Qt::ControlModifier);
            QVERIFY(rig_->settle());
        }
        QVERIFY(!rig_->shows("slider.tau"));
    }

    void okKeepsWhatWasRecorded()
    {
        QVERIFY(rig_->open({.grid = {64, 64, 0.55, 0.55}, .model = twoPeaks()}) && rig_->runFor(5));
        Rig::type(rig_->find<QLineEdit>("field.h"), "0.5");
        Rig::type(rig_->find<QLineEdit>("field.r"), "0.1");
        QVERIFY(rig_->settle());
        const Scene steered = *rig_->frame().scene;
        rig_->trigger("edit.material");
        Rig::click(okOf(rig_->dialog<MaterialDialog>()));
        QVERIFY(rig_->settle() && *rig_->frame().scene == steered && rig_->time() >= 5);

        rig_->trigger("edit.material");
        auto* dialog = rig_->dialog<MaterialDialog>();
        retype(dialog, "material.parameters", "h = 0.9, s = 0.16");
        QVERIFY(says(dialog, "will be dropped"));
        Rig::click(okOf(dialog));
        QVERIFY(rig_->settle());
        QVERIFY(rig_->frame().scene->events == std::vector{steered.events.back()});
    }

    void theMarkerMovesOnAFormulasDiagram()
    {
        QVERIFY(rig_->open({.grid = {64, 64, 0.55, 0.55}, .model = onePeak()}));
        const auto bandOf = [&] {
            const QList<Area>& areas = diagram()->data().areas;
            const auto band = std::ranges::find_if(areas, [](const Area& area) {
                return area.name == "liquid + crystal" &&
                       area.outline.containsPoint({-0.06, 0}, Qt::OddEvenFill);
            });
            return band != areas.end();
        };
        QVERIFY(Rig::until(bandOf));
        Rig::drag(diagram(), diagram()->chartLayout().toPixel({0.05, 0}).toPoint(),
                  diagram()->chartLayout().toPixel({-0.06, 0}).toPoint());
        QVERIFY(rig_->settle());
        VERIFY_NEAR(parameter("psi0"), -0.06, 0.01);
        QVERIFY(Rig::until(
            [&] { return rig_->labelText("label.phase").contains("liquid and crystal coexist"); }));
        QVERIFY(Rig::until([&] {
            return rig_->window.workspace().side().plots().chartData("free-energy").curves.size() >
                   3;
        }));
    }

    void newAndSeedTakeTheFormulasLattice()
    {
        QVERIFY(rig_->open({.grid = {128, 128, 0.55, 0.55}, .model = twoPeaks()}));
        rig_->stroke(60, 64, 70, 64);
        QVERIFY(rig_->settle());
        QCOMPARE(analyse(rig_->snapshot()).lattice->name, "square");

        rig_->key(Qt::Key_N, Qt::ControlModifier);
        auto* dialog = rig_->dialog<NewDialog>();
        Rig::choose(dialog->findChild<QComboBox*>("choice.start"), 1);
        const Scene scene = dialog->scene();
        QVERIFY(scene.model == twoPeaks());
        VERIFY_NEAR(std::remainder(scene.grid.width(), 6.283192), 0, 1e-3);
        VERIFY_NEAR(scene.grid.dx, 0.55, 0.01);
    }
};

QTEST_MAIN(MaterialTest)
#include "material_test.moc"
