// Stress and loading, against converged theory as computed independently in NumPy.
#include "core/editing/builders.h"
#include "core/fills/grip.h"
#include "core/fills/liquid.h"
#include "core/fills/notch.h"
#include "core/fills/substrate.h"
#include "core/simulation/perfect_crystal.h"
#include "tests/support/checks.h"
#include "tests/support/fields.h"

using namespace pfc;
using namespace pfc::testing;

namespace {

struct Reference {
    double r;
    double psi0;
    double f;
    double c11;
    double c12;
    double c44;
};
constexpr Reference shallow{-0.25,       0.285,       0.03044589686627842,
                            0.125414203, 0.041891065, 0.041761569};
constexpr Reference deep{-1, 0.49, -0.048394853426211464, 0.562730342, 0.196329198, 0.183200572};

Simulation relaxedCrystal(const Reference& material, double strainX = 0, double strainY = 0)
{
    Simulation simulation(
        singleCrystal(liquid(74, 64, material.r, material.psi0), strainX, strainY));
    simulation.runTo(150);
    return simulation;
}

Sample strained(const Reference& material, LoadingMode mode, double strain)
{
    Simulation simulation = relaxedCrystal(material);
    simulation.apply(SetLoadingMode{mode});
    simulation.apply(RampStrain{strain, 100});
    simulation.runTo(400);
    return simulation.sample();
}

} // namespace

class LoadingTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void perfectCrystal_data()
    {
        QTest::addColumn<Reference>("material");
        QTest::newRow("r = -0.25") << shallow;
        QTest::newRow("r = -1") << deep;
    }
    void perfectCrystal()
    {
        QFETCH(Reference, material);
        const Sample rest = relaxedCrystal(material).sample();
        VERIFY_NEAR(rest.freeEnergy, material.f, 5e-7);
        VERIFY_NEAR(rest.stressXX, 0, 1e-5);
        VERIFY_NEAR(rest.stressYY, 0, 1e-5);

        constexpr double e = 2e-3;
        const Sample pulled = relaxedCrystal(material, e).sample();
        const Sample pushed = relaxedCrystal(material, -e).sample();
        VERIFY_NEAR((pulled.stressXX - pushed.stressXX) / (2 * e), material.c11,
                    0.005 * material.c11);
        VERIFY_NEAR((pulled.stressYY - pushed.stressYY) / (2 * e), material.c12,
                    0.005 * material.c12);
    }

    void eachModeHasItsModulus_data()
    {
        QTest::addColumn<LoadingMode>("mode");
        QTest::addColumn<double>("modulus");
        const double young = shallow.c11 - shallow.c12 * shallow.c12 / shallow.c11;
        QTest::newRow("x") << LoadingMode::X << young;
        QTest::newRow("y") << LoadingMode::Y << young;
        QTest::newRow("shear") << LoadingMode::Shear << shallow.c44;
        QTest::newRow("biaxial") << LoadingMode::Biaxial << shallow.c11 + shallow.c12;
    }
    void eachModeHasItsModulus()
    {
        QFETCH(LoadingMode, mode);
        QFETCH(double, modulus);
        constexpr double e = 2e-3;
        const Sample pulled = strained(shallow, mode, e);
        const Sample pushed = strained(shallow, mode, -e);
        VERIFY_NEAR(pulled.strain, e, 1e-12);
        VERIFY_NEAR((pulled.stress - pushed.stress) / (2 * e), modulus, 0.005 * modulus);
    }

    /// The box is steered from a guess of 1/3, so these materials are far from it.
    void theFreeSideFindsPoissonsRatio()
    {
        constexpr double e = 2e-3;
        const auto ratioOf = [](const Model& model) {
            const auto lateral = [&](double strain) {
                Simulation simulation(singleCrystal({.grid = {32, 32, 0.6, 0.6}, .model = model}));
                simulation.apply(SetLoadingMode{LoadingMode::Free});
                simulation.runTo(200);
                for (const Command& command : std::initializer_list<Command>{
                         SetLoadingMode{LoadingMode::X}, ZeroStrain{}, RampStrain{strain, 50}})
                    simulation.apply(command);
                simulation.runTo(500);
                return simulation.sample().strainYY;
            };
            return (lateral(-e) - lateral(e)) / (2 * e);
        };
        VERIFY_NEAR(ratioOf({.r = deep.r, .psi0 = deep.psi0}), deep.c12 / deep.c11, 0.001);

        // Of a square crystal, only the diagonal waves couple x to y. With a share s of the power
        // in them, C12 = 4s and C11 = 4s + 2 (1 + r₁) (1 − s), at r₁ = 0.
        const Model square{.kind = "two-mode", .r = -0.1, .psi0 = 0.15};
        Simulation rest(singleCrystal({.grid = {32, 32, 0.6, 0.6}, .model = square}));
        rest.runTo(500);
        const double edge = std::norm(coefficient(rest.field(), 3, 0));
        const double diagonal = std::norm(coefficient(rest.field(), 3, 3));
        const double expected = 2 * diagonal / (edge + 2 * diagonal);
        VERIFY_LESS(0.05, std::abs(expected - 1.0 / 3));
        VERIFY_NEAR(ratioOf(square), expected, 0.01);
    }

    void aSampleThatIsCutThroughBearsNoLoad()
    {
        for (const double sign : {1, -1}) {
            Scene scene = singleCrystal(liquid(19, 256, deep.r, sign * deep.psi0), 0, 0.1);
            scene.loading.mode = LoadingMode::Y;
            scene.events = {{20, Paint{Rectangle{{0, 100}, 1e3, 32}, NotchFill{}}}};
            Simulation simulation(scene);
            simulation.runTo(19);
            VERIFY_LESS(0.01, simulation.sample().load);
            simulation.runTo(25000);
            const Sample cut = simulation.sample();
            VERIFY_LESS(0.003, std::abs(cut.stress));
            VERIFY_NEAR(cut.load, 0, 5e-5);
            QCOMPARE(cut.load, cut.loadYY);
        }
        VERIFY_NEAR(relaxedCrystal(deep).sample().loadXX, -0.0015, 1e-4);
    }

    void aSubstrateCountsInTheStress_data()
    {
        QTest::addColumn<SubstrateKind>("kind");
        QTest::addColumn<Method>("method");
        QTest::newRow("wave number") << SubstrateKind::WaveNumber << Method::Spectral;
        QTest::newRow("pinned") << SubstrateKind::Pinned << Method::Spectral;
        QTest::newRow("Method II") << SubstrateKind::WaveNumber << Method::EulerFiltered;
    }
    void aSubstrateCountsInTheStress()
    {
        QFETCH(SubstrateKind, kind);
        QFETCH(Method, method);
        Scene scene = liquid(64, 64);
        scene.grid.dy = 0.81; // the stencil's weights have a kink at square cells
        scene.solver = {.method = method, .precision = Precision::Double};
        scene.initial = {Paint{Disc{{25, 25}, 18}, SubstrateFill{kind, 0.08, 20}}};
        Simulation simulation(scene);
        simulation.runTo(30);
        // The same arrays in a box that is a little deformed.
        const auto energyAt = [&](const std::string& key, double change) {
            SimulationState state = simulation.state();
            double& value = state.bag.numbers.at(key);
            value = key == "box.shear" ? change : value * std::exp(change);
            return Simulation(scene, state).sample().freeEnergy;
        };
        const Sample now = simulation.sample();
        for (const auto& [key, stress] : {std::pair("box.dx", now.stressXX),
                                          {"box.dy", now.stressYY},
                                          {"box.shear", now.stressXY}})
            VERIFY_NEAR(stress, (energyAt(key, 1e-4) - energyAt(key, -1e-4)) / 2e-4, 1e-6);
    }

    void thePerfectCrystalsCurveIsThatOfALargeOne()
    {
        const std::vector<Point> curve =
            perfectCrystalCurve({.r = deep.r, .psi0 = deep.psi0}, Box(), LoadingMode::Y, 0.13);
        const auto at = [&](double strain) {
            return std::ranges::min(curve, {}, [=](Point p) { return std::abs(p.x - strain); });
        };
        const double young = deep.c11 - deep.c12 * deep.c12 / deep.c11;
        VERIFY_NEAR((at(0.004).y - at(-0.004).y) / (at(0.004).x - at(-0.004).x), young,
                    0.02 * young);
        const Point far = at(0.1);
        VERIFY_LESS(far.y, 0.8 * young * far.x);
        VERIFY_NEAR(far.y, strained(deep, LoadingMode::Y, far.x).stress, 0.01 * far.y);
        QVERIFY(perfectCrystalCurve({.r = -0.1, .psi0 = 0.4}, Box(), LoadingMode::X, 0.1).empty());
    }

    void stressIsTheDerivativeOfTheEnergy()
    {
        const auto at = [](double strain) { return relaxedCrystal(shallow, strain).sample(); };
        const double slope =
            (at(0.055).freeEnergy - at(0.045).freeEnergy) / std::log(1.055 / 1.045);
        VERIFY_NEAR(at(0.05).stressXX, slope, 0.005 * slope);
    }

    void rateMayReverseOrStop()
    {
        Simulation simulation = relaxedCrystal(shallow);
        const Box start = simulation.box();
        QVERIFY(start == simulation.scene().grid); // nothing is steered before the first pull
        for (const double rate : {1e-4, 0.0, -1e-4, 0.0}) {
            simulation.apply(SetParameter{Parameter::strainRate, rate});
            simulation.runTo(simulation.time() + 200);
        }
        VERIFY_NEAR(simulation.sample().strain, 0, 1e-12);
        VERIFY_NEAR(simulation.sample().stress, 0, 2e-5);
    }

    void freeBoxShedsItsPreStrain()
    {
        Simulation simulation = relaxedCrystal(shallow, 0.03, -0.02);
        simulation.apply(SetLoadingMode{LoadingMode::Free});
        simulation.runTo(500);
        VERIFY_NEAR(simulation.sample().strainXX, 1 / 1.03 - 1, 2e-4);
        VERIFY_NEAR(simulation.sample().strainYY, 1 / 0.98 - 1, 2e-4);
        simulation.apply(ZeroStrain{});
        QCOMPARE(simulation.sample().strainXX, 0.0);
    }

    void oneRowHasTheStripesModulus()
    {
        Simulation simulation(singleCrystal(liquid(128, 1, -0.2, 0.05)));
        simulation.runTo(100);
        const double rest = simulation.sample().stress;
        simulation.apply(RampStrain{1e-3, 50});
        simulation.runTo(300);
        const double modulus = -8 * (-0.2 + 3 * 0.05 * 0.05) / 3;
        VERIFY_NEAR((simulation.sample().stress - rest) / 1e-3, modulus, 0.02 * modulus);
    }

    void pausesAtAStrainAndAtTheLimit()
    {
        Scene scene = liquid(32, 32, 0.1, 0.3);
        scene.loading.strainRate = 1e-3;
        scene.events = {{0, Pause{0.2}}, {0, Pause{0.1}}};
        Simulation simulation(scene, Simulation(scene).state());
        const auto untilPause = [&] {
            while (simulation.time() < 5000 && !simulation.takePause())
                simulation.step(5000);
        };
        untilPause();
        VERIFY_NEAR(simulation.sample().strain, 0.1, 6e-4);
        untilPause();
        VERIFY_NEAR(simulation.sample().strain, 0.2, 6e-4);
        untilPause();
        VERIFY_NEAR(simulation.sample().strain, 0.6, 6e-4);
        QCOMPARE(simulation.snapshot()->loading.strainRate, 0.0);
    }

    void gripsPullABarWithItsModulus()
    {
        Scene scene = singleCrystal(liquid(256, 32, -0.3, 0.3166));
        const double width = scene.grid.width();
        scene.initial.emplace_back(Paint{Rectangle{{0, 0}, 50, 1e3}, LiquidFill{0.3793}});
        scene.model.psi0 = 0.3166 + (0.3793 - 0.3166) * 50 / width;
        scene.loading.mode = LoadingMode::Grips;
        scene.events = {{1500, Paint{Rectangle{{42, 0}, 12, 1e3}, GripFill{}}},
                        {1500, Paint{Rectangle{{width - 42, 0}, 12, 1e3}, GripFill{}}},
                        {1500, RampStrain{0.01, 500}}};
        Simulation simulation(scene);
        simulation.runTo(3500);
        const Sample sample = simulation.sample();
        VERIFY_NEAR(sample.strain, 0.01, 1e-3);
        // The box holds its height, so the bar is between Young's modulus, 0.127, and C11, 0.143,
        // on a gauge length that the grips' own width shortens by a tenth.
        VERIFY_NEAR(sample.stress / sample.strain, 0.145, 0.025);
        QVERIFY(simulation.box() == scene.grid);
    }
};

QTEST_GUILESS_MAIN(LoadingTest)
#include "loading_test.moc"
