// Measures against closed forms, in the cases that are hard for them.
#include "core/analysis/analysis.h"
#include "core/base/warnings.h"
#include "core/editing/builders.h"
#include "core/fills/bicrystal.h"
#include "core/fills/crystal.h"
#include "core/fills/heat.h"
#include "core/fills/notch.h"
#include "core/fills/polycrystal.h"
#include "core/simulation/simulation.h"
#include "tests/support/checks.h"

#include <random>

using namespace pfc;

namespace {

Analysis analysedAt(const Scene& scene, double time)
{
    Simulation run(scene);
    run.runTo(time);
    return analyse(*run.snapshot());
}

} // namespace

class MeasuresTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void orientationLengthOfTwoBands()
    {
        // Two bands of width L, as far apart in angle as can be, have g = 1 − 2|x|/L. Over all
        // directions in the plane, that is ½ at r = πL/8.
        const std::array<std::tuple<Model, Named<Lattice>, double>, 3> cases{
            {{{.r = -0.25, .psi0 = 0.27}, "triangular", 30},
             {{.kind = "two-mode", .r = -0.3, .psi0 = 0.2}, "square", 45},
             {{.r = -0.25, .psi0 = 0.02}, "stripes", 90}}};
        for (const auto& [model, lattice, angle] : cases) {
            std::vector<Point> lengths; // the closed form, and what is measured
            for (const int cells : {320, 640}) {
                const Box grid{cells, 400};
                const double band = grid.width() / 2;
                const Scene scene{.grid = grid,
                                  .model = model,
                                  .initial = {Paint{{}, CrystalFill{lattice, 0}},
                                              Paint{Rectangle{{band / 2, 0}, band, 1e4},
                                                    CrystalFill{lattice, angle}}}};
                lengths.push_back({std::numbers::pi * band / 8,
                                   analysedAt(scene, 0).measures.orientationLength.value()});
                VERIFY_NEAR(lengths.back().y / lengths.back().x, 1, 0.1);
            }
            // The width of the boundaries adds the same to both lengths, so their difference is
            // more exact.
            VERIFY_NEAR((lengths[1].y - lengths[0].y) / (lengths[1].x - lengths[0].x), 1, 0.04);
        }
        QVERIFY(!analysedAt(singleCrystal({.grid = {128, 128}}), 0).measures.orientationLength);
    }

    void orientationLengthInSpaceGrowsWithTheGrains()
    {
        const auto lengthWith = [](int grains) {
            const Scene melt{.grid = {96, 96, 1.1, 1.1, 0, 96, 1.1},
                             .model = {.r = -0.25, .psi0 = 0.3}};
            return analysedAt(polycrystal(melt, grains), 0).measures.orientationLength.value();
        };
        VERIFY_NEAR(lengthWith(3) / lengthWith(12), std::cbrt(4), 0.35);
    }

    void orientationLengthRisesWhileCountsWaver()
    {
        for (const std::uint64_t seed : {31, 32, 33}) {
            Simulation run(polycrystal(
                {.grid = {384, 384}, .model = {.r = -0.25, .psi0 = 0.28}, .seed = seed}, 60));
            double last = 0;
            for (int time = 200; time <= 2000; time += 200) {
                run.runTo(time);
                const double length = analyse(*run.snapshot()).measures.orientationLength.value();
                VERIFY_LESS(last, length);
                last = length;
            }
        }
    }

    void theThresholdsDecideWhatIsAGrain()
    {
        Scene scene = singleCrystal({.grid = {256, 256}, .model = {.r = -0.25, .psi0 = 0.28}});
        scene.initial.emplace_back(Paint{Disc{{100, 100}, 60}, CrystalFill{.angle = 12}});
        const auto grainsBy = [&](const GrainRule& rule) {
            scene.analysis = rule;
            return analysedAt(scene, 5).measures;
        };
        const Measures usual = grainsBy({});
        QVERIFY(usual.grains == 2 && usual.leastAngle == 2.5 && usual.leastAtoms == 5);
        QCOMPARE(grainsBy({10, {}}).grains, 2.0);
        QCOMPARE(grainsBy({14, {}}).grains, 1.0);
        QCOMPARE(grainsBy({{}, 150}).grains, 2.0); // the disc has about 250 atoms
        const Measures strict = grainsBy({{}, 300});
        QVERIFY(strict.grains == 1 && strict.leastAtoms == 300);
        QCOMPARE(strict.orientationLength, usual.orientationLength);
    }

    void noBoundaryIsBelowTheLeastAngle()
    {
        int boundaries = 0;
        for (const std::uint64_t seed : {3, 7, 11}) {
            Simulation run({.grid = {192, 192},
                            .model = {.psi0 = 0.28},
                            .seed = seed,
                            .initial = {Paint{Everywhere{}, PolycrystalFill{.grains = 14}}}});
            for (const double time : {0, 150, 400}) {
                run.runTo(time);
                for (const double least : {2.5, 5.0, 10.0}) {
                    run.setGrainRule({least});
                    for (const Boundary& boundary : analyse(*run.snapshot()).boundaries) {
                        VERIFY_LESS(least - 1e-9, boundary.misorientation / degree);
                        ++boundaries;
                    }
                }
            }
        }
        VERIFY_LESS(200, boundaries);
    }

    void aBicrystalHasItsAngleOrAWarning()
    {
        std::mt19937 random(5);
        for (int trial = 0; trial < 6; ++trial) {
            const double wanted = std::uniform_real_distribution(6.0, 24.0)(random);
            const Scene base{.grid = {384, 112 + 16 * trial}, .model = {.r = -0.35, .psi0 = 0.28}};
            const WarningCatcher warnings;
            Scene scene = bicrystal(base, wanted);
            const double fitted = std::get<Paint>(scene.initial[0]).fill.as<BicrystalFill>()->angle;
            VERIFY_NEAR(analysedAt(scene, 600).boundaries.at(0).misorientation / degree, fitted,
                        0.4);
            QVERIFY(warnings.texts.empty());

            scene.initial = {Paint{{}, BicrystalFill{.angle = fitted + 1.5}}};
            QCOMPARE(Simulation(scene).time(), 0.0);
            QCOMPARE(warnings.texts.size(), 1U);
            QVERIFY2(warnings.texts[0].find(toText(fitted, 4) + "°") != std::string::npos,
                     warnings.texts[0].c_str());
        }
    }

    void aShearedCrystalKeepsItsAtoms()
    {
        for (const double rate : {5e-4, -4e-4}) {
            Scene scene = singleCrystal({.grid = {160, 112}, .model = {.r = -0.32, .psi0 = 0.28}});
            scene.loading = {LoadingMode::Shear, rate};
            Simulation run(scene);
            const double atoms = analyse(*run.snapshot()).measures.atoms.value();
            for (int percent = 3; percent <= 36; percent += 3) {
                run.runTo(percent / std::abs(100 * rate));
                const Measures now = analyse(*run.snapshot()).measures;
                QCOMPARE(now.atoms, atoms);
                QCOMPARE(now.grains, 1.0);
            }
        }
    }

    void aNotchIsACrackFromTheStart()
    {
        std::mt19937 random(8);
        for (int trial = 0; trial < 12; ++trial) {
            Scene scene = singleCrystal({.grid = {256, 128}, .model = {.r = -1, .psi0 = 0.49}});
            const double length = std::uniform_real_distribution(45.0, 85.0)(random);
            const double y = 40 + 0.53 * trial; // from one row to the next
            scene.events = {{0, Paint{Stroke{{{50, y}, {50 + length, y}}}, NotchFill{}}}};
            scene.loading = {LoadingMode::Y, 4e-5};
            Simulation run(scene);
            for (int time = 0; time <= 600; time += 75) {
                run.runTo(time);
                const Measures now = analyse(*run.snapshot()).measures;
                VERIFY_NEAR(now.crackLength.value(), length + 3, 10); // its ends are round
                QCOMPARE(now.dislocations.value(), 0);
            }
        }
    }

    void aWarmCrystalIsAsSolidAsOneInAWarmBox()
    {
        // A cold band keeps the warm crystal from being the strongest there is.
        for (const double r : {-0.5, -0.8}) {
            Scene scene = singleCrystal({.grid = {256, 128}, .model = {.r = r, .psi0 = 0.2}});
            const double atoms = analysedAt(scene, 0).measures.atoms.value();
            scene.initial.emplace_back(
                Paint{Rectangle{{100, 0}, 140, 1e3}, HeatFill{.deltaR = -0.14 - r}, 8});
            const Measures found = analysedAt(scene, 20).measures;
            VERIFY_NEAR(found.solidFraction.value(), 1, 0.01);
            QCOMPARE(found.atoms, atoms);
        }
    }
};

QTEST_GUILESS_MAIN(MeasuresTest)
#include "measures_test.moc"
