// A lattice and models that exist in this file alone: they are painted, run and measured.
#include "core/analysis/analysis.h"
#include "core/analysis/fields/fields.h"
#include "core/editing/builders.h"
#include "core/fills/crystal.h"
#include "core/fills/polycrystal.h"
#include "core/io/scenes/scene_file.h"
#include "core/scene/validation.h"
#include "core/simulation/simulation.h"
#include "core/theory/one_mode.h"
#include "tests/support/checks.h"
#include "tests/support/file_checks.h"
#include "tests/support/growth_family.h"

using namespace pfc;
using namespace pfc::testing;

namespace {

/// The waves of the triangular lattice with the other sign. Unlike the built-in honeycomb, its
/// atoms are looked for as peaks.
const Registration<Lattice> openNet({
    .name = "open-net",
    .title = words("Open net"),
    .spacing = one_mode::latticeConstant,
    .waves = {{0, 1}, rotated({0, 1}, 120 * degree), rotated({0, 1}, 240 * degree)},
    .weight = -0.5,
    .amplitude = one_mode::seedAmplitude,
    .fold = 6,
    .cell = {1, std::numbers::sqrt3},
    .atomsPerCell = 4,
    .coordination = 3,
    .leastRoundness = 0.2,
});

const Registration<Lattice> rectangular({
    .name = "rectangular",
    .spacing = 2 * std::numbers::pi / 1.3,
    .waves = {{1, 0}, {0, 1.3}},
    .amplitude = one_mode::seedAmplitude,
    .fold = 2,
    .cell = {1.3, 1},
    .coordination = 2,
    .leastRoundness = 0.3,
});

/// It has the name of one of the alloy's parameters, with another range and default.
const ParameterKind waveNumber{.name = "w", .range = {0.5, 20}, .fallback = 1};

/// The usual model with every length divided by q, and so with every time divided by q². With a
/// `shift` s it has f = (ψ − s)⁴/4, which at ψ₀ = s/2 turns the crystal upside down.
ModelKind scaledModel(std::string_view name, const char* lattice, double shift)
{
    return {.name = name,
            .parameters = {waveNumber},
            .fields = {{"psi",
                        [](const Model& model, const Polynomial& k2) {
                            const Polynomial x = 1 - std::pow(model[waveNumber], -2) * k2;
                            return model.r + x * x;
                        }}},
            .local =
                [shift](const Model&) {
                    const LocalEnergy psi = LocalEnergy::argument(0);
                    return 0.25 * square(square(psi)) - shift * psi * square(psi) +
                           1.5 * shift * shift * square(psi);
                },
            .lattice = lattice,
            .waveNumber = [](const Model& model) { return model[waveNumber]; }};
}

const Registration<ModelKind> rings(scaledModel("rings", "open-net", 0.54));
const Registration<ModelKind> scaled(scaledModel("scaled", "triangular", 0));

const Registration<ModelKind> oblong(scaledModel("oblong", "rectangular", 0));

Scene sceneOf(const char* kind, double q, Box grid)
{
    Scene scene{.grid = grid.scaled(1 / q), .model = {.kind = kind, .r = -0.25, .psi0 = 0.27}};
    scene.model.set(waveNumber, q);
    return scene;
}

} // namespace

class NewLatticeTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aHoneycombIsPaintedAndCounted_data()
    {
        QTest::addColumn<double>("q");
        for (const double q : {1.0, 0.6, 1.7})
            QTest::addRow("%g", q) << q;
    }
    void aHoneycombIsPaintedAndCounted()
    {
        QFETCH(double, q);
        const double a = 4 * std::numbers::pi / (std::numbers::sqrt3 * q);
        const Scene perfect = parseScene(sceneText(singleCrystal(sceneOf("rings", q, {120, 112}))));
        Simulation crystal(perfect);
        crystal.runTo(50 / (q * q));
        const Analysis one = analyse(*crystal.snapshot());
        // 13 × 7 rectangular cells fit the box, each with four atoms.
        QCOMPARE(one.measures.atoms, 13 * 7 * 4);
        QCOMPARE(one.measures.grains, 1);
        QCOMPARE(one.grains[0].lattice->name, "open-net");
        VERIFY_NEAR(perfect.grid.width(), 13 * a, 1e-9);
        VERIFY_NEAR(*one.measures.latticeConstant / a, 1, 2e-3);
        VERIFY_NEAR(one.grains[0].area, perfect.grid.area(), 1e-3 * perfect.grid.area());
        QVERIFY(std::ranges::all_of(one.atoms,
                                    [](const Atom& atom) { return atom.coordination == 3; }));
        QVERIFY(!one.measures.dislocations); // it names no way to find them

        const Scene pair = bicrystal(sceneOf("rings", q, {256, 128}), 20);
        Simulation grains(pair);
        grains.runTo(200 / (q * q));
        const Analysis two = analyse(*grains.snapshot());
        QCOMPARE(two.measures.grains, 2);
        VERIFY_NEAR(two.boundaries.at(0).misorientation / degree,
                    *std::get<Paint>(pair.initial[0]).fill.traits(pair.grid).fittedAngle, 0.7);
        VERIFY_NEAR(two.boundaries[0].length / pair.grid.height(), 1, 0.1);
    }

    void aQuarterTurnMakesAnotherGrainOfATwoFoldLattice()
    {
        Scene scene = singleCrystal(sceneOf("oblong", 1, {256, 256, 0.64, 0.64}));
        scene.initial.emplace_back(
            Paint{Disc{{80, 80}, 50}, CrystalFill{.lattice = "rectangular", .angle = 90}});
        const Analysis found = analyse(*Simulation(scene).snapshot());
        QCOMPARE(found.lattice->name, "rectangular");
        VERIFY_NEAR(*found.measures.latticeConstant, 2 * std::numbers::pi / 1.3, 0.02);
        QCOMPARE(found.measures.grains, 2);
        VERIFY_NEAR(found.boundaries.at(0).misorientation / degree, 90, 1);
    }

    void anotherWaveNumberOnlyChangesTheUnits_data()
    {
        QTest::addColumn<double>("q");
        QTest::addColumn<int>("layers");
        QTest::newRow("finer") << 2.0 << 1;
        QTest::newRow("coarser") << 0.55 << 1;
        QTest::newRow("in space") << 1.6 << 40;
    }
    void anotherWaveNumberOnlyChangesTheUnits()
    {
        QFETCH(double, q);
        QFETCH(int, layers);
        const Box grid = layers > 1 ? Box{64, 48, 1, 1, 0, layers, 1} : Box{192, 160};
        const auto grown = [&](double wave) {
            Scene scene = sceneOf("scaled", wave, grid);
            scene.initial = {
                Paint{Everywhere{}, PolycrystalFill{.grains = layers > 1 ? 2 : 4, .gap = 0}}};
            scene.solver.tolerance = 0.05;
            validate(scene);
            Simulation run(scene);
            run.runTo(80 / (wave * wave));
            return std::pair(run.snapshot(), run.workingBox().size());
        };
        const auto [usual, usualCells] = grown(1);
        const auto [other, otherCells] = grown(q);
        VERIFY_LESS(distance(ExactField(other->psi()), ExactField(usual->psi())),
                    0.01 * distance(ExactField(usual->psi()), ExactField(grid.size(), 0.27)));
        QVERIFY(otherCells == usualCells);
        const Measures expected = analyse(*usual).measures;
        const Measures found = analyse(*other).measures;
        VERIFY_LESS(1, *expected.grains);
        QCOMPARE(found.grains, expected.grains);
        QCOMPARE(found.dislocations, expected.dislocations);
        VERIFY_NEAR(*found.atoms, *expected.atoms, 1.5);
        for (const auto length :
             {&Measures::latticeConstant, &Measures::grainSize, &Measures::orientationLength})
            VERIFY_NEAR(q * (found.*length).value_or(1 / q), (expected.*length).value_or(1),
                        0.01 * (expected.*length).value_or(0) + 1e-9);
        QVERIFY(energyField(*other).grid() == energyField(*usual).grid());
    }

    void twoModelsMayUseOneName()
    {
        const auto with = [](const char* kind, const char* value) {
            return withSettings({}, {std::string("model.kind=") + kind,
                                     std::string("model.w=") + value, "grid.dx=0.1"});
        };
        QCOMPARE(with("scaled", "15").model.waveNumber(), 15);
        QCOMPARE(with("alloy", "-3").model.w(1)(0), -3);
        VERIFY_CONTAINS(test::errorOf([&] { with("scaled", "-3"); }), "between 0.5 and 20");
        VERIFY_CONTAINS(test::errorOf([&] { with("alloy", "15"); }), "between -10 and 10");
        QCOMPARE(Parameter("w").in({.kind = "scaled"}, {}), 1);
        QCOMPARE(Parameter("w").in({.kind = "alloy"}, {}), 0.13);

        Scene ramped = with("alloy", "0.2");
        ramped.events = {{5, SetParameter{"w", 15}}};
        VERIFY_CONTAINS(test::errorOf([&] { checkRun(ramped); }), "between -10 and 10");
    }

    void aSceneMayOwnItsModel()
    {
        Scene scene = singleCrystal(sceneOf("rings", 1, {64, 48}));
        Simulation listed(scene);
        scene.model.kind =
            Named(std::make_shared<const ModelKind>(scaledModel("mine", "open-net", 0.54)));
        validate(scene);
        Simulation owned(std::exchange(scene, {}));
        listed.runTo(20);
        owned.runTo(20);
        QVERIFY(owned.field() == listed.field());
    }
};

QTEST_GUILESS_MAIN(NewLatticeTest)
#include "new_lattice_test.moc"
