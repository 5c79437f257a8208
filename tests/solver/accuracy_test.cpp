// The solvers against closed forms, and against themselves at small steps.
#include "core/base/warnings.h"
#include "core/editing/builders.h"
#include "core/fills/notch.h"
#include "core/grid/fourier.h"
#include "core/solver/solver.h"
#include "tests/support/checks.h"
#include "tests/support/fields.h"
#include "tests/support/growth_family.h"

#include <rapidcheck.h>

#include <random>

using namespace pfc;
using namespace pfc::testing;

const GrowthCase seeds(1, 128, -0.25);

namespace {

ExactField fieldAt(Scene scene, const ExactField& start, double time, const SolverSettings& solver)
{
    scene.solver = solver;
    Simulation simulation(scene, start);
    simulation.runTo(time);
    return simulation.field();
}

SolverSettings fine(double dt)
{
    return {.dt = dt, .precision = Precision::Double};
}

} // namespace

class AccuracyTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void transformsMatchDirectSums()
    {
        QVERIFY(rc::check([] {
            const int nx = *rc::gen::inRange(1, 40);
            const int ny = *rc::gen::inRange(1, 40);
            ExactField field(nx, ny);
            std::mt19937 random(*rc::gen::arbitrary<unsigned>());
            for (double& value : field.values())
                value = std::uniform_real_distribution(-1.0, 1.0)(random);
            const HalfSpectrum<double> h = toSpectrum(field);
            const int m = *rc::gen::inRange(0, nx / 2 + 1);
            const int n = *rc::gen::inRange(0, ny);
            RC_ASSERT(std::abs(h(n, m) - coefficient(field, m, n)) < 1e-12);
            RC_ASSERT(distance(toField(h), field) < 1e-12);
            RC_ASSERT(distance(ExactField(toField(toSpectrum(Field(field)))), field) < 1e-4);
        }));
    }

    void smallWavesGrowAtTheLinearRate_data()
    {
        QTest::addColumn<Scene>("scene");
        QTest::addColumn<int>("m");
        QTest::addColumn<int>("n");
        const auto add =
            [](const char* name, const Box& grid, const Model& model, int m, int n,
               Precision precision = Precision::Single) {
                QTest::newRow(name)
                    << Scene{.grid = grid, .model = model, .solver = {.precision = precision}} << m
                    << n;
            };
        add("unstable", {64, 64}, {.r = -0.25, .psi0 = 0.2}, 8, 0);
        add("negative density", {64, 64}, {.r = -0.25, .psi0 = -0.2}, 5, 6);
        add("stable, in double", {64, 64}, {.r = -0.25, .psi0 = 0.33}, 3, -7, Precision::Double);
        add("odd, unequal spacing", {45, 37, 0.7, 0.9}, {.r = -0.3, .psi0 = 0.25}, 4, 3);
        add("prime", {61, 17}, {.r = -0.3, .psi0 = 0.25}, 7, 1);
        add("one row", {128, 1}, {.r = -0.3, .psi0 = 0.25}, 15, 0);
        add("two-mode", {64, 64},
            {.kind = "two-mode", .r = -0.3, .psi0 = 0.28, .own = {{"r1", 0.05}}}, 8, 8);
        add("uniform", {64, 64}, {.kind = "uniform", .r = -0.6, .psi0 = 0.1}, 4, 1);
        add("not conserved", {64, 64}, {.r = -0.2, .psi0 = 0, .conserved = false}, 6, 2);
    }
    void smallWavesGrowAtTheLinearRate()
    {
        QFETCH(Scene, scene);
        QFETCH(int, m);
        QFETCH(int, n);
        const Model& model = scene.model;
        const double k2 = dot(scene.grid.waveVector(m, n), scene.grid.waveVector(m, n));
        const double ring = (1 - k2) * (1 - k2);
        const double w = model.r + (model.kind == "uniform"    ? k2
                                    : model.kind == "two-mode" ? ring * (0.05 + (2 - k2) * (2 - k2))
                                                               : ring);
        const double rate = -(model.conserved ? k2 : 1) * (w + 3 * model.psi0 * model.psi0);
        const ExactField end = fieldAt(scene, wave(scene, m, n, 2e-4), 12, scene.solver);
        VERIFY_NEAR(std::log(std::abs(coefficient(end, m, n)) / 1e-4) / 12, rate,
                    2e-3 * std::abs(rate));
    }

    void convergesAtItsOrder_data()
    {
        QTest::addColumn<Method>("method");
        QTest::addColumn<double>("dt");
        QTest::addColumn<double>("time");
        QTest::addColumn<double>("order");
        QTest::newRow("spectral") << Method::Spectral << 0.2 << 20.0 << 3.0;
        QTest::newRow("Method I") << Method::EulerStencil << 0.008 << 2.0 << 1.0;
        QTest::newRow("Method II") << Method::EulerFiltered << 0.04 << 4.0 << 1.0;
    }
    void convergesAtItsOrder()
    {
        QFETCH(Method, method);
        QFETCH(double, dt);
        QFETCH(double, time);
        QFETCH(double, order);
        const Scene scene = seeds.scene();
        const ExactField start = fieldAt(scene, seeds.tile, 10, fine(0.1));
        const auto at = [&](double step) {
            return fieldAt(scene, start, time, {method, step, Precision::Double});
        };
        const ExactField half = at(dt / 2);
        VERIFY_NEAR(std::log2(distance(at(dt), half) / distance(half, at(dt / 4))), order, 0.25);
    }

    void randomGrowthStaysWithinOnePercent()
    {
        for (unsigned seed = 500; seed < 516; ++seed) {
            const GrowthCase growth(seed);
            const ExactField end = fieldAt(growth.scene(), growth.tile, growth.duration, {});
            VERIFY_LESS(errorOf(end, growth.exactEnd(), growth.tile), 0.01);
        }
    }

    void aFixedStepThatIsTooLongNamesAnAccurateOne()
    {
        for (unsigned seed = 520; seed < 528; seed += 2) {
            const GrowthCase growth(seed);
            WarningCatcher warnings;
            fieldAt(growth.scene(), growth.tile, growth.duration, {.dt = 500});
            QCOMPARE(warnings.texts.size(), 1U);
            const QString text = QString::fromStdString(warnings.texts[0]);
            const double dt = text.section("about ", 1).section(' ', 0, 0).toDouble();
            VERIFY_LESS(growth.duration / 400, dt);
            const ExactField end =
                fieldAt(growth.scene(), growth.tile, growth.duration, {.dt = dt});
            VERIFY_LESS(errorOf(end, growth.exactEnd(), growth.tile), 0.015);
            QCOMPARE(warnings.texts.size(), 1U);
        }
    }

    void aWatcherSeesItsOwnTimesAndChangesNothing()
    {
        Scene scene = seeds.scene();
        scene.loading.strainRate = 1e-4;
        scene.events = {{40, Paint{Disc{{50, 50}}, NotchFill{}}}};
        std::vector<SnapshotPtr> seen;
        const std::array times{0.0, 17.3, 39.9, 40.0, 61.7, Simulation::forever};
        Watcher watcher{0, [&](const std::function<SnapshotPtr()>& look) {
                            seen.push_back(look());
                            return times.at(seen.size());
                        }};
        Simulation watched(scene, seeds.tile);
        watched.runTo(70, {}, &watcher);
        QVERIFY(watched.field() == fieldAt(scene, seeds.tile, 70, {}));
        QCOMPARE(seen.size(), 5U);

        scene.solver = fine(0.1);
        Simulation exact(scene, seeds.tile);
        for (std::size_t k = 1; k < seen.size(); ++k) {
            exact.runTo(times[k]);
            QCOMPARE(seen[k]->sample.time, times[k]);
            VERIFY_LESS(errorOf(ExactField(seen[k]->psi()), exact.field(), seeds.tile), 0.01);
            VERIFY_NEAR(seen[k]->sample.strain, 1e-4 * times[k], 1e-12);
            VERIFY_NEAR(seen[k]->box.dx, exact.box().dx, 1e-12);
            VERIFY_NEAR(seen[k]->sample.freeEnergy, exact.sample().freeEnergy, 2e-6);
        }
    }

    void defaultStaysWithinOnePercent_data()
    {
        QTest::addColumn<Scene>("scene");
        QTest::addColumn<double>("settle");
        QTest::addColumn<double>("time");
        QTest::addColumn<double>("dt");
        Scene deep = liquid(128, 128, -1, 0.49);
        deep.initial = {ScatterSeeds{3, 10}};
        QTest::newRow("deep quench") << deep << 0.0 << 100.0 << 0.02;
        Scene unstable = liquid(192, 192, -0.25, 0.25);
        unstable.initial = {ScatterSeeds{4, 10}};
        QTest::newRow("unstable liquid") << unstable << 0.0 << 150.0 << 0.05;
        Scene grains = polycrystal(liquid(192, 192), 6);
        QTest::newRow("coarsening") << grains << 300.0 << 2000.0 << 0.5;
        grains.loading.strainRate = 3e-5;
        QTest::newRow("under load") << grains << 300.0 << 1200.0 << 0.3;
    }
    void defaultStaysWithinOnePercent()
    {
        QFETCH(Scene, scene);
        QFETCH(double, settle);
        QFETCH(double, time);
        QFETCH(double, dt);
        Scene unloaded = scene;
        unloaded.loading = {};
        Simulation before(unloaded);
        before.runTo(settle);
        const ExactField start = before.field();
        const double error =
            errorOf(fieldAt(scene, start, time, {}), fieldAt(scene, start, time, fine(dt)), start);
        qInfo("error %.2f%%", 100 * error);
        VERIFY_LESS(error, 0.01);
    }

    void workingGridFollowsTheField()
    {
        const GrowthCase growth(1, 256, -0.25);
        Simulation simulation(growth.scene(), growth.tile);
        simulation.runTo(100);
        QCOMPARE(simulation.workingBox().nx, 192);
        simulation.apply(SetParameter{Parameter::r, -1.2});
        simulation.runTo(130);
        QCOMPARE(simulation.workingBox().nx, 256);
    }

    void picturesInterpolateWithinAStep()
    {
        Simulation simulation(seeds.scene(), seeds.tile);
        while (simulation.time() < 60)
            simulation.step();
        const ExactField before = simulation.field();
        simulation.step();
        const double half = simulation.sample().dt / 2;
        const double middle = simulation.time() - half;
        const ExactField exact = fieldAt(seeds.scene(), before, half, fine(0.1));
        VERIFY_LESS(4 * distance(ExactField(simulation.snapshotAt(middle)->psi()), exact),
                    distance(simulation.field(), exact));
    }

    void picturesKeepAllOfTheNoise()
    {
        Scene scene = liquid(128, 128, -0.25, 0.38);
        scene.model.noise = 1e-4;
        Simulation simulation(scene);
        while (simulation.time() < 60)
            simulation.step();
        const ExactField flat(128, 128, 0.38);
        const ExactField between(
            simulation.snapshotAt(simulation.time() - simulation.sample().dt / 2)->psi());
        VERIFY_NEAR(distance(between, flat) / distance(simulation.field(), flat), 1, 0.03);
    }

    void paperMethodsAgreeWithTheDefault_data()
    {
        QTest::addColumn<Method>("method");
        QTest::addColumn<double>("limit");
        QTest::newRow("Method I") << Method::EulerStencil << 0.0100;
        QTest::newRow("Method II") << Method::EulerFiltered << 0.085;
    }
    void paperMethodsAgreeWithTheDefault()
    {
        QFETCH(Method, method);
        QFETCH(double, limit);
        Scene scene = singleCrystal(liquid(37, 32));
        VERIFY_NEAR(eulerStabilityLimit(method, {Box(), scene.model}, 1), limit, 0.06 * limit);
        if (method == Method::EulerStencil) // its own lattice is 3% smaller
            scene = singleCrystal(liquid(37, 32), -0.03, -0.03);
        scene.solver.method = method;
        Simulation simulation(scene);
        simulation.runTo(60);
        // The perfect crystal lies 0.00166 below the liquid.
        const double gain = 0.03210875 - simulation.sample().freeEnergy;
        qInfo("%.5f below the liquid", gain);
        VERIFY_NEAR(gain, 0.00166, method == Method::EulerStencil ? 1e-4 : 2.5e-4);
        VERIFY_NEAR(mean(simulation.field()), 0.285, 1e-6);
    }

    void noisyLiquidHasItsStructureFactor_data()
    {
        QTest::addColumn<SolverSettings>("solver");
        QTest::addColumn<int>("nx");
        QTest::addColumn<int>("ny");
        QTest::newRow("default") << SolverSettings{} << 96 << 80;
        QTest::newRow("one row") << SolverSettings{} << 4096 << 1;
        QTest::newRow("one column") << SolverSettings{} << 1 << 4096;
    }
    void noisyLiquidHasItsStructureFactor()
    {
        QFETCH(SolverSettings, solver);
        QFETCH(int, nx);
        QFETCH(int, ny);
        Scene scene = liquid(nx, ny, -0.1, 0.35);
        scene.model.noise = 1e-4;
        scene.solver = solver;
        Simulation simulation(scene);
        std::array<double, 5> ratios{};
        std::array<int, 5> counts{};
        for (int sample = 1; sample <= 100; ++sample) {
            simulation.runTo(40 + 8 * sample);
            const HalfSpectrum<double> h = toSpectrum(simulation.field());
            for (int m = 0; m < h.ny(); ++m) {
                for (int n = 0; n < ny; ++n) {
                    const double k = norm(scene.grid.waveVector(m, signedMode(n, ny)));
                    const double theory = 1e-4 / (-0.1 + std::pow(1 - k * k, 2) + 3 * 0.35 * 0.35);
                    if (k > 0.3 && k < 2.3) {
                        const auto band =
                            static_cast<std::size_t>(k > 2 ? 4 : (k - 0.3) / 0.425001);
                        ratios[band] += std::norm(h(n, m)) * scene.grid.area() / theory;
                        ++counts[band];
                    }
                }
            }
        }
        for (std::size_t band = 0; band < 4; ++band)
            VERIFY_NEAR(ratios[band] / counts[band], 1, 0.035);
        VERIFY_LESS(ratios[4] / counts[4], 0.01); // beyond the cut-off
    }
};

QTEST_GUILESS_MAIN(AccuracyTest)
#include "accuracy_test.moc"
