// Scenes of three dimensions: painting, loading and analysis.

#include "core/analysis/analysis.h"
#include "core/analysis/fields/fields.h"
#include "core/base/errors.h"
#include "core/base/parallel.h"
#include "core/editing/builders.h"
#include "core/fills/bicrystal.h"
#include "core/fills/crystal.h"
#include "core/fills/grain_map.h"
#include "core/fills/heat.h"
#include "core/fills/reservoir.h"
#include "core/fills/substrate.h"
#include "core/fills/wall.h"
#include "core/painting/coverage.h"
#include "core/scene/validation.h"
#include "core/theory/usual_crystals.h"
#include "tests/support/checks.h"
#include "tests/support/space_family.h"

#include <rapidcheck.h>

using namespace pfc;
using namespace pfc::testing;

namespace {

Scene melt(int nx, int ny, int nz)
{
    return {.grid = {nx, ny, 1, 1, 0, nz, 1}, .model = {.r = -0.25, .psi0 = 0.3}};
}

} // namespace

class VolumeTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theDefaultStepGivesOnePercent()
    {
        for (unsigned seed = 700; seed < 703; ++seed)
            VERIFY_LESS(SpaceCase(seed, 48).error(), 0.01);
    }

    void aRunIsTheSameOnAnyThreadsAndAfterABreak()
    {
        Scene scene = melt(37, 29, 31);
        scene.model.noise = 1e-5;
        scene.loading = {LoadingMode::Z, 1e-4};
        scene.initial = {Paint{Rectangle{{}, 100, 100, 8}, SubstrateFill{}},
                         Paint{Disc{{9, 9, 20}, 6}, WallFill{}},
                         Paint{Disc{{20, 9, 20}, 6}, ReservoirFill{}},
                         Paint{Disc{{20, 20, 20}}, HeatFill{0.1, {0, 0.1, 0.2}}}};
        Simulation run(scene);
        run.runTo(8);
        Simulation copy(run.scene(), run.state());
        run.runTo(16);
        setThreadCount(1);
        copy.runTo(16);
        setThreadCount(0);
        QVERIFY(run.field() == copy.field());
    }

    void shapesHaveTheirVolumesAndStayInTheirRows()
    {
        QVERIFY(rc::check([] {
            const Box grid{40, 36, 1.1, 0.9, 0, 44, 1};
            const auto any = [] { return *rc::gen::inRange(-600, 600) / 9.7; };
            const Point at{any(), any(), any()};
            const auto axis = static_cast<Direction>(*rc::gen::inRange(0, 3));
            const double length = flattened({grid.width(), grid.height(), grid.depth()}, axis).z;
            constexpr double pi = std::numbers::pi;
            const Polygon triangle{{at, at + lifted({20, 0}, axis), at + lifted({0, 20}, axis)}};
            for (const auto& [paint, volume] :
                 {std::pair(Paint{Disc{at, 9}, {}, 0.5}, 4 * pi * 243),
                  {Paint{Disc{at, 9}, {}, 0.5, axis}, pi * 81 * length},
                  {Paint{Rectangle{at, 20, 14, 25}, {}, 0.5}, 7000},
                  {Paint{Stroke{{at, at + Point{8, 4, 8}}, 6}, {}, 0.5},
                   pi * 36 * 12 + 4 * pi * 72},
                  {Paint{triangle, {}, 0.5, axis}, 200 * length}}) {
                const std::vector<int> rows = rowsUnder(paint, grid);
                double sum = 0;
                bool inRows = true;
                for (const CoveredCell& cell : cover(paint, grid)) {
                    sum += cell.weight * 0.99;
                    inRows = inRows && std::ranges::binary_search(rows, cell.j);
                }
                RC_ASSERT(inRows && std::abs(sum / volume - 1) < 0.03);
            }
        }));
    }

    void aPerfectCrystalIsAllBccAndFccIsNone()
    {
        Simulation run(singleCrystal(melt(36, 27, 45)));
        run.runTo(60);
        const Measures found = analyse(*run.snapshot()).measures;
        QCOMPARE(*found.atoms, 2 * 4 * 3 * 5);
        QCOMPARE(*found.bccShare, 1);
        QCOMPARE(*found.grains, 1);
        QCOMPARE(*found.solidFraction, 1);
        VERIFY_NEAR(*found.latticeConstant, 8.9418, 0.01);
        VERIFY_NEAR(run.sample().freeEnergy, 0.0343731, 2e-6);

        const Scene scene = melt(36, 36, 36);
        ExactField fcc(GridSize{36, 36, 36});
        for (int row = 0; row < fcc.rows(); ++row)
            for (int i = 0; i < 36; ++i) {
                const Point p = (std::numbers::pi / 6) * scene.grid.at(i, row);
                fcc(i, row) = 0.3 - std::cos(p.x) * std::cos(p.y) * std::cos(p.z);
            }
        const Measures other = analyse(*Simulation(scene, fcc).snapshot()).measures;
        QCOMPARE(*other.atoms, 4 * 27);
        QCOMPARE(*other.bccShare, 0);
    }

    void aSeedHasTheOrientationThatItWasGiven()
    {
        for (const Point axis : {Point{0, 0, 1}, {1, 1, 0}, {1, -2, 3}}) {
            Scene scene = melt(64, 64, 64);
            scene.initial = {Paint{Disc{{5, 60, 30}, 24}, CrystalFill{.angle = 25, .axis = axis}}};
            const Analysis seen = analyse(*Simulation(scene).snapshot());
            QCOMPARE(seen.grains.size(), 1U);
            VERIFY_NEAR(seen.grains[0].angle / degree, 25, 0.5);
            VERIFY_LESS(0.999, dot(seen.grains[0].axis, axis) / norm(axis));
            VERIFY_LESS(norm(scene.grid.nearestImage(seen.grains[0].centre - Point{5, 60, 30})), 1);
        }
    }

    void bicrystalsHaveTwoGrainsThatKeepTheirIds()
    {
        for (const BoundaryKind kind : {BoundaryKind::Tilt, BoundaryKind::Twist}) {
            Simulation run(bicrystal(melt(108, 46, 46), 22, kind));
            run.runTo(60);
            const Analysis first = analyseWithIds(*run.snapshot());
            run.runTo(80);
            const Analysis next = analyseWithIds(*run.snapshot(), first.tracks);
            QCOMPARE(next.grains.size(), 2U);
            QCOMPARE(next.tracks.grainIds, 2);
            QCOMPARE(next.grains[0].sides, 1);
            VERIFY_NEAR(next.grains[0].angle / degree, 11.3, 1);
            VERIFY_LESS(dot(next.grains[0].axis, next.grains[1].axis), -0.99);
            QCOMPARE(next.boundaries.size(), 1U); // in two pieces, each of which spans the box
            VERIFY_NEAR(next.boundaries[0].length / (2 * next.box.height() * next.box.depth()), 1,
                        0.08);
            VERIFY_NEAR(next.boundaries[0].misorientation / degree, 22.6, 1.5);
            VERIFY_LESS(7, std::ranges::min(next.atoms, {}, &Atom::coordination).coordination);
            VERIFY_LESS(next.tracks.atomIds, 1.03 * *first.measures.atoms);
        }
    }

    void aRoundGrainHasTheAreaOfItsSphere()
    {
        for (const double radius : {24, 33}) {
            Scene scene = singleCrystal(melt(80, 80, 80));
            scene.initial.emplace_back(Paint{Disc{{10, 40, 50}, radius}, CrystalFill{.angle = 25}});
            const Analysis found = analyse(*Simulation(scene).snapshot());
            QCOMPARE(found.boundaries.size(), 1U);
            VERIFY_NEAR(found.boundaries[0].length /
                            (std::numbers::pi * std::pow(found.grains[1].diameter(), 2)),
                        1, 0.08);
            VERIFY_NEAR(found.grains[1].diameter(), 2 * radius, 4);
            VERIFY_NEAR(found.boundaries[0].misorientation / degree, 25, 1);
        }
    }

    void aPullAlongAnyAxisGivesYoungsModulus()
    {
        const RelaxedCrystal theory = relaxedBcc(-0.25, 0.3).value();
        for (const LoadingMode mode : {LoadingMode::X, LoadingMode::Y, LoadingMode::Z}) {
            Scene scene = singleCrystal(melt(12, 24, 12));
            scene.loading.mode = mode;
            scene.events = {{50, RampStrain{0.002, 50}}};
            Simulation run(scene);
            run.runTo(400);
            const Sample end = run.sample();
            VERIFY_NEAR(end.stress / end.strain /
                            (theory.c11 - 2 * theory.c12 * theory.c12 / (theory.c11 + theory.c12)),
                        1, 0.03);
            VERIFY_NEAR(end.stressXX + end.stressYY + end.stressZZ, end.stress, 0.01 * end.stress);
        }
    }

    void theViewsHaveTheMeansOfTheBox()
    {
        Simulation run(SpaceCase(2, 40).scene);
        run.runTo(40);
        const SnapshotPtr seen = run.snapshot();
        VERIFY_NEAR(mean(energyField(*seen)), seen->sample.freeEnergy, 1e-5);
        VERIFY_NEAR(mean(stressField(*seen, StressComponent::ZZ)), seen->sample.stressZZ, 2e-6);
        VERIFY_NEAR(mean(densityField(*seen)), seen->sample.psi0, 1e-5);
    }

    void whatDoesNotWorkIsRefusedByName()
    {
        Simulation run(melt(16, 16, 16));
        for (const auto& [command, name] :
             {std::pair<Command, const char*>(InsertDislocations{}, "insert-dislocations"),
              {SetSolver{{Method::EulerStencil}}, "euler-stencil"},
              {SetLoadingMode{LoadingMode::Grips}, "grips"},
              {Paint{{}, GrainMapFill{}}, "grain-map"}}) {
            try {
                run.apply(command);
                QFAIL(name);
            } catch (const InputError& error) {
                QVERIFY(QString(error.what()).contains(name));
            }
        }
        QVERIFY_THROWS_EXCEPTION(InputError, validate(melt(1 << 20, 1 << 20, 1 << 20)));
        QVERIFY_THROWS_EXCEPTION(InputError, Simulation(melt(1 << 20, 1 << 10, 1 << 10)));
    }
};

QTEST_GUILESS_MAIN(VolumeTest)
#include "volume_test.moc"
