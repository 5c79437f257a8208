// A model, a fill, a tool, a view and a plot that exist in this file alone, and what the program
// then knows.
#include "core/analysis/fields/fields.h"
#include "core/base/warnings.h"
#include "core/fills/crystal.h"
#include "core/fills/noise.h"
#include "core/free_energy/derive.h"
#include "core/io/scenes/scene_file.h"
#include "core/io/scenes/source.h"
#include "core/painting/brush.h"
#include "tests/support/file_checks.h"
#include "tests/support/rig.h"
#include "ui/charts/plot.h"
#include "ui/classroom/help_dialog.h"
#include "ui/exports/picture.h"
#include "ui/panels/plot_panel.h"
#include "ui/panels/scene/command_form.h"
#include "ui/panels/side_panel.h"
#include "ui/toolbox/shape_tool.h"

#include <QSlider>
#include <QTextBrowser>

using namespace pfc;
using namespace pfc::testing;

namespace {

// F = ∫ ½ ψ (r + (1 + ∇²)²) ψ + ¼ ψ⁴ + ½ c (1 − ∇²) c + ½ g c ψ², with c twice as mobile as ψ.
const ParameterKind coupling{
    .name = "coupling",
    .symbol = "g",
    .help = words("How strongly the solute shuns the crystal"),
    .range = {-1, 1},
    .usual = {0, 1},
    .fallback = 0.2,
};

const Registration<ModelKind> solute({
    .name = "solute",
    .title = words("With a solute"),
    .parameters = {coupling},
    .fields = {{"psi", [](const Model& model,
                          const Polynomial& k2) { return model.r + (1 - k2) * (1 - k2); }},
               {"c", [](const Model&, const Polynomial& k2) { return 1 + k2; },
                [](const Model&) { return 2.0; }, [](const Model&) { return 0.1; }}},
    .local = derive<2>([](const Model& model) {
        return [g = model[coupling]](auto psi, auto c) {
            return 0.25 * square(square(psi)) + g / 2 * c * square(psi);
        };
    }),
});

const Registration<ModelKind> bottomless({
    .name = "bottomless",
    .title = words("Bottomless"),
    .fields = {{"psi", [](const Model&, const Polynomial& k2) { return (1 - k2) * (1 - k2); }}},
    .local = derive<1>([](const Model&) {
        return [](auto psi) { return -0.25 * square(square(psi)); };
    }),
});

struct PinchFill {
    static constexpr std::string_view name = "pinch";

    double amount = 0.3;

    bool operator==(const PinchFill&) const = default;
};

const Registration<FillKind> pinch(fillKind<PinchFill>(
    {.describe =
         [](const PropertyTable<PinchFill>& table) {
             table.add(&PinchFill::amount, "amount", "Of solute to add", {-1, 1});
         },
     .paint =
         [](Brush& brush, const PinchFill& fill) {
             for (const CoveredCell& cell : brush.cells)
                 brush.canvas.fields[1](cell.i, cell.j) += cell.weight * fill.amount;
         }}));

const Registration<ToolKind> pinchTool({
    .name = "pinch",
    .title = words("Pinch"),
    .shortcut = ";",
    .hint = words("Drag to add solute"),
    .icon = R"(<circle cx="12" cy="12" r="8" fill="#000"/>)",
    .worksIn = {.model = "solute"},
    .make = makeTool<ShapeTool, ShapeTool::Form::Brush, 8, noOptions<PinchFill>>,
});

const Registration<ViewKind> soluteView({
    .name = "solute",
    .title = words("Concentration"),
    .symbol = "c",
    .help = words("Where the solute has gone."),
    .show =
        [](Layer& layer, const AnalysisPtr&) {
            layer.show(layer.snapshot->composition(), ColourMap::Tide);
            layer.range = atLeast(bulkOf(*layer.field, 0), 0.01);
        },
    .worksIn = {.model = "solute"},
});

const Registration<PlotKind> solutePlot({
    .name = "solute",
    .title = words("Mean solute"),
    .help = words("It is conserved."),
    .chart =
        [](const PlotInput& input) {
            return ChartData{.curves = {{{}, {{0, mean(input.snapshot.composition())}}}}};
        },
    .worksIn = {.model = "solute"},
});

Scene sceneWith(const SceneSettings& settings = {})
{
    const Scene scene{.grid = {96, 80},
                      .model = {.kind = "solute", .r = -0.3},
                      .initial = {Paint{Disc{{25, 30}, 14}, CrystalFill{}},
                                  Paint{Disc{{60, 30}}, PinchFill{0.5}}},
                      .view = {.view = "solute", .plot = "solute"}};
    return parseScene(sceneText(scene), settings);
}

} // namespace

class ExtensionTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void filesAndSettingsKnowThem()
    {
        const Scene scene = sceneWith({"model.coupling=0.5", "initial[1].fill.amount=0.25"});
        QCOMPARE(scene.model[coupling], 0.5);
        QVERIFY(scene.initial[1] == Command(Paint{Disc{{60, 30}}, PinchFill{0.25}}));
        VERIFY_CONTAINS(test::errorOf([] { sceneWith({"model.coupling=2"}); }), "out of range");
        VERIFY_CONTAINS(test::errorOf([] { sceneWith({"view.view=solut"}); }), "mean \"solute\"");
        VERIFY_CONTAINS(test::errorOf([] { sceneWith({"solver.method=euler-stencil"}); }),
                        "not the model \"solute\"");
        WarningCatcher warnings;
        openScene("liquid", {"model.coupling=0.5"});
        QCOMPARE(warnings.texts.size(), 1U);
        VERIFY_CONTAINS(QString::fromStdString(warnings.texts[0]),
                        "unless model.kind is \"solute\"");
        const QString schema = QString::fromStdString(toText(sceneSchema()));
        for (const char* part :
             {"shuns the crystal", "\"pinch\"", "Of solute to add", "\"solute\""})
            VERIFY_CONTAINS(schema, part);
    }

    void smallWavesFollowTheLinearTheoryOfBothFields()
    {
        Scene scene = sceneWith({"model.coupling=0.6", "initial=[]", "model.psi0=0.25"});
        Simulation simulation(scene, wave(scene, 10, 3, 1e-4));
        // d/dt (ψ, c) = −k² M H (ψ, c), of which one mode is left after a while.
        const double k2 = dot(scene.grid.waveVector(10, 3), scene.grid.waveVector(10, 3));
        const double a = -k2 * (-0.3 + (1 - k2) * (1 - k2) + 3 * 0.25 * 0.25 + 0.6 * 0.1);
        const double b = -k2 * 0.6 * 0.25;
        const double d = -2 * k2 * (1 + k2);
        const double rate = (a + d) / 2 + std::sqrt((a - d) * (a - d) / 4 + 2 * b * b);
        simulation.runTo(10);
        const double early = coefficient(simulation.field(), 10, 3).real();
        simulation.runTo(40);
        const double late = coefficient(simulation.field(), 10, 3).real();
        VERIFY_NEAR(std::log(late / early) / 30 / rate, 1, 0.01);
        VERIFY_NEAR(coefficient(simulation.field(1), 10, 3).real() / late * b / (rate - a), 1,
                    0.01);
    }

    void itRunsIsMeasuredAndGoesOn()
    {
        Simulation simulation(sceneWith());
        const double amount = mean(simulation.field(1));
        double energy = simulation.sample().freeEnergy;
        for (const double time : {20, 60, 150}) {
            simulation.runTo(time);
            VERIFY_LESS(simulation.sample().freeEnergy, energy);
            energy = simulation.sample().freeEnergy;
        }
        VERIFY_NEAR(mean(simulation.field(1)), amount, 1e-6);
        VERIFY_NEAR(mean(energyField(*simulation.snapshot())), energy, 1e-5);

        simulation.apply(SetParameter{"coupling", 0.4, 30});
        simulation.runTo(160);
        const QTemporaryDir folder;
        saveProject(folder.filePath("p.pfcz"), projectOf(simulation));
        Simulation opened = simulationOf(openSource(folder.filePath("p.pfcz")));
        simulation.runTo(200);
        opened.runTo(200);
        QCOMPARE(opened.model()[coupling], 0.4);
        QVERIFY(opened.field(1) == simulation.field(1));
    }

    void anEnergyWithNoFloorStopsTheRun()
    {
        Simulation simulation(Scene{.grid = {32, 32},
                                    .model = {.kind = "bottomless"},
                                    .initial = {Paint{Everywhere{}, NoiseFill{}}}});
        VERIFY_CONTAINS(test::errorOf<RunError>([&] { simulation.runTo(1000); }),
                        "no lowest value");
    }

    void settlingSaysThatItFindsNoFloor()
    {
        Simulation simulation(Scene{.grid = {32, 32},
                                    .model = {.kind = "bottomless"},
                                    .initial = {Paint{Everywhere{}, NoiseFill{}}}});
        const WarningCatcher warnings;
        simulation.apply(Settle{});
        QVERIFY(!simulation.lastSettling().reached());
        QCOMPARE(warnings.texts.size(), 1U);
        VERIFY_CONTAINS(QString::fromStdString(warnings.texts[0]), "no lowest value");
    }

    void aQuasiStaticPullStopsWhereSettlingFails()
    {
        Scene scene{.grid = {32, 32},
                    .model = {.kind = "bottomless"},
                    .initial = {Paint{Everywhere{}, NoiseFill{}}}};
        scene.loading.strainRate = 1e-5;
        scene.loading.quasiStatic = true;
        Simulation simulation(scene);
        simulation.step(1000);
        const std::string reason = simulation.takePause().value_or(Halt{}).reason;
        VERIFY_CONTAINS(QString::fromStdString(reason), "pull stopped. Settling found no minimum");
        QCOMPARE(simulation.snapshot()->loading.strainRate, 0.0);
    }

    void kindsOfOneRankAreListedByName()
    {
        struct Kind {
            std::string_view name;
            int rank = 0;
        };
        static const Registration<Kind> b({"b", 1});
        static const Registration<Kind> c({"c", 1});
        static const Registration<Kind> z({"z", 0});
        static const Registration<Kind> a({"a", 1});
        QVERIFY(Registry<Kind>::all() == (std::vector<const Kind*>{&z, &a, &b, &c}));
    }

    void theyDoNotApplyToOtherModels()
    {
        const Scene scene{.grid = {32, 32}, .view = {.view = "solute", .plot = "solute"}};
        VERIFY_CONTAINS(test::errorOf([&] {
                            PictureMaker({.view = scene.view}).draw(Simulation(scene).snapshot());
                        }),
                        R"(not for the model "triangular", but for "solute")");
        const Home home;
        Rig rig;
        QVERIFY(rig.open(scene));
        QTRY_VERIFY(rig.viewer().panes()[0].layer.field);
        QVERIFY(rig.viewer().panes()[0].layer.view == "psi");
        VERIFY_CONTAINS(rig.window.workspace().side().plots().chartData("solute").message,
                        R"(but for "solute")");
        QVERIFY(!rig.window.findChild<QAction*>("tool.pinch")->isEnabled());
    }

    void theWindowOffersAndDrawsThem()
    {
        const Home home;
        Rig rig;
        QVERIFY(rig.open(sceneWith()));
        QTRY_VERIFY(rig.viewer().panes()[0].layer.view == "solute");
        const QImage shown = rig.viewer().grab().toImage();
        VERIFY_LESS(qGray(shown.pixel(rig.pixelOf(10, 70))) + 100,
                    qGray(shown.pixel(rig.pixelOf(76, 38))));
        QCOMPARE(rig.window.findChild<QAction*>("view.solute")->text(), "Concentration");
        QCOMPARE(rig.find<QComboBox>("choice.plot")->currentText(), "Mean solute");
        VERIFY_NEAR(
            rig.window.workspace().side().plots().chartData("solute").curves[0].points[0].y(),
            0.1 + 0.5 * 100 * std::numbers::pi / rig.snapshot().grid.area(), 0.002);

        Rig::click(rig.find("button.more"));
        QTest::qWait(20);
        Rig::type(rig.find<QLineEdit>("field.coupling"), "0.35");
        QVERIFY(rig.runFor(10));
        QCOMPARE(rig.snapshot().model[coupling], 0.35);

        const double before = mean(rig.snapshot().composition());
        rig.key(Qt::Key_Semicolon);
        rig.stroke(10, 60, 40, 60);
        QVERIFY(rig.settle());
        VERIFY_LESS(before + 0.01, mean(rig.snapshot().composition()));
        const QImage icon =
            rig.window.findChild<QAction*>("tool.pinch")->icon().pixmap(24).toImage();
        QVERIFY(qAlpha(icon.pixel(12, 12)) == 255 && qAlpha(icon.pixel(1, 1)) == 0);

        CommandForm form;
        form.setCommand(sceneWith().initial[1], sceneWith());
        QCOMPARE(form.findChild<QLineEdit*>("property.amount")->text(), "0.5");
        QString help;
        for (const auto* page : (new HelpDialog(HelpDialog::Page::Views, {}, &rig.window))
                                    ->findChildren<QTextBrowser*>())
            help += page->toPlainText();
        VERIFY_CONTAINS(help, "Where the solute has gone.");
        VERIFY_CONTAINS(help, "It is conserved.");
    }
};

QTEST_MAIN(ExtensionTest)
#include "extension_test.moc"
