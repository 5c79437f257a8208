#include "core/analysis/analysis.h"
#include "core/editing/builders.h"
#include "core/fills/crystal.h"
#include "core/fills/notch.h"
#include "core/scenarios/advice.h"
#include "core/scenarios/griffith.h"
#include "core/scenarios/scenario.h"
#include "core/simulation/simulation.h"
#include "tests/support/checks.h"

#include <set>

using namespace pfc;

namespace {

/// A run, with each analysis following the last.
struct Followed {
    explicit Followed(const Scene& scene) : simulation(scene) {}

    const Analysis& at(double time)
    {
        simulation.runTo(time);
        return now = analyseWithIds(*simulation.snapshot(), now.tracks);
    }

    Simulation simulation;
    Analysis now;
};

Scene usual(std::string_view name)
{
    const Scenario& scenario = Registry<Scenario>::named(name, "name");
    std::vector<double> answers;
    answers.reserve(scenario.questions.size());
    for (const Scenario::Question& question : scenario.questions)
        answers.push_back(question.usual);
    return scenario.build(scenario.base, answers);
}

} // namespace

class TracksTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aRoundGrainHasItsCircumferenceAndShrinksSteadily()
    {
        Scene scene = singleCrystal({.grid = {320, 320}, .model = {.r = -0.25, .psi0 = 0.28}});
        const Point centre{10, 120}; // across the edge of the box
        scene.initial.emplace_back(Paint{Disc{centre, 70}, CrystalFill{.angle = 20}});
        Followed run(scene);
        const Grain first = run.at(200).grains.at(1);
        QCOMPARE(run.now.boundaries.size(), 1U);
        VERIFY_NEAR(run.now.boundaries[0].length / (std::numbers::pi * first.diameter()), 1, 0.06);
        VERIFY_NEAR(run.now.boundaries[0].misorientation / degree, 20, 1.5);
        VERIFY_LESS(norm(scene.grid.nearestImage(first.centre - centre)), 4);
        double earlier = 0;
        for (int time = 400; time <= 1000; time += 100) {
            QCOMPARE(run.at(time).grains.at(1).id, first.id);
            earlier = time == 900 ? run.now.grains[1].area : earlier;
        }
        const Grain& last = run.now.grains[1];
        QCOMPARE(last.neighbours, std::vector{run.now.grains[0].id});
        VERIFY_LESS(last.area, first.area);
        VERIFY_NEAR(*last.growthRate, (last.area - earlier) / 100, 1e-6);
    }

    void grainsObeyEulerAndVonNeumann()
    {
        std::array<double, 2> rates{}; // of those with few sides, and with many
        for (const std::uint64_t seed : {11, 12, 13}) {
            Scene scene = usual("grain-growth");
            scene.seed = seed;
            Followed run(scene);
            run.now.tracks.rateSpan = 150;
            std::set<int> gone;
            for (int time = 300; time <= 2400; time += 300) {
                const Tracks before = run.now.tracks;
                for (const Grain& grain : run.at(time).grains)
                    QVERIFY(!gone.contains(grain.id));
                for (const auto& [id, track] : before.grains)
                    if (!run.now.tracks.grains.contains(id))
                        gone.insert(id);
            }
            double sides = 0;
            double area = 0;
            for (const Grain& grain : run.now.grains) {
                sides += grain.sides;
                area += grain.area;
                if (grain.sides != 6)
                    rates[grain.sides > 6] += grain.growthRate.value_or(0);
            }
            VERIFY_NEAR(sides / static_cast<double>(run.now.grains.size()), 6, 0.35);
            VERIFY_NEAR(area / scene.grid.area(), 1, 0.01);
        }
        QVERIFY(rates[0] < 0 && rates[1] > 0);
    }

    void joiningIsNoGrowth()
    {
        const auto seen = [](double angle, double time, const Tracks& before) {
            Scene scene = singleCrystal({.grid = {256, 256}, .model = {.r = -0.25, .psi0 = 0.28}});
            scene.initial.emplace_back(Paint{Disc{{100, 100}, 60}, CrystalFill{.angle = angle}});
            Simulation run(scene);
            run.runTo(time);
            return analyseWithIds(*run.snapshot(), before);
        };
        const Analysis two = seen(4.5, 1, {});
        QCOMPARE(two.grains.size(), 2U);
        const Analysis one = seen(0, 2, two.tracks);
        QVERIFY(one.grains.size() == 1 && one.grains[0].regrouped && !one.grains[0].growthRate);
        const Analysis swallowed = seen(0, 2, seen(20, 1, {}).tracks);
        QVERIFY(!swallowed.grains[0].regrouped && swallowed.grains[0].growthRate > 0);
    }

    void followingChangesNoMeasure()
    {
        for (const std::uint64_t seed : {21, 22, 23, 24}) {
            // So cold that its boundaries stand still.
            Scene scene = polycrystal(
                {.grid = {320, 256}, .model = {.r = -0.8, .psi0 = 0.45}, .seed = seed}, 14);
            scene.events = {{3000, SetParameter{Parameter::noise, 2e-4}}};
            Followed run(scene);
            run.at(3000);
            run.at(3020);
            const Analysis first = run.at(3040);
            for (int time = 3050; time < 3200; time += 10) {
                run.at(time);
                QVERIFY(run.now.measures == analyse(*run.simulation.snapshot()).measures);

                VERIFY_NEAR(*run.now.measures.orientationLength / *first.measures.orientationLength,
                            1, 0.01);
            }
            VERIFY_LESS(run.now.tracks.atomIds - first.tracks.atomIds,
                        0.02 * *first.measures.atoms);
        }
    }

    void eachCrackHasItsOwnTipsAndSpeed()
    {
        Scene scene = usual("crack");
        QVERIFY(adviceOn(scene).empty());
        // One that lies along the pull, and so stands still.
        scene.events.push_back({0, Paint{Rectangle{{20, 20}, 14, 60}, NotchFill{}, 0.5}});
        Followed run(scene);
        run.now.tracks.rateSpan = 1000;
        for (int time = 200; time <= 2600; time += 200)
            run.at(time);
        const Crack before = run.now.cracks.at(0);
        for (int time = 2800; time <= 3600; time += 200)
            run.at(time);
        QCOMPARE(run.now.cracks.size(), 2U);
        const Crack& after = run.now.cracks[0];
        QCOMPARE(after.id, before.id);
        for (const int tip : {0, 1}) {
            const double speed = norm(after.tips()[tip] - before.tips()[tip]) / 1000;
            VERIFY_LESS(0.01, speed);
            VERIFY_NEAR(*after.speeds[tip] / speed, 1, 0.25);
            VERIFY_NEAR(after.tips()[tip].y, scene.grid.height() / 2, 12);
            VERIFY_LESS(std::abs(*run.now.cracks[1].speeds[tip]), 0.5 * speed);
        }
    }

    void joiningIsNoSpeed()
    {
        Scene scene = singleCrystal({.grid = {320, 128}, .model = {.r = -1, .psi0 = 0.49}});
        const auto notch = [](double x, double length) {
            return Paint{Rectangle{{x, 50}, length, 12}, NotchFill{}};
        };
        scene.events = {{0, notch(60, 60)}, {0, notch(150, 40)}, {300, notch(110, 50)}};
        Followed run(scene);
        QCOMPARE(run.at(100).cracks.size(), 2U);
        QCOMPARE(run.at(900).cracks.size(), 1U);
        const auto [one, other] = run.now.cracks[0].speeds;
        QVERIFY(one.has_value() != other.has_value());
        VERIFY_NEAR(one ? *one : *other, 0, 0.005);
    }

    void aDislocationGlidesSmoothlyAndKeepsItsId()
    {
        for (const double stress : {1.2e-3, -1.5e-3}) {
            Scene scene = singleCrystal({.grid = {256, 160}, .model = {.r = -0.25, .psi0 = 0.27}});
            const double y = scene.grid.height() / 2 + 3;
            scene.initial.emplace_back(InsertDislocations{{50, y}, {150, y}});
            scene.loading = {LoadingMode::Shear, 0, stress};
            Followed run(scene);
            run.at(300);
            for (int time = 350; time <= 900; time += 50) {
                const std::vector<Dislocation> before = run.now.dislocations;
                QCOMPARE(run.at(time).dislocations.size(), 2U);
                for (const Dislocation& now : run.now.dislocations) {
                    const auto old = std::ranges::find(before, now.id, &Dislocation::id);
                    QVERIFY(old != before.end());
                    VERIFY_NEAR(std::abs(now.burgers.x), 7.26, 0.1);
                    // Peach and Koehler: it moves along b under a positive shear stress.
                    const double speed = now.velocity->x * std::copysign(1, now.burgers.x * stress);
                    QVERIFY2(speed > 0.008 && speed < 0.07, qPrintable(QString::number(speed)));
                    VERIFY_NEAR(now.velocity->x, (now.position.x - old->position.x) / 50, 0.002);
                    VERIFY_LESS(std::abs(now.velocity->y), 0.006);
                }
            }
        }
    }

    void shearGoesOnAndAtomsKeepTheirPlaces()
    {
        // Stripes along the shear feel nothing of it, so any error of the mapping would show.
        const Box grid{96, 64, 0.8, 2 * std::numbers::pi / 8};
        const Scene stripes{.grid = grid,
                            .model = {.r = -0.25, .psi0 = 0.02},
                            .loading = {LoadingMode::Shear, 5e-3},
                            .initial = {Paint{{}, CrystalFill{"stripes", 90}}}};
        Simulation simulation(stripes);
        simulation.runTo(100);
        const double energy = simulation.sample().freeEnergy;
        simulation.runTo(700);
        VERIFY_NEAR(simulation.sample().strain, 3.5, 1e-9);
        VERIFY_NEAR(simulation.sample().freeEnergy, energy, 1e-6);
        VERIFY_LESS(std::abs(simulation.box().shear), 1.001);
        QCOMPARE(Simulation(simulation.scene(), simulation.state()).sample(), simulation.sample());

        Scene crystal =
            polycrystal({.grid = {160, 128}, .loading = {LoadingMode::Shear, -2e-3}}, 3);
        Followed run(crystal);
        const Analysis before = run.at(499.9);
        const Sample sheared = run.simulation.sample();
        const Analysis& after = run.at(500.3);
        VERIFY_NEAR(after.box.shear - before.box.shear, 1.25, 0.01);
        VERIFY_NEAR(run.simulation.sample().stress / sheared.stress, 1, 0.03);
        VERIFY_NEAR(run.simulation.sample().freeEnergy, sheared.freeEnergy, 2e-6);
        VERIFY_LESS(after.tracks.atomIds - before.tracks.atomIds, 0.02 * *before.measures.atoms);
    }

    void griffithsCriterionHasTheKnownToughness()
    {
        const Griffith theory = Griffith::of({.r = -1, .psi0 = -0.49}).value();
        VERIFY_NEAR(theory.surfaceEnergy, 0.0471, 3e-4);
        VERIFY_NEAR(theory.toughness(), 0.216, 1e-3);
        VERIFY_NEAR(*theory.criticalStrain(42), 0.065, 0.006);
        QVERIFY(!Griffith::of({.r = 0.1}));
    }

    void adviceComesOnlyWhereItIsDue()
    {
        for (const std::string_view name : Registry<Scenario>::names())
            QVERIFY(adviceOn(usual(name)).empty());
        Scene warm = usual("crack");
        warm.model = {.r = -0.25, .psi0 = 0.28};
        QVERIFY(adviceOn(warm).at(0).find("r near −1") != std::string::npos);
        Scene thin = usual("grain-growth");
        thin.model.psi0 = 0.4;
        QVERIFY(adviceOn(thin).at(0).find("melts") != std::string::npos);
    }

    void aLargerGridKeepsTheGrainSizeOrThePicture()
    {
        const Scene small = polycrystal({.grid = {192, 192}}, 4);
        const auto grainsIn = [](const Scene& scene) { return Followed(scene).at(20).measures; };
        QCOMPARE(*grainsIn(resized(small, 384, 384, true)).grains, 4.0);
        VERIFY_NEAR(*grainsIn(resized(small, 384, 384, false)).grainSize /
                        *grainsIn(small).grainSize,
                    1, 0.15);
    }
};

QTEST_GUILESS_MAIN(TracksTest)
#include "tracks_test.moc"
