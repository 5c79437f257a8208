// What a typed free energy makes. The reference values are those of L-BFGS on one cell of 24 × 24
// points in NumPy, with the moduli from second differences at a strain of 0.001.
#include "core/analysis/analysis.h"
#include "core/editing/builders.h"
#include "core/fills/noise.h"
#include "core/free_energy/stable_order.h"
#include "core/simulation/perfect_crystal.h"
#include "core/theory/one_mode.h"
#include "tests/support/checks.h"
#include "tests/support/formula_family.h"

using namespace pfc;
using namespace pfc::testing;

namespace {

Verdict verdictFor(const Model& model, int dimensions = 2)
{
    return verdictOn(model.material().value(), model.psi0, dimensions,
                     model.lattice ? &**model.lattice : nullptr);
}

/// With the model's own sign of ψ₀.
TieLine meltingOf(const PhasesPtr& phases, const Model& model)
{
    const TieLine tie = phases->ties(model.r).back();
    return {phases->side * tie.low, phases->side * tie.high};
}

Analysis after(const Scene& scene, double time)
{
    Simulation simulation(scene);
    simulation.runTo(time);
    return analyse(*simulation.snapshot());
}

Model twoValleys(double q)
{
    return typed("r + 5*(1 - k^2)^2*(q^2 - k^2)^2", "-psi^3/3 + psi^4/4", 0, 0, {{"q", q}});
}

} // namespace

class MaterialsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theoryMeetsTheReference_data()
    {
        QTest::addColumn<Model>("model");
        QTest::addColumn<QString>("lattice");
        QTest::addColumn<std::vector<double>>("values"); // f, a, C11, C12, C44, solid, liquid
        Model forced = twoPeaks();
        forced.lattice = "triangular";
        QTest::newRow("usual") << typed(usualW, "psi^4/4", -0.25, 0.3) << "triangular"
                               << std::vector{0.034864988, 7.274678, 0.107275, 0.035826,
                                              0.035724,    0.294015, 0.341517};
        QTest::newRow("graphene") << graphene() << "honeycomb"
                                  << std::vector{-0.011773397, 7.272132, 0.268194, 0.089743,
                                                 0.089225};
        QTest::newRow("one peak") << onePeak() << "triangular"
                                  << std::vector{-0.00919194, 7.255255,  1.569439, 0.523138,
                                                 0.523162,    -0.024722, -0.107333};
        QTest::newRow("two peaks")
            << twoPeaks() << "square" << std::vector{-0.011876443, 6.283192,  3.457083, 0.922451,
                                                     0.922526,     -0.064426, -0.142718};
        QTest::newRow("two peaks, triangular")
            << forced << "triangular"
            << std::vector{-0.00932224, 7.25869, 2.427742, 0.810014, 0.808896};
    }
    void theoryMeetsTheReference()
    {
        QFETCH(Model, model);
        QFETCH(QString, lattice);
        QFETCH(std::vector<double>, values);
        const Verdict verdict = verdictFor(model);
        QCOMPARE(verdict.order.name, lattice.toStdString());
        QCOMPARE(latticeOf(model, Box()).name, lattice.toStdString());
        QVERIFY(verdict.doubts.empty());
        const RelaxedCrystal crystal = verdict.crystal.value();
        VERIFY_NEAR(crystal.f, values[0], 1e-6);
        VERIFY_NEAR(crystal.a, values[1], 1e-5);
        VERIFY_NEAR(latticeSpacing(model, latticeOf(model, Box())), values[1], 1e-5);
        VERIFY_NEAR(crystal.c11 / values[2], 1, 1e-3);
        VERIFY_NEAR(crystal.c12 / values[3], 1, 1e-3);
        VERIFY_NEAR(crystal.c44 / values[4], 1, 1e-3);
        if (values.size() == 5)
            return;
        const TieLine tie = meltingOf(refineIsotherm(model, Box()), model);
        VERIFY_NEAR(tie.low, values[5], 1e-4);
        VERIFY_NEAR(tie.high, values[6], 1e-4);
    }

    /// With f = τψ³/3 + ψ⁴/4, ψ + τ/3 follows the usual model at r − τ²/3.
    void aCubicTermOnlyShiftsTheDiagram()
    {
        constexpr double tau = -0.6;
        Model model = typed(usualW, "t*psi^3/3 + psi^4/4", 0, 0, {{"t", tau}});
        QVERIFY(!phasesOf(model, Box()) && phasesAreComing(model, Box()));
        refinePhases(model, Box());
        for (const double r : {-0.03, -0.17, -0.41, -0.9}) {
            for (const double side : {-1, 1}) {
                const TieLine usual = convergedTriangularLiquid(r).value();
                model.r = r + tau * tau / 3;
                model.psi0 = side * (usual.low + usual.high) / 2 - tau / 3;
                const PhasesPtr phases = phasesOf(model, Box());
                const PhaseState state = phases->at(model);
                VERIFY_NEAR(state.tie.value().low, side * usual.low - tau / 3, 1e-3);
                VERIFY_NEAR(state.tie.value().high, side * usual.high - tau / 3, 1e-3);
                VERIFY_NEAR(side * phases->spinodal(model.r), side * std::sqrt(-r / 3) - tau / 3,
                            1e-3);
                QCOMPARE(phases->regions[state.region - 1].name.english,
                         side < 0 ? "Triangular" : "Honeycomb");
            }
        }
        model.r = -0.25 + tau * tau / 3;
        model.psi0 = -tau / 3;
        QCOMPARE(latticeOf(model, Box()).name, "stripes");
        model.psi0 -= 0.3;
        VERIFY_NEAR(verdictFor(model).crystal.value().c11, relaxedCrystal(-0.25, 0.3).value().c11,
                    1e-7);
    }

    void theDiagramIsThatOfEachTemperature()
    {
        Model model = twoPeaks();
        refinePhases(model, Box());
        for (const double r : {0.17, 0.063, -0.11}) {
            model.r = r;
            const TieLine drawn = meltingOf(phasesOf(model, Box()), model);
            const TieLine exact = meltingOf(refineIsotherm(model, Box()), model);
            VERIFY_NEAR(drawn.low, exact.low, 2e-3);
            VERIFY_NEAR(drawn.high, exact.high, 2e-3);
        }
    }

    void aLatticeMayLieInTheSecondValley()
    {
        Model model = twoPeaks();
        model.set(*model.find("h"), 1.25);
        model.r = 0.25;
        const Analysis found =
            after(singleCrystal({.grid = {96, 96, 0.45, 0.45}, .model = model}), 20);
        QCOMPARE(found.lattice->name, "triangular");
        VERIFY_NEAR(found.measures.latticeConstant.value(),
                    one_mode::latticeConstant / std::sqrt(2), 0.02);
        QCOMPARE(found.measures.grains, 1);
    }

    void aNewCrystalIsAtRest_data()
    {
        QTest::addColumn<Model>("model");
        QTest::addColumn<double>("atomsInCell");
        QTest::newRow("graphene") << graphene() << 2 / (std::sqrt(3) / 2);
        QTest::newRow("one peak") << onePeak() << 1 / (std::sqrt(3) / 2);
        QTest::newRow("two peaks") << twoPeaks() << 1.0;
    }
    void aNewCrystalIsAtRest()
    {
        QFETCH(Model, model);
        QFETCH(double, atomsInCell);
        const RelaxedCrystal theory = verdictFor(model).crystal.value();
        Simulation simulation(singleCrystal({.grid = {96, 96, 0.5, 0.5}, .model = model}));
        VERIFY_NEAR(simulation.sample().freeEnergy, theory.f,
                    0.03 * std::abs(theory.f)); // as it is painted
        simulation.runTo(100);
        VERIFY_NEAR(simulation.sample().freeEnergy, theory.f, 1e-3 * std::abs(theory.f));
        VERIFY_LESS(std::abs(simulation.sample().stressXX) + std::abs(simulation.sample().stressYY),
                    2e-4 * theory.c11);
        const Analysis found = analyse(*simulation.snapshot());
        QCOMPARE(found.measures.atoms,
                 std::round(atomsInCell * found.box.area() / (theory.a * theory.a)));
        QCOMPARE(2 * std::ssize(found.bonds),
                 found.lattice->coordination * std::ssize(found.atoms));
        QCOMPARE(found.measures.dislocations, 0);
        VERIFY_NEAR(found.measures.latticeConstant.value(), theory.a, 0.01);

        // The dashed line of the chart of stress and strain.
        const std::vector<Point> line = perfectCrystalCurve(model, Box(), LoadingMode::X, 0.005);
        const auto zero = std::ranges::find(line, Point{});
        VERIFY_NEAR((zero[1].y - zero[-1].y) / (zero[1].x - zero[-1].x) / theory.youngsModulus(), 1,
                    0.02);
    }

    /// On a torus, a net whose atoms have three bonds has as many five-fold as seven-fold rings.
    void aHoneycombObeysEuler()
    {
        for (const unsigned seed : {1, 2, 3}) {
            const Analysis found = after(
                polycrystal({.grid = {192, 160, 0.7, 0.7}, .model = graphene(), .seed = seed}, 3),
                200);
            int excess = 0;
            for (const std::vector<Point>& ring : found.oddRings)
                excess += static_cast<int>(ring.size()) - 6;
            QCOMPARE(excess, 0);
            QCOMPARE(2 * found.bonds.size(), 3 * found.atoms.size());
            VERIFY_LESS(5, found.measures.fiveRings.value());
            VERIFY_NEAR(found.measures.dislocations.value(), found.measures.fiveRings.value(), 3);
            QCOMPARE(found.measures.grains, 3);
            QCOMPARE(found.grains[0].atoms + found.grains[1].atoms + found.grains[2].atoms,
                     std::ssize(found.atoms));
            for (const auto& [from, to] : found.bonds)
                VERIFY_NEAR(norm(to - from), 7.27 / std::sqrt(3), 1.3);
        }
    }

    /// The model of Wu, Adland and Karma (2010).
    void twoModesMakeFcc()
    {
        const Model model = typed("r + (1 - k^2)^2*(4/3 - k^2)^2", "psi^4/4", -0.1, -0.19);
        const Verdict verdict = verdictFor(model, 3);
        QCOMPARE(verdict.order.name, "fcc");
        Scene scene = singleCrystal({.grid = {36, 36, 0.9, 0.9, 0, 36, 0.9}, .model = model});
        scene.initial.emplace_back(Paint{Everywhere{}, NoiseFill{.amplitude = 0.1}});
        const Analysis found = after(scene, 300);
        QCOMPARE(found.measures.atoms, 4 * 27);
        QCOMPARE(found.measures.fccShare, 1);
        QCOMPARE(found.measures.grains, 1);
        VERIFY_NEAR(found.grains[0].angle, 0, 0.01);
        VERIFY_NEAR(found.measures.latticeConstant.value(), verdict.crystal.value().a, 0.01);
    }

    void itKnowsWhatItDoesNotKnow()
    {
        QCOMPARE(verdictFor(twoValleys(2 * std::cos(15 * degree))).order.name, "dodecagonal");
        // The golden ratio of Lifshitz and Petrich favours a pattern of ten directions.
        Model tenFold = twoValleys(2 * std::cos(36 * degree));
        QVERIFY(verdictFor(tenFold).doubts.at(0).find("k = 1.62") != std::string::npos);
        const auto noise = Paint{Everywhere{}, NoiseFill{.amplitude = 0.5}};
        tenFold.r = -0.05;
        QVERIFY(after({.grid = {128, 128, 0.6, 0.6}, .model = tenFold, .initial = {noise}}, 300)
                    .patternIsUnknown);
        QVERIFY(!after({.grid = {128, 128, 0.6, 0.6}, .model = onePeak(), .initial = {noise}}, 300)
                     .patternIsUnknown);

        const Model noLattice = typed("r + 2*k^2", "psi^4/4", -0.25, 0);
        QVERIFY(!noLattice.hasAtoms() && !verdictFor(noLattice).crystal);
        VERIFY_NEAR(meltingOf(refineIsotherm(noLattice, Box()), noLattice).high, 0.5, 1e-3); // √−r
    }
};

QTEST_GUILESS_MAIN(MaterialsTest)
#include "materials_test.moc"
