// Stress and loading, against converged theory as computed independently in NumPy.
#include "core/scene/builders.h"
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
        if (mode == LoadingMode::X) {
            VERIFY_NEAR(pulled.stressYY, 0, 1e-6);
            VERIFY_NEAR((pushed.strainYY - pulled.strainYY) / (2 * e), shallow.c12 / shallow.c11,
                        0.005);
        }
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
            simulation.apply(SetParameter{Parameter::StrainRate, rate});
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
            simulation.runTo(5000, [&] { return !simulation.takePause(); });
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
