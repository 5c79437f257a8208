#include "core/analysis/analysis.h"
#include "core/analysis/fields/diffraction.h"
#include "core/analysis/fields/fields.h"
#include "core/editing/builders.h"
#include "core/fills/crystal.h"
#include "core/fills/noise.h"
#include "core/fills/notch.h"
#include "core/fills/substrate.h"
#include "core/fills/wall.h"
#include "core/simulation/simulation.h"
#include "core/theory/coexistence.h"
#include "core/theory/usual_crystals.h"
#include "tests/support/checks.h"
#include "tests/support/synthetic.h"

#include <random>

using namespace pfc;
using namespace pfc::synthetic;

namespace {

SnapshotPtr after(double time, const Scene& scene)
{
    Simulation simulation(scene);
    simulation.runTo(time);
    return simulation.snapshot();
}

/// A slab of crystal along y, in coexistence with its liquid.
SnapshotPtr slab()
{
    static const SnapshotPtr relaxed = [] {
        Scene scene{.grid = {.nx = 384, .ny = 16, .dy = 7.2737 * std::numbers::sqrt3 / 16},
                    .model = {.psi0 = 0.32}};
        scene.initial = {Paint{Rectangle{{150, 0}, 135, 100}, CrystalFill{.density = 0.272}}};
        return after(40000, scene);
    }();
    return relaxed;
}

} // namespace

class FieldsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void meansAreThoseOfTheSolver_data()
    {
        QTest::addColumn<int>("kind");
        QTest::addColumn<double>("r");
        QTest::addColumn<double>("psi0");
        QTest::addColumn<int>("ny");
        QTest::newRow("triangular") << 0 << -0.25 << 0.25 << 90;
        QTest::newRow("deep") << 0 << -1.0 << -0.49 << 90;
        QTest::newRow("two-mode") << 1 << -0.3 << 0.28 << 90;
        QTest::newRow("uniform") << 2 << -0.5 << 0.1 << 90;
        QTest::newRow("one row") << 0 << -0.25 << 0.1 << 1;
    }
    void meansAreThoseOfTheSolver()
    {
        QFETCH(int, kind);
        QFETCH(double, r);
        QFETCH(double, psi0);
        QFETCH(int, ny);
        const SnapshotPtr now =
            after(150, {.grid = {125, ny, 0.8, 0.75},
                        .model = {.kind = Named<ModelKind>(Registry<ModelKind>::names()[kind]),
                                  .r = r,
                                  .psi0 = psi0,
                                  .own = {{"r1", 0.1}}},
                        .loading = {ny == 1 ? LoadingMode::X : LoadingMode::Shear, 4e-4},
                        .initial = {Paint{Everywhere{}, NoiseFill{0.5}}}});
        const Sample& sample = now->sample;
        const double stress = std::hypot(sample.stressXX, sample.stressYY, sample.stressXY);
        VERIFY_LESS(1e-4, stress);
        VERIFY_NEAR(mean(energyField(*now)), sample.freeEnergy, 3e-4 * r * r);
        VERIFY_NEAR(mean(densityField(*now)), psi0, 1e-5);
        VERIFY_NEAR(mean(stressField(*now, StressComponent::XX)), sample.stressXX, 0.01 * stress);
        VERIFY_NEAR(mean(stressField(*now, StressComponent::YY)), sample.stressYY, 0.01 * stress);
        VERIFY_NEAR(mean(stressField(*now, StressComponent::XY)), sample.stressXY, 0.01 * stress);
    }

    void meansHoldWithSubstratesAndWalls()
    {
        for (const SubstrateKind kind : {SubstrateKind::Pinned, SubstrateKind::WaveNumber}) {
            const SnapshotPtr now =
                after(60, {.grid = {125, 90, 0.7, 0.75},
                           .initial = {Paint{Disc{{40, 30}, 25}, SubstrateFill{kind, 0.1, 17}},
                                       Paint{Disc{{70, 40}, 12}, WallFill{0.1}}}});
            const Sample& sample = now->sample;
            VERIFY_NEAR(mean(energyField(*now)), sample.freeEnergy, 3e-6);
            VERIFY_NEAR(mean(stressField(*now, StressComponent::XX)), sample.stressXX, 2e-6);
            VERIFY_NEAR(mean(stressField(*now, StressComponent::YY)), sample.stressYY, 2e-6);
            VERIFY_NEAR(mean(stressField(*now, StressComponent::XY)), sample.stressXY, 2e-6);
        }
    }

    void theChemicalPotentialLevelsOutAcrossAWall()
    {
        const SnapshotPtr now = after(3000, {.grid = {64, 32},
                                             .model = {.r = 0.1, .psi0 = 0.3},
                                             .initial = {Paint{Disc{{25, 12}}, WallFill{0.1}}}});
        const Field mu = chemicalPotentialField(*now);
        const auto [lowest, highest] = std::ranges::minmax(mu.values());
        VERIFY_LESS(highest - lowest, 1e-4);
    }

    void aOneModeCrystalHasItsClosedForms()
    {
        const double a = *one_mode::amplitude(-0.25, 0.285);
        const Snapshot now =
            sampled(latticeBox(128, 96, 14, 12), [&](Point p) { return 0.285 + a * lattice(p); });
        const Field energy = energyField(now);
        const Field envelope = envelopeField(now);
        for (const Point p : {Point{0, 0}, Point{33.3, 21}, Point{100, 70}}) {
            VERIFY_NEAR(valueAt(energy, now.box, p), *one_mode::triangularEnergy(-0.25, 0.285),
                        3e-5);
            VERIFY_NEAR(valueAt(envelope, now.box, p), a * std::sqrt(3.0 / 8), 1e-3);
        }
    }

    void aSlabObeysTheCommonTangentAndTheLeverRule()
    {
        const TieLine tie = *convergedTriangularLiquid(-0.25);
        const Measures measures = analyse(*slab()).measures;
        VERIFY_NEAR(*measures.solidDensity, tie.low, 0.001);
        VERIFY_NEAR(*measures.liquidDensity, tie.high, 0.001);
        VERIFY_NEAR(*measures.solidFraction, (tie.high - 0.32) / (tie.high - tie.low), 0.015);
        const Field mu = chemicalPotentialField(*slab());
        VERIFY_NEAR(std::ranges::min(mu.values()), tie.mu, 3e-4);
        VERIFY_NEAR(std::ranges::max(mu.values()), tie.mu, 3e-4);
    }

    void aDislocationHasTheStressOfElasticity()
    {
        Scene scene = singleCrystal({.grid = {512, 384}, .model = {.psi0 = 0.25}});
        scene.events = {{10, InsertDislocations{{100, 153}, {300, 153}}}};
        const SnapshotPtr now = after(5000, scene);
        const Analysis analysis = analyse(*now);
        QCOMPARE(analysis.measures.dislocations, 2);
        QCOMPARE(analysis.measures.grains, 1);

        // Straight above an edge dislocation, σ_xx = −Y b / (4π y), with Y = 8 C44 / 3.
        const Field stress = stressField(*now, StressComponent::XX);
        const RelaxedCrystal theory = *relaxedCrystal(-0.25, 0.25);
        constexpr double y = 25;
        const double expected = 8 * theory.c44 / 3 * theory.a / (4 * std::numbers::pi * y);
        for (const Dislocation& dislocation : analysis.dislocations) {
            const Point stem = (y / theory.a) * rotated(dislocation.burgers, 90 * degree);
            const double above = valueAt(stress, now->box, dislocation.position + stem);
            const double below = valueAt(stress, now->box, dislocation.position - stem);
            VERIFY_NEAR((below - above) / 2, expected, 0.2 * expected);
        }
    }

    void aCrackGathersStressAtItsTips()
    {
        Scene scene =
            singleCrystal({.grid = {256, 192, 1, 1}, .model = {.r = -1, .psi0 = 0.49}}, 0, 0.05);
        const Point middle{10, 96}; // the crack crosses the edge of the box
        scene.events = {{20, Paint{Rectangle{middle, 90, 12}, NotchFill{}}}};
        const SnapshotPtr now = after(700, scene);
        const Measures measures = analyse(*now).measures;
        VERIFY_NEAR(*measures.crackLength, 90, 10);
        QCOMPARE(measures.dislocations, 0);

        const Field stress = stressField(*now, StressComponent::YY);
        const auto at = [&](double x, double y) {
            return valueAt(stress, now->box, middle + Point{x, y});
        };
        const double tip = *measures.crackLength / 2 + 8;
        VERIFY_LESS(1.15 * now->sample.stressYY, at(tip, 0));
        VERIFY_LESS(1.15 * now->sample.stressYY, at(-tip, 0));
        VERIFY_LESS(at(0, 20), 0.5 * now->sample.stressYY);
    }

    void aFilmHasTheHeightAndWidthOfItsSurface()
    {
        const Box box = latticeBox(256, 160, 28, 20);
        const auto surface = [&](double x) {
            return 70 + 10 * std::sin(360 * degree * x / box.width());
        };
        Snapshot now = crystal(
            box, [&](Point p) { return softStep(surface(p.x) - p.y) * softStep(p.y - 10); });
        QVERIFY(!analyse(now).measures.filmHeight);

        Field substrate(box.nx, box.ny);
        std::fill(substrate.row(13), substrate.row(38), 1.0F);
        now.masks.substrate = std::make_shared<Field>(substrate);
        const Analysis analysis = analyse(now);
        VERIFY_NEAR(analysis.film->base, 37.5 * box.dy, 1e-9);
        // Smoothing puts the threshold a little outside a sharp surface.
        VERIFY_NEAR(analysis.film->base + *analysis.measures.filmHeight, 72, 2);
        VERIFY_NEAR(*analysis.measures.filmWidth, 10 / std::numbers::sqrt2, 0.3);
        QCOMPARE(analysis.measures.dislocations, 0);
    }

    void whiteNoiseHasAFlatStructureFactor()
    {
        const Box box{240, 181, 0.8, 0.9, 0.2};
        std::mt19937 random(1);
        std::uniform_real_distribution<double> uniform(-1, 1);
        const Snapshot now = sampled(box, [&](Point) { return 0.3 + uniform(random); });
        const double expected = box.dx * box.dy / 3;
        const HalfSpectrum<float> spectrum = toSpectrum(now.psi());
        const std::vector<Point> rings = radialStructureFactor(spectrum, box, 0.5);
        QCOMPARE(rings.size(), 7U);
        for (const Point ring : rings)
            VERIFY_NEAR(ring.y, expected, (ring.x < 0.25 ? 0.3 : 0.1) * expected);
        VERIFY_NEAR(mean(diffractionPattern(spectrum, box)), expected, 0.03 * expected);
    }

    void aWaveDiffractsAtItsWaveVector()
    {
        const Box box{160, 160, 0.8, 0.8, 0.3};
        const Point k = box.waveVector(12, 19);
        const Snapshot now = sampled(box, [&](Point p) { return std::cos(dot(k, p)); });
        VERIFY_NEAR(std::ranges::max(analyse(now).structureFactor, {}, &Point::y).x, norm(k), 0.03);
        const Field pattern = diffractionPattern(toSpectrum(now.psi()), box);
        const double half = pattern.nx() / 2.0;
        const auto at = [&](Point wave) {
            return pattern(qRound(half * (1 + wave.x / diffractionReach)),
                           qRound(half * (1 + wave.y / diffractionReach)));
        };
        const double top = std::ranges::max(pattern.values());
        VERIFY_NEAR(at(k), top, 1e-3 * top);
        VERIFY_NEAR(at(-1 * k), top, 1e-3 * top);
        VERIFY_LESS(at({k.x, -k.y}), 1e-6 * top);
    }

    void aProbeReadsAlongItsLineAndRoundTheEdge()
    {
        const Snapshot now = crystal(latticeBox(128, 96, 14, 12));
        const Point from{80, 10};
        const Point to{140, -35};
        const std::vector<Point> curve = lineProbe(now, from, to);
        VERIFY_NEAR(curve.back().x, 75, 1e-9);
        for (const Point point : curve)
            VERIFY_NEAR(point.y, 0.285 + amplitude * lattice(from + (point.x / 75) * (to - from)),
                        0.01);
    }
};

QTEST_GUILESS_MAIN(FieldsTest)
#include "fields_test.moc"
