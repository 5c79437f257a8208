#include "core/analysis/analysis.h"
#include "core/base/parallel.h"
#include "core/editing/builders.h"
#include "core/fills/bicrystal.h"
#include "core/fills/crystal.h"
#include "core/fills/noise.h"
#include "core/simulation/simulation.h"
#include "tests/support/checks.h"
#include "tests/support/synthetic.h"

#include <rapidcheck.h>

using namespace pfc;
using namespace pfc::synthetic;

namespace {

Analysis after(double time, const Scene& scene)
{
    Simulation simulation(scene);
    simulation.runTo(time);
    return analyse(*simulation.snapshot());
}

Point totalBurgers(const Analysis& analysis, const std::function<bool(Point)>& counts)
{
    Point sum;
    for (const Dislocation& dislocation : analysis.dislocations)
        if (counts(dislocation.position))
            sum = sum + dislocation.burgers;
    return sum;
}

} // namespace

class StructureTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void findsEachAtomOfAPerfectCrystal_data()
    {
        QTest::addColumn<int>("nx");
        QTest::addColumn<int>("ny");
        QTest::addColumn<int>("columns");
        QTest::addColumn<int>("rows");
        QTest::addColumn<double>("sign");
        QTest::addColumn<double>("shear");
        QTest::newRow("minima") << 128 << 96 << 14 << 12 << 1.0 << 0.0;
        QTest::newRow("maxima") << 128 << 96 << 14 << 12 << -1.0 << 0.0;
        QTest::newRow("odd grid") << 127 << 91 << 14 << 12 << 1.0 << 0.0;
        QTest::newRow("fine grid") << 200 << 128 << 6 << 4 << 1.0 << 0.0;
        QTest::newRow("coarse grid") << 70 << 54 << 14 << 12 << 1.0 << 0.0;
        QTest::newRow("one cell") << 9 << 16 << 1 << 2 << 1.0 << 0.0;
        QTest::newRow("several bands") << 37 << 720 << 4 << 90 << 1.0 << 0.0;
        // The top of the box has slid by three whole atoms, so the lattice is not strained.
        QTest::newRow("sheared box")
            << 128 << 96 << 14 << 12 << 1.0 << 3 * spacing / (12 * 360 * degree);
    }
    void findsEachAtomOfAPerfectCrystal()
    {
        QFETCH(int, nx);
        QFETCH(int, ny);
        QFETCH(int, columns);
        QFETCH(int, rows);
        QFETCH(double, sign);
        QFETCH(double, shear);
        Box box = latticeBox(nx, ny, columns, rows);
        box.shear = shear;
        const Point origin{0.31, 0.17};
        const Analysis analysis = analyse(sampled(
            box, [&](Point p) { return sign * (0.285 + amplitude * lattice(p - origin)); }));

        QCOMPARE(analysis.measures.atoms, columns * rows);
        QCOMPARE(analysis.measures.dislocations, 0);
        QCOMPARE(analysis.measures.grains, 1);
        QCOMPARE(analysis.measures.triangularShare, 1);
        QCOMPARE(analysis.measures.solidFraction, 1);
        VERIFY_NEAR(*analysis.measures.latticeConstant, spacing, 1e-3);
        VERIFY_NEAR(analysis.grains[0].area, box.area(), 1e-4 * box.area());
        for (const Atom& atom : analysis.atoms) {
            const Point p = atom.position - origin;
            const double row = std::round(p.y / (360 * degree));
            const Point site{spacing * (std::round(p.x / spacing - row / 2) + row / 2),
                             row * 360 * degree};
            VERIFY_LESS(norm(p - site), 0.02);
            QCOMPARE(atom.coordination, 6);
        }
    }

    void aSeedHasItsAngleAndNoDislocationAtItsSurface()
    {
        QVERIFY(rc::check([] {
            const double angle = *rc::gen::inRange(-290, 290) * degree / 10;
            const double radius = *rc::gen::inRange(110, 260) / 10.0;
            const Point centre{*rc::gen::inRange(0, 750) / 10.0, *rc::gen::inRange(0, 750) / 10.0};
            const Box box{96, 96};
            const Analysis analysis = analyse(sampled(box, [&](Point p) {
                const Point d = box.nearestImage(p - centre);
                return 0.285 + amplitude * softStep(radius - norm(d)) * lattice(rotated(d, -angle));
            }));
            RC_ASSERT(analysis.dislocations.empty());
            RC_ASSERT(analysis.grains.size() == 1U);
            RC_ASSERT(std::abs(analysis.grains[0].angle - angle) < 0.7 * degree);
        }));
    }

    void growingAndMeltingCrystalsHaveNoDislocations_data()
    {
        QTest::addColumn<double>("r");
        QTest::addColumn<double>("psi0");
        QTest::addColumn<double>("noise");
        QTest::newRow("growing") << -0.25 << 0.295 << 0.0;
        QTest::newRow("warm") << -0.25 << 0.31 << 0.001;
        QTest::newRow("melting") << -0.25 << 0.35 << 0.0;
        QTest::newRow("shallow") << -0.05 << 0.135 << 0.0;
        QTest::newRow("deep") << -1.0 << -0.66 << 0.0;
    }
    void growingAndMeltingCrystalsHaveNoDislocations()
    {
        QFETCH(double, r);
        QFETCH(double, psi0);
        QFETCH(double, noise);
        Simulation simulation(
            {.grid = {192, 192},
             .model = {.r = r, .psi0 = psi0, .noise = noise},
             .initial = {
                 Paint{Disc{{20, 60}, 28},
                       CrystalFill{.angle = 11,
                                   .density = psi0 > 0.34 ? std::optional(0.28) : std::nullopt}}}});
        for (int time = 10; time <= 60; time += 10) {
            simulation.runTo(time);
            const Measures measures = analyse(*simulation.snapshot()).measures;
            QCOMPARE(measures.dislocations, 0);
            QCOMPARE(measures.grains, *measures.atoms > 0 ? 1 : 0);
            QVERIFY(time > 20 || measures.atoms > 30);
        }
    }

    void liquidsHaveNoAtoms_data()
    {
        QTest::addColumn<double>("r");
        QTest::addColumn<double>("psi0");
        QTest::addColumn<double>("noise");
        QTest::addColumn<double>("time");
        QTest::newRow("white noise") << -0.25 << 0.285 << 0.0 << 0.0;
        QTest::newRow("warm") << -0.25 << 0.36 << 0.002 << 60.0;
        QTest::newRow("hot") << -0.25 << -0.40 << 0.02 << 60.0;
        QTest::newRow("positive r") << 0.1 << 0.0 << 0.01 << 60.0;
    }
    void liquidsHaveNoAtoms()
    {
        QFETCH(double, r);
        QFETCH(double, psi0);
        QFETCH(double, noise);
        QFETCH(double, time);
        const Measures measures = after(time, {.model = {.r = r, .psi0 = psi0, .noise = noise},
                                               .initial = {Paint{Everywhere{}, NoiseFill{0.1}}}})
                                      .measures;
        QCOMPARE(measures.atoms, 0);
        QCOMPARE(measures.solidFraction, 0);
        QVERIFY(!measures.latticeConstant && !measures.solidDensity && !measures.grainSize);
    }

    void aTiltBoundaryObeysFranksFormula_data()
    {
        QTest::addColumn<int>("i");
        QTest::addColumn<int>("j");
        QTest::addColumn<int>("periods");
        QTest::addColumn<double>("psi0");
        QTest::newRow("3.9°") << 1 << 17 << 2 << 0.2;
        QTest::newRow("6.0°, with molten cores") << 1 << 11 << 3 << 0.305;
        QTest::newRow("13.2°") << 1 << 5 << 4 << -0.2;
        QTest::newRow("21.8°") << 1 << 3 << 6 << 0.2;
    }
    void aTiltBoundaryObeysFranksFormula()
    {
        QFETCH(int, i);
        QFETCH(int, j);
        QFETCH(int, periods);
        QFETCH(double, psi0);
        constexpr double a = 7.2594;
        const double angle = 2 * std::atan(i / (std::numbers::sqrt3 * j));
        const double height = periods * a * std::sqrt(i * i + 3 * j * j) / 2;
        const int ny = 16 * qRound(height / 13);
        const Analysis analysis =
            after(800, {.grid = {.nx = 384, .ny = ny, .dy = height / ny},
                        .model = {.r = -4.0 / 15, .psi0 = psi0},
                        .initial = {Paint{Everywhere{}, BicrystalFill{angle / degree}}}});

        const double closure = 2 * std::sin(angle / 2) * height;
        QCOMPARE(analysis.measures.dislocations, 2 * qRound(closure / a));
        const double width = analysis.box.width();
        const Point middle =
            totalBurgers(analysis, [&](Point p) { return std::abs(p.x / width - 0.5) < 0.25; });
        VERIFY_NEAR(std::abs(middle.x), closure, 0.05 * closure);
        VERIFY_LESS(norm(totalBurgers(analysis, [](Point) { return true; })), 0.25 * closure);
        QCOMPARE(analysis.measures.grains, 2);
        VERIFY_NEAR(std::abs(analysis.grains[0].angle - analysis.grains[1].angle), angle,
                    0.15 * angle);
        VERIFY_NEAR(*analysis.measures.grainSize, std::sqrt(2 * width * height / std::numbers::pi),
                    1);
    }

    void theStemPointsToTheExtraRows_data()
    {
        QTest::addColumn<bool>("square");
        QTest::newRow("triangular") << false;
        QTest::newRow("square") << true;
    }
    void theStemPointsToTheExtraRows()
    {
        QFETCH(bool, square);
        // Volterra's displacement: above the core the lattice has one more period along x.
        const double a = square ? 360 * degree : spacing;
        const Point core{75.2, 72.1};
        const Analysis analysis = analyse(sampled({192, 192}, [&](Point p) {
            const Point d = p - core;
            const Point at{p.x - a * std::atan2(d.y, d.x) / (360 * degree), p.y};
            const double wave = square ? -0.7 * (std::cos(at.x) + std::cos(at.y)) : lattice(at);
            return 0.285 + amplitude * softStep(60 - norm(d)) * wave;
        }));
        QCOMPARE(analysis.measures.dislocations, 1);
        QCOMPARE(analysis.measures.grains, 1);
        QCOMPARE(analysis.measures.triangularShare > 0.5, !square);
        VERIFY_NEAR(*analysis.measures.latticeConstant, a, 0.01 * a);
        VERIFY_LESS(norm(analysis.dislocations[0].position - core), a);
        VERIFY_LESS(norm(analysis.dislocations[0].burgers - Point{a, 0}), 0.2 * a);
    }

    void aVacancyIsNoDislocation()
    {
        const Point site{5 * spacing, 4 * 360 * degree};
        const Analysis analysis = analyse(crystal(
            latticeBox(128, 96, 14, 12), [&](Point p) { return softStep(norm(p - site) - 5); }));
        QCOMPARE(analysis.measures.atoms, 14 * 12 - 1);
        QCOMPARE(analysis.measures.dislocations, 0);
        QCOMPARE(analysis.measures.grains, 1);
    }

    void countsTheGrainsOfAPolycrystalAlikeOnAnyThreads()
    {
        Simulation simulation(polycrystal({.grid = {384, 384}, .model = {.psi0 = 0.25}}, 5));
        simulation.runTo(150);
        const Analysis analysis = analyse(*simulation.snapshot());
        QCOMPARE(analysis.measures.grains, 5);
        QVERIFY(std::ranges::is_sorted(analysis.grains, std::greater(), &Grain::area));
        const SerialScope serial;
        QVERIFY(analyse(*simulation.snapshot()).measures == analysis.measures);
    }

    void stripesAreSolidWithoutAtoms()
    {
        const Measures labyrinth =
            after(300, {.model = {.psi0 = 0}, .initial = {Paint{Everywhere{}, NoiseFill{}}}})
                .measures;
        VERIFY_LESS(0.98, *labyrinth.solidFraction);
        QCOMPARE(labyrinth.atoms, 0);
        QVERIFY(!labyrinth.dislocations);

        // The wave vector (0.6, 0.8) fits the box, and the stripes run across it.
        const Analysis straight = analyse(
            sampled({80, 80}, [](Point p) { return 0.57 * std::cos(0.6 * p.x + 0.8 * p.y); }));
        const OrientationMap& map = straight.orientation;
        QCOMPARE(map.period, 180 * degree);
        VERIFY_NEAR(std::atan2(map.imaginary(3, 5), map.real(3, 5)) / 2, std::atan2(-0.6, 0.8),
                    degree);
    }

    void aRowHasAtomsButNoDefects()
    {
        const Measures measures = analyse(sampled({200, 1}, [](Point p) {
                                      return 0.2 + 0.4 * std::cos(p.x + 0.3);
                                  })).measures;
        QCOMPARE(measures.atoms, 25);
        VERIFY_NEAR(*measures.latticeConstant, 360 * degree, 0.01);
        QVERIFY(!measures.dislocations && !measures.grains && !measures.crackLength);
    }
};

QTEST_GUILESS_MAIN(StructureTest)
#include "structure_test.moc"
