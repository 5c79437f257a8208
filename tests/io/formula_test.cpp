// A typed free energy as a model like any other.
#include "core/analysis/analysis.h"
#include "core/analysis/fields/diffraction.h"
#include "core/analysis/fields/fields.h"
#include "core/base/warnings.h"
#include "core/editing/builders.h"
#include "core/fills/heat.h"
#include "core/fills/noise.h"
#include "core/fills/substrate.h"
#include "core/free_energy/stable_order.h"
#include "core/io/scenes/liquid_scene.h"
#include "core/io/scenes/source.h"
#include "core/scene/validation.h"
#include "tests/support/checks.h"
#include "tests/support/formula_family.h"

using namespace pfc;
using namespace pfc::testing;

namespace {

double valueOf(std::string_view text)
{
    constexpr std::array<std::string_view, 1> names{"k"};
    Expression expression(text, names);
    expression.set(0, 3);
    return expression.value();
}

QString mistakeIn(const std::function<void()>& work)
{
    try {
        work();
    } catch (const InputError& error) {
        return error.what();
    }
    return "no mistake";
}

Scene seeded(const Model& model, Box grid = {64, 64, 0.55, 0.55})
{
    return {.grid = grid,
            .model = model,
            .initial = {Paint{Disc{{17, 17, grid.nz > 1 ? 10.0 : 0}, 10}, CrystalFill{}, 2}}};
}

} // namespace

class FormulaTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void arithmeticIsThatOfATextbook()
    {
        for (const auto& [text, value] : std::initializer_list<std::pair<const char*, double>>{
                 {"-k^2", -9},
                 {"-2^2", -4},
                 {"2^k^2", 512},
                 {"k^-1", 1.0 / 3},
                 {"12/k/2", 2},
                 {"1 - k - 1", -3},
                 {"k*-2", -6},
                 {"1e-1*k + .5", 0.8},
                 {"max (1, k, 2) + min(k, 4)", 6},
                 {"(1 − k²)² × 2", 128},
                 {"k**2", 9},
                 {"cos(π) + abs(-k) + sqrt(4) + tanh(0) + sin(0) + log(exp(2))", 6},
                 {"[1 + k]\t*2", 8}})
            QVERIFY2(std::abs(valueOf(text) - value) < 1e-12, text);
    }

    void aMistakeIsNamedWithItsPlace_data()
    {
        QTest::addColumn<QString>("w");
        QTest::addColumn<QString>("f");
        QTest::addColumn<QString>("message");
        const auto inW = [](const QString& w, const char* message) {
            QTest::newRow(qPrintable("w " + w.left(30))) << w << "psi^4/4" << message;
        };
        const auto inF = [](const char* f, const char* message) {
            QTest::addRow("f %s", f) << usualW << f << message;
        };
        inW("r + (1 - q^2)^2", "model.w: at character 10: the name \"q\" is unknown");
        inW("π² + x", "at character 6: the name \"x\"");
        inW("r + (1 - k^2", "at character 5: this bracket is never closed");
        inW("r + k)", "at character 6: this bracket was never opened");
        inW("r + 2k", "at character 6: a sign is missing");
        inW("r + 2(k)", "at character 6: a sign is missing");
        inW("r + * k", "at character 5: a number or a name is missing");
        inW("r +", "ends too early");
        inW("r + exp k", "at character 5: \"exp\" is a function");
        inW("r + 0,5", "at character 6: only min and max take commas");
        inW("r = 3", "at character 3: \"=\" cannot stand");
        inW("k < 1 ? 1 : 2", "cannot stand");
        inW("S(k)", "the name \"S\" is unknown");
        inW(" ", "empty");
        inW(QString(33, u'(') + "k" + QString(33, u')'),
            "at character 33: brackets may lie at most 32 deep");
        inW(QString("k+").repeated(1001) + "k", "limit of 2000");
        inW("r + 1/k", "not finite at k = 0");
        inW("r + sqrt(2 - k)", "not finite at k = 2");
        inW("r + 1/(k - 1.2345)^2", "not finite at k = 1.23");
        inW("r - k^2", "no lowest value");
        inW("r + (1 - k^2)^2 - 1e-6*k^6", "no lowest value");
        inW("r - sqrt(k)", "no lowest value");
        inW("r + (16 - k^2)^2", "grid.dx: 0.8 is too coarse");
        inF("psi^3", "model.f: the free energy has no lowest value");
        inF("-psi^4", "no lowest value");
        inF("0", "nothing stops a wave");
        inF("exp(psi)", "must be a polynomial");
        inF("abs(psi)^3", "must be a polynomial");
        inF("psi^10", "must be a polynomial");
        inF("k*psi^4", "model.f: at character 1: the name \"k\" is unknown");
    }
    void aMistakeIsNamedWithItsPlace()
    {
        QFETCH(QString, w);
        QFETCH(QString, f);
        QFETCH(QString, message);
        const QString said = mistakeIn([&] {
            validate(Scene{.grid = {32, 32, 0.8, 0.8},
                           .model = typed(w.toStdString(), f.toStdString(), -0.25, 0.3)});
        });
        QVERIFY2(said.contains(message), qPrintable(said));
    }

    void aBadValueLeavesTheRunAsItWas()
    {
        for (const char* name : {"k", "psi0", "exp", "2a", "a b", ""})
            QVERIFY2(mistakeIn([&] {
                         typed(usualW, "psi^4", 0, 0, {{name, 1}});
                     }).startsWith("model.parameters"),
                     name);
        Simulation simulation(
            seeded(typed("r + (1 - (k/q)^2)^2", "b*psi^4", -0.25, 0.3, {{"b", 0.25}, {"q", 1}})));
        const Model before = simulation.model();
        QVERIFY(mistakeIn([&] {
                    simulation.apply(SetParameter{"b", -1});
                }).contains("no lowest value"));
        QVERIFY(mistakeIn([&] { simulation.apply(SetParameter{"q", 7}); }).contains("too coarse"));
        QVERIFY(mistakeIn([&] { simulation.apply(SetParameter{"eta", 0}); }).contains("eta"));
        QVERIFY(simulation.model() == before && simulation.scene().events.empty());
        simulation.apply(SetParameter{"b", -0.25, 100});
        QVERIFY(mistakeIn([&] { simulation.runTo(100); }).contains("A ramp goes too far"));
    }

    void spellingOutAModelGivesItsRun_data()
    {
        QTest::addColumn<QString>("preset");
        for (const char* name :
             {"three-crystallites", "square-crystals", "spinodal", "crack", "soft-substrate",
              "liquid", "method-two", "one-dimension", "three-grains"})
            QTest::newRow(name) << name;
    }
    void spellingOutAModelGivesItsRun()
    {
        QFETCH(QString, preset);
        Scene scene = openScene(preset);
        Simulation builtIn(scene);
        scene.model = asFormula(scene.model);
        Simulation formula(parseScene(sceneText(scene)));
        QVERIFY(formula.model().kind->typed);
        for (Simulation* each : {&builtIn, &formula})
            each->runTo(5);
        QCOMPARE(distance(formula.field(), builtIn.field()), 0);
        QVERIFY(analyse(*formula.snapshot()).measures == analyse(*builtIn.snapshot()).measures);
    }

    void anEvenAlloyIsItsFormula()
    {
        Model alloy{.kind = "alloy",
                    .r = -0.25,
                    .psi0 = 0.29,
                    .own = {{"M", 0}, {"c0", 0.2}, {"eta", 0.1}}};
        Simulation builtIn(seeded(alloy));
        Simulation formula(seeded(asFormula(alloy)), builtIn.field());
        const ExactField start = builtIn.field();
        for (Simulation* each : {&builtIn, &formula})
            each->runTo(20);
        VERIFY_LESS(errorOf(formula.field(), builtIn.field(), start), 0.01);
    }

    /// A faint wave grows as exp(−k² (w + f″) t), whatever w is.
    void aRippleFollowsTheKernel()
    {
        for (const Method method :
             {Method::Spectral, Method::EulerFiltered, Method::EulerStencil}) {
            for (const int periods : {3, 5, 8}) {
                const Box row{256, 1, 0.125, 0.125};
                const double k = 2 * std::numbers::pi * periods / row.width();
                ExactField start(256, 1);
                for (int i = 0; i < 256; ++i)
                    start(i, 0) = 0.05 + 1e-5 * std::cos(k * i * row.dx);
                Simulation simulation(
                    {.grid = row, .model = onePeak(), .solver = {method, {}, Precision::Double}},
                    start);
                simulation.runTo(1);
                const double w = 1 - std::exp(-(k - 1) * (k - 1) / 0.08);
                VERIFY_NEAR(std::log((simulation.field()(0, 0) - 0.05) / 1e-5),
                            -k * k * (w - 0.05 + 0.0025), method == Method::Spectral ? 1e-3 : 0.04);
            }
        }
    }

    void theStressIsTheSlopeOfTheEnergy()
    {
        Simulation simulation(seeded(typed("r + 1 - exp(-(k - 1)^2/0.08)",
                                           "(psi^2 - 0.2)^2/6 + psi^6/30 - psi^3/6", 0.1, 0.05),
                                     {63, 65, 0.55, 0.55}));
        simulation.runTo(10);
        const auto stretched = [&](double strain) {
            Scene scene{.grid = simulation.box(),
                        .model = simulation.model(),
                        .solver = {.precision = Precision::Double}};
            scene.grid.dx *= std::exp(strain);
            return Simulation(scene, simulation.field()).sample();
        };
        const double stress = (stretched(1e-5).freeEnergy - stretched(-1e-5).freeEnergy) / 2e-5;
        VERIFY_NEAR(stretched(0).stressXX, stress, 1e-4 * std::abs(stress));
        VERIFY_NEAR(simulation.sample().stressXX, stress, 0.01 * std::abs(stress));
        VERIFY_NEAR(mean(stressField(*simulation.snapshot(), StressComponent::XX)), stress,
                    0.01 * std::abs(stress));
        VERIFY_NEAR(mean(energyField(*simulation.snapshot())), simulation.sample().freeEnergy,
                    1e-5);
    }

    void randomFormulasStayWithinOnePercent()
    {
        for (unsigned seed = 2000; seed < 2005; ++seed)
            VERIFY_LESS(FormulaCase(seed, 64).error().first, 0.01);
    }

    void aPullGivesYoungsModulus()
    {
        const Model model = twoPeaks();
        Scene scene = singleCrystal({.grid = {48, 48, 0.52, 0.52}, .model = model});
        scene.events = {{30, SetParameter{Parameter::strainRate, 1e-5}}};
        Simulation simulation(scene);
        simulation.runTo(230);
        const double modulus =
            verdictOn(model.material().value(), model.psi0, 2).crystal.value().youngsModulus();
        VERIFY_NEAR(simulation.sample().stress / simulation.sample().strain / modulus, 1, 0.03);
    }

    void heatMeltsItAndASubstrateGrowsIt()
    {
        Scene warm = singleCrystal({.grid = {64, 64, 0.55, 0.55}, .model = onePeak()});
        warm.initial.emplace_back(Paint{Everywhere{}, HeatFill{0.3}});
        Simulation heated(warm);
        warm.initial.pop_back();
        warm.events = {{0, SetParameter{Parameter::r, 0.3}}};
        Simulation raised(warm);
        const ExactField start = raised.field();
        for (Simulation* each : {&heated, &raised})
            each->runTo(3);
        VERIFY_LESS(errorOf(heated.field(), raised.field(), start), 0.01);

        Scene film{.grid = {69, 96, 0.546, 0.55}, .model = twoPeaks()};
        film.model.psi0 = -0.04;
        film.initial = {Paint{Rectangle{{0, 10}, 1e3, 14}, SubstrateFill{}}};
        Simulation growing(film);
        growing.runTo(150);
        const Analysis grown = analyse(*growing.snapshot());
        QCOMPARE(grown.lattice->name, "square");
        VERIFY_LESS(0.9, grown.measures.solidFraction.value());
        QVERIFY(mistakeIn([&] {
                    growing.apply(Paint{Disc{}, SubstrateFill{SubstrateKind::WaveNumber}});
                }).contains("A pinned substrate works"));
    }

    void aProjectGoesOnBitForBit_data()
    {
        QTest::addColumn<Box>("grid");
        QTest::newRow("plane") << Box{64, 48, 0.55, 0.55};
        QTest::newRow("space") << Box{24, 24, 0.8, 0.8, 0, 24, 0.8};
    }
    void aProjectGoesOnBitForBit()
    {
        QFETCH(Box, grid);
        Scene scene = seeded(twoPeaks(), grid);
        scene.model.noise = 1e-4;
        scene.loading.strainRate = 1e-4;
        scene.events = {{1, SetParameter{"h", 0.6, 10}},
                        {2, Paint{Disc{{5, 5}, 6}, HeatFill{0.1}}}};
        Simulation simulation(scene);
        simulation.runTo(5);
        const QTemporaryDir folder;
        saveProject(folder.filePath("a.pfcz"), projectOf(simulation));
        Simulation reopened = simulationOf(openSource(folder.filePath("a.pfcz")));
        for (Simulation* each : {&simulation, &reopened})
            each->runTo(12);
        QCOMPARE(distance(reopened.field(), simulation.field()), 0);
        QCOMPARE(reopened.model()[*reopened.model().find("h")], 0.6);
        const Model steered =
            simulationOf(openSource(folder.filePath("a.pfcz"), {"model.parameters.s=0.2"})).model();
        QCOMPARE(steered[*steered.find("s")], 0.2);
    }

    void theModuliDoNotDependOnHowATableIsSampled()
    {
        const auto measured = [](double q) {
            return 1 /
                   (1.1 - 0.73 * std::exp(-std::pow((q - 2) / 0.4, 2)) + 15 * std::exp(-2 * q * q));
        };
        const auto c11Of = [](Model model) {
            model.r = -0.03;
            return verdictOn(model.material().value(), 0, 2).crystal.value().c11;
        };
        const double exact =
            c11Of(typed("r + 0.73 - 0.73*exp(-((2*k - 2)/0.4)^2) + 15*exp(-8*k^2) - 15*exp(-8)",
                        idealGas, 0, 0));
        std::mt19937 random(1);
        for (const auto& [step, scatter] :
             {std::pair(0.06, 0.0), {0.029, 0}, {0.007, 0}, {0.02, 0.01}}) {
            std::vector<Point> table;
            for (int n = 1; n * step < 10; ++n)
                table.push_back(
                    {n * step, measured(n * step) *
                                   (1 + scatter * (static_cast<double>(random()) / 0x1p31 - 1))});
            const WarningCatcher unheard;
            VERIFY_NEAR(c11Of(sceneOfLiquid(table, fitMaterial(table), "").model) / exact, 1,
                        scatter > 0 ? 0.15 : 0.1);
        }
        const Model cusp = typed("r + abs(1 - k)", "psi^4/4", -0.25, 0.3);
        QVERIFY(
            verdictOn(cusp.material().value(), 0.3, 2).doubts.at(0).starts_with("w has a kink"));
    }

    void aLiquidHasTheStructureFactorOfItsTable()
    {
        // Peaks that fade, over a floor that is as low as a real liquid's.
        const auto measured = [](double q) {
            return 1 / (1 + 18 * std::exp(-std::pow(q / 1.05, 2.5)) -
                        0.62 * std::exp(-std::pow((q - 2) / 0.5, 2)) +
                        0.3 * std::exp(-q / 6) * std::cos(3.6 * (q - 2.75)) *
                            std::tanh(std::pow(q / 2.6, 8)));
        };
        std::vector<Point> table;
        for (int n = 1; n <= 200; ++n)
            table.push_back({0.05 * n, measured(0.05 * n)});
        Scene scene = parseScene(sceneText(sceneOfLiquid(table, fitMaterial(table), "test")));
        scene.grid.nx = scene.grid.ny = 128;
        const double q0 = 1 / scene.view.angstroms.value();
        Simulation simulation(scene);
        std::vector<Point> sum;
        constexpr int samples = 60;
        for (int sample = 1; sample <= samples; ++sample) {
            simulation.runTo(10 + 3 * sample);
            const std::vector<Point> rings = radialStructureFactor(
                toSpectrum(Field(simulation.field())), scene.grid, 0.1, 9.8 / q0);
            sum.resize(rings.size());
            std::ranges::transform(rings, sum, sum.begin(), std::plus());
        }
        VERIFY_LESS(simulation.sample().steps, 400);
        VERIFY_LESS(40, sum.size());
        for (const Point ring : std::span(sum).subspan(3))
            VERIFY_NEAR(ring.y / samples / scene.model.noise / measured(ring.x / samples * q0), 1,
                        0.15);
    }
};

QTEST_GUILESS_MAIN(FormulaTest)
#include "formula_test.moc"
