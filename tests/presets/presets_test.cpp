#include "core/analysis/fields/diffraction.h"
#include "core/analysis/fields/fields.h"
#include "core/grid/resampling.h"
#include "core/io/scenes/presets.h"
#include "core/io/scenes/source.h"
#include "core/theory/coexistence.h"
#include "core/theory/usual_crystals.h"
#include "tests/presets/seen.h"
#include "tests/support/checks.h"

#include <QImage>

#include <set>

using namespace pfc;

namespace {

/// The preset that the running test is named after: grainGrowth() watches grain-growth.
class Watched {
public:
    explicit Watched(const SceneSettings& settings = {}) : simulation_(openScene(name(), settings))
    {
    }

    Seen at(double time)
    {
        simulation_.runTo(time);
        return Seen(simulation_);
    }
    Seen atEnd() { return at(simulation_.scene().about.duration); }

    double slopeBetween(double from, double to)
    {
        const Seen first = at(from);
        const Seen last = at(to);
        return (last["stress"] - first["stress"]) / (last["strain"] - first["strain"]);
    }

    const Model& model() const { return simulation_.model(); }
    RelaxedCrystal crystal() const { return relaxedCrystal(model().r, model().psi0).value(); }

private:
    static QString name()
    {
        return QString(QTest::currentTestFunction())
            .replace(QRegularExpression("([A-Z])"), "-\\1")
            .toLower();
    }

    Simulation simulation_;
};

/// (k, S) where S is highest.
Point peakOf(const Seen& seen)
{
    return std::ranges::max(seen.analysis.structureFactor, {}, &Point::y);
}

double highest(const Field& field)
{
    return std::ranges::max(field.values());
}

/// A film grows flat and whole, then buckles, and then takes in dislocations.
void checkStrainedFilm()
{
    Watched run;
    const Seen thin = run.at(100);
    VERIFY_LESS(15, thin["film_height"]);
    QCOMPARE(thin["dislocations"], 0);
    VERIFY_LESS(4 * thin["film_width"], run.at(350)["film_width"]);
    const Seen thick = run.at(600);
    VERIFY_LESS(120, thick["film_height"]);
    VERIFY_LESS(2, thick["dislocations"]);
}

/// A polycrystal that is pulled from the time `start` on is stiff at first, and then yields.
void checkYielding(double start)
{
    Watched run;
    const double first = run.slopeBetween(start, start + 300);
    VERIFY_LESS(0.4 * run.crystal().youngsModulus(), first);
    VERIFY_LESS(first, run.crystal().c11);
    VERIFY_LESS(run.slopeBetween(start + 1200, start + 2400), first / 3);
}

} // namespace

class PresetsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void graphene()
    {
        Watched run;
        const Seen seen = run.atEnd();
        QCOMPARE(seen.analysis.lattice->name, "honeycomb");
        QCOMPARE(seen["grains"], 5);
        QCOMPARE(seen["five_rings"], seen["seven_rings"]);
        VERIFY_LESS(20, seen["five_rings"]);
        // The odd rings lie along the boundaries.
        for (const std::vector<Point>& ring : seen.analysis.oddRings) {
            double nearest = 1e9;
            for (const Boundary& boundary : seen.analysis.boundaries)
                for (const auto& segment : boundary.segments)
                    nearest = std::min(nearest,
                                       norm(seen.analysis.box.nearestImage(segment[0] - ring[0])));
            VERIFY_LESS(nearest, 20);
        }
    }

    void grapheneCrack()
    {
        Watched run;
        const Seen early = run.at(300);
        const Seen loaded = run.at(1200);
        VERIFY_LESS(loaded["crack_length"], 90);
        VERIFY_LESS(early["load"], loaded["load"]);
        const Seen pulled = run.at(3000);
        const Seen broken = run.atEnd();
        VERIFY_LESS(200, broken["crack_length"]);
        VERIFY_LESS(broken["load"], 0.8 * pulled["load"]);
    }

    void twoPeaks()
    {
        Watched run(
            {R"(events=[{"time": 200, "type": "set", "parameter": "second", "value": 0.5}])"});
        const Seen squares = run.at(199);
        VERIFY_LESS(0.95, squares["solid_fraction"]);
        VERIFY_LESS(squares["triangular_share"], 0.2);
        VERIFY_LESS(0.9, run.at(400)["triangular_share"]);
    }

    void quasicrystal()
    {
        Watched run;
        VERIFY_LESS(run.at(0)["solid_fraction"], 0.1);
        const Seen grown = run.atEnd();
        VERIFY_LESS(0.95, grown["solid_fraction"]);
        // Twelve spots on each ring, and darkness between them.
        const Field pattern =
            diffractionPattern(toSpectrum(grown.snapshot->psi()), grown.snapshot->box);
        const auto at = [&](double k, double degrees) {
            const Point cell =
                rotated({k / (2 * diffractionReach) * pattern.nx(), 0}, degrees * degree);
            return pattern(pattern.nx() / 2 + qRound(cell.x), pattern.ny() / 2 + qRound(cell.y));
        };
        for (int angle = 0; angle < 360; angle += 30) {
            VERIFY_LESS(100 * at(1, angle + 15), at(1, angle));
            VERIFY_LESS(100 * at(1.932, angle), at(1.932, angle + 15));
        }
    }

    void eachIsFitForTheGallery_data()
    {
        QTest::addColumn<int>("index");
        int index = 0;
        for (const Preset& preset : builtInPresets())
            QTest::newRow(qPrintable(preset.name)) << index++;
    }

    void eachIsFitForTheGallery()
    {
        QFETCH(int, index);
        const Preset preset = builtInPresets().at(index);
        const About& about = preset.scene.about;
        QVERIFY2(preset.error.empty(), preset.error.c_str());
        QVERIFY(!about.title.empty() && !about.topic.empty() && !about.description.empty());
        QCOMPARE(QImage(preset.thumbnail).size(), QSize(320, 200));
        if (!preset.scene.lesson.empty())
            return;
        QVERIFY(!about.thingsToTry.empty());
        VERIFY_LESS(about.duration / preset.scene.view.pace, 30); // seconds

        // Within two seconds of Play, something has happened that one can see.
        Simulation simulation(preset.scene);
        const Seen start(simulation);
        simulation.runTo(2 * preset.scene.view.pace);
        const Seen soon(simulation);
        const Field& psi = soon.snapshot->psi();
        float change = 0;
        for (std::size_t n = 0; n < psi.size(); ++n)
            change =
                std::max(change, std::abs(psi.values()[n] - start.snapshot->psi().values()[n]));
        // An alloy's colours span what its composition does.
        if (soon["solid_composition_high"] - soon["solid_composition_low"] > 0.005)
            return;
        QVERIFY(change > 0.1 || soon["strain"] > 0.005);
    }

    void threeCrystallites()
    {
        Watched run;
        const Seen early = run.at(75);
        QCOMPARE(early["grains"], 3);
        VERIFY_NEAR(early["solid_fraction"], 0.15, 0.1);
        const Seen end = run.atEnd();
        VERIFY_LESS(0.9, end["solid_fraction"]);
        VERIFY_LESS(20, end["dislocations"]);
    }

    void argon()
    {
        Watched run;
        const Seen end = run.atEnd();
        const Overlay table = openScene("argon").view.table.value();
        for (const DataSeries& phase : table.series)
            for (const Point point : phase.points) {
                const TieLine tie =
                    convergedTriangularLiquid((point.y - table.offset.y) / table.scale.y).value();
                const double density = &phase == table.series.data() ? tie.low : tie.high;
                VERIFY_NEAR(table.offset.x - table.scale.x * density, point.x, 0.004);
            }
        const TieLine tie = convergedTriangularLiquid(end["r"]).value();
        VERIFY_NEAR(end["solid_density"], -tie.low,
                    0.01); // a round crystal is squeezed by its surface
        VERIFY_NEAR(end["liquid_density"], -tie.high, 0.01);
    }

    void noiseSeeds()
    {
        Watched run;
        QCOMPARE(run.at(200)["atoms"], 0);
        const Seen end = run.atEnd();
        VERIFY_LESS(0.9, end["solid_fraction"]);
        VERIFY_LESS(2, end["grains"]);
    }

    void grainGrowth()
    {
        Watched run;
        const Seen frozen = run.at(400);
        VERIFY_LESS(0.9, frozen["solid_fraction"]);
        const Seen end = run.at(8000);
        VERIFY_LESS(1.3 * frozen["grain_size"], end["grain_size"]);
        VERIFY_LESS(50, end["grains"]);
        // Dislocations lie along the boundaries, whose length goes as one over the size.
        VERIFY_LESS(1.3 * end["dislocations"], frozen["dislocations"]);
    }

    void epitaxy() { checkStrainedFilm(); }
    void softSubstrate() { checkStrainedFilm(); }

    void coexistence()
    {
        Watched run;
        const TieLine tie = convergedTriangularLiquid(run.model().r).value();
        const Seen end = run.atEnd();
        VERIFY_NEAR(end["solid_density"], tie.low, 0.005);
        VERIFY_NEAR(end["liquid_density"], tie.high, 0.005);
        VERIFY_NEAR(end["solid_fraction"], (tie.high - end["psi0"]) / (tie.high - tie.low), 0.04);
    }

    void liquid()
    {
        Watched run;
        const Seen warm = run.at(60);
        const Seen cold = run.atEnd();
        QCOMPARE(cold["solid_fraction"], 0);
        VERIFY_NEAR(peakOf(cold).x, 1, 0.1);
        VERIFY_LESS(1.5 * peakOf(warm).y, peakOf(cold).y);
    }

    void stripes()
    {
        Watched run;
        const Seen maze = run.at(200);
        const Seen end = run.atEnd();
        QCOMPARE(end.analysis.orientation.period, 180 * degree);
        VERIFY_LESS(0.95, end["solid_fraction"]);
        VERIFY_LESS(1.3 * peakOf(maze).y, peakOf(end).y);
    }

    void reconstruction()
    {
        Watched run;
        VERIFY_LESS(run.at(15)["triangular_share"], 0.1);
        const Seen end = run.atEnd();
        VERIFY_LESS(0.9, end["triangular_share"]);
        // The two variants have their rows along x and along y.
        std::array<double, 2> atoms{};
        for (const Grain& grain : end.analysis.grains)
            atoms.at(std::abs(grain.angle) > 15 * degree ? 1 : 0) += grain.atoms;
        VERIFY_LESS(0.15 * end["atoms"], std::min(atoms[0], atoms[1]));
    }

    void vacancy()
    {
        Watched run;
        const double atoms = run.at(1)["atoms"];
        const Seen fresh = run.at(2.5);
        QCOMPARE(fresh["atoms"], atoms - 1);
        const Seen end = run.atEnd();
        QCOMPARE(end["atoms"], atoms);
        VERIFY_LESS(highest(end.analysis.density) - end["psi0"],
                    (highest(fresh.analysis.density) - fresh["psi0"]) / 2);
    }

    void grainBoundary()
    {
        Watched run;
        const Seen end = run.atEnd();
        QCOMPARE(end["grains"], 2);
        const double angle = std::abs(end.analysis.grains[0].angle - end.analysis.grains[1].angle);
        VERIFY_NEAR(angle / degree, 9.4, 0.5);
        // Frank's formula, for two boundaries.
        VERIFY_NEAR(end["dislocations"], 2 * end.analysis.box.height() * angle / run.crystal().a,
                    0.5);
    }

    void dislocationPair()
    {
        Watched run;
        const std::vector<Dislocation> first = run.at(50).analysis.dislocations;
        const std::vector<Dislocation> later = run.at(700).analysis.dislocations;
        QVERIFY(first.size() == 2 && later.size() == 2);
        VERIFY_LESS(norm(later[0].position - later[1].position),
                    0.7 * norm(first[0].position - first[1].position));
        QCOMPARE(run.atEnd()["dislocations"], 0);
    }

    void glide()
    {
        Watched run;
        const Seen first = run.at(400);
        const Seen later = run.at(1400);
        VERIFY_NEAR(later["stress"], 0.0012, 1e-5);
        const auto apart = [](const Seen& seen) {
            return std::abs(seen.analysis.dislocations.at(0).position.x -
                            seen.analysis.dislocations.at(1).position.x);
        };
        // Orowan: the strain that the glide adds is b times the distance, over the area.
        const double glided = apart(later) - apart(first);
        VERIFY_LESS(10, glided);
        VERIFY_NEAR((later["strain"] - first["strain"]) /
                        (7.26 * glided / later.analysis.box.area()),
                    1, 0.15);
        QCOMPARE(run.atEnd()["dislocations"], 0);
    }

    void shrinkingGrain()
    {
        Watched run;
        QCOMPARE(run.at(200)["grains"], 2);
        const Seen end = run.atEnd();
        QCOMPARE(end["grains"], 1);
        QCOMPARE(end["dislocations"], 0);
    }

    void elastic()
    {
        Watched run;
        const double stretching = run.at(220)["stress"];
        const Seen easing = run.at(620);
        VERIFY_NEAR(easing["stress"] / stretching, 1, 0.01);
        VERIFY_NEAR(easing["stress_yy"], 0, 0.01 * stretching);
        VERIFY_NEAR(run.slopeBetween(770, 870) / run.crystal().youngsModulus(), 1, 0.02);
        VERIFY_NEAR(run.atEnd()["stress"], 0, 0.01 * stretching);
    }

    void tensileTest() { checkYielding(400); }
    void grips() { checkYielding(500); }

    void loadCycle()
    {
        Watched run;
        const double peak = run.at(1800)["stress"];
        const Seen down = run.at(3000);
        const Seen up = run.at(5400);
        VERIFY_NEAR(down["strain"], 0, 1e-3);
        VERIFY_NEAR(up["strain"], 0, 1e-3);
        VERIFY_LESS(down["stress"], -peak / 2);
        VERIFY_LESS(peak / 2, up["stress"]);
    }

    void crack()
    {
        Watched run;
        const Seen notched = run.at(100);
        QCOMPARE(notched["dislocations"], 0.0); // no atom is left in the notch
        VERIFY_LESS(notched["crack_length"] + 20, run.at(1600)["crack_length"]);
        VERIFY_LESS(2 * notched["crack_length"], run.at(3600)["crack_length"]);
        const Seen end = run.atEnd();
        VERIFY_LESS(3.5 * notched["crack_length"], end["crack_length"]);
        VERIFY_LESS(end["stress_yy"], 0.7 * notched["stress_yy"]);
    }

    void directionalSolidification()
    {
        Watched run;
        const auto grainsAt = [](const Seen& seen, double x) {
            std::set<int> grains;
            for (const Atom& atom : seen.analysis.atoms)
                if (std::abs(atom.position.x - x) < 8)
                    grains.insert(atom.grain);
            return grains.size();
        };
        const Seen early = run.at(500);
        QCOMPARE(grainsAt(early, 350), 0U);
        const Seen end = run.atEnd();
        VERIFY_LESS(1, grainsAt(end, 350));
        VERIFY_LESS(grainsAt(end, 350), grainsAt(early, 50));
    }

    void zoneAnnealing()
    {
        double product = 1;
        for (const char* seed : {"seed=1", "seed=2"}) {
            const Seen end = Watched({seed}).atEnd();
            VERIFY_LESS(0.83, end["solid_fraction"]); // the band is 17% of the box
            const double gain =
                Watched({seed, "initial[1].fill.delta_r=0"}).atEnd()["grains"] / end["grains"];
            VERIFY_LESS(1, gain);
            product *= gain;
        }
        VERIFY_LESS(1.5, std::sqrt(product));
    }

    void weld()
    {
        Watched run;
        for (const double time : {700, 1700}) {
            const Analysis now = run.at(time).analysis;
            const double x = 55 + 0.13 * time;
            VERIFY_LESS(valueAt(now.envelope, now.box, {x, 113}), 0.05);
            VERIFY_LESS(0.25, valueAt(now.envelope, now.box, {x - 90, 113}));
        }
    }

    void eutectic()
    {
        const Seen grown = Watched().at(4000);
        VERIFY_NEAR(grown["solid_fraction"], 0.58, 0.08);
        // Lamellae run from face to face, so c is much the same along a column.
        const Field c = smoothed(grown.snapshot->composition(), grown.snapshot->box);
        int changes = 0;
        int alike = 0;
        for (int i = 0; i < c.nx(); ++i) {
            changes += c(i, c.ny() / 2) * c.periodic(i + 1, c.ny() / 2) < 0 ? 1 : 0;
            alike += c(i, c.ny() / 3) * c(i, 2 * c.ny() / 3) > 0 ? 1 : 0;
        }
        VERIFY_NEAR(changes, 7, 1);
        VERIFY_LESS(0.85 * c.nx(), alike);
        VERIFY_NEAR(highest(c), 0.36, 0.03);
    }

    void misfitSpinodal()
    {
        Watched run;
        QCOMPARE(run.at(1000)["dislocations"], 0);
        const Seen end = run.atEnd();
        VERIFY_LESS(10, end["dislocations"]);
        const Field c = smoothed(end.snapshot->composition(), end.snapshot->box);
        double away = 0;
        for (const Dislocation& core : end.analysis.dislocations)
            away += std::abs(valueAt(c, end.analysis.box, core.position)) / end["dislocations"];
        VERIFY_LESS(away, 0.5 * end["solid_composition_high"]); // they lie between the domains
    }

    void segregation()
    {
        const Seen end = Watched().atEnd();
        const Field c = smoothed(end.snapshot->composition(), end.snapshot->box);
        VERIFY_NEAR(valueAt(c, end.analysis.box, {128, 60}), 0.124, 0.008);
        VERIFY_NEAR(valueAt(c, end.analysis.box, {64, 60}), 0.095, 0.002);
    }

    void cottrell()
    {
        const Seen end = Watched().atEnd();
        QCOMPARE(end["dislocations"], 4);
        const Field c = smoothed(end.snapshot->composition(), end.snapshot->box);
        for (const Dislocation& core : end.analysis.dislocations) {
            const Point stem = rotated(core.burgers, 90 * degree);
            VERIFY_LESS(valueAt(c, end.analysis.box, core.position + 2 * stem), -0.03);
            VERIFY_LESS(0.03, valueAt(c, end.analysis.box, core.position - 2 * stem));
        }
    }

    void threeGrains()
    {
        Watched run;
        VERIFY_LESS(run.at(100)["solid_fraction"], 0.2);
        const Seen end = run.atEnd();
        QCOMPARE(end["grains"], 3);
        VERIFY_LESS(0.99, end["solid_fraction"]);
        VERIFY_NEAR(end["bcc_share"], 0.58, 0.03);
    }

    void bccCoexistence()
    {
        Watched run;
        const double first = run.at(50)["solid_fraction"];
        const Seen end = run.atEnd();
        VERIFY_LESS(first + 0.1, end["solid_fraction"]);
        VERIFY_NEAR(end["solid_density"], 0.320481, 0.003);
        VERIFY_NEAR(end["liquid_density"], 0.354351, 0.003);
    }

    void twistBoundary()
    {
        const Seen end = Watched().atEnd();
        QCOMPARE(end["grains"], 2);
        // By Frank's formula the lines lie a/θ apart: two along y and two along z.
        const Box& box = end.analysis.box;
        const Field plane = Slice{box, Direction::X, 0.5}.cut(energyField(*end.snapshot));
        const auto at = [&](double y, double z) {
            return valueAt(plane, planeOf(box, Direction::X), {y * box.height(), z * box.depth()});
        };
        for (const double line : {0.25, 0.75}) {
            VERIFY_LESS(at(0.5, 0.5) + 1e-4, std::min(at(line, 0.5), at(0.5, line)));
            VERIFY_LESS(at(0, 0) + 1e-4, std::min(at(line, 0), at(0, line)));
        }
    }

    void bccTensileTest()
    {
        Watched run;
        const double first = run.slopeBetween(220, 400);
        VERIFY_NEAR(first, 0.022, 0.015);
        VERIFY_LESS(run.slopeBetween(1200, 1600), first / 2);
        VERIFY_NEAR(run.atEnd()["strain_zz"], 0.1, 1e-4);
    }

    void squareCrystals()
    {
        const Seen end = Watched().atEnd();
        VERIFY_LESS(0.9, end["solid_fraction"]);
        VERIFY_LESS(end["triangular_share"], 0.1);
    }

    void spinodal()
    {
        Watched run;
        const Seen early = run.at(50);
        const Seen end = run.atEnd();
        VERIFY_LESS(peakOf(end).x, 0.7 * peakOf(early).x);
        // The two phases have ψ = ±√−r.
        VERIFY_NEAR(highest(end.snapshot->psi()), 1, 0.15);
    }

    void swiftHohenberg()
    {
        Watched run;
        VERIFY_LESS(run.at(20)["solid_fraction"], 0.4);
        const Seen end = run.atEnd();
        VERIFY_LESS(0.9, end["solid_fraction"]);
        VERIFY_NEAR(peakOf(end).x, 1, 0.05);
    }

    void oneDimension()
    {
        Watched run;
        const Seen start = run.at(0);
        const Seen end = run.atEnd();
        VERIFY_LESS(1.5 * start["solid_fraction"], end["solid_fraction"]);
        VERIFY_LESS(end["solid_density"], end["psi0"]);
        VERIFY_LESS(end["psi0"] + 0.03, end["liquid_density"]);
    }

    void methodTwo()
    {
        const Seen euler = Watched().at(100);
        const Seen spectral = Watched({"solver.method=spectral", "solver.dt=auto"}).at(100);
        QCOMPARE(euler["steps"], 2000);
        QCOMPARE(euler["grains"], 2);
        VERIFY_NEAR(euler["solid_fraction"] / spectral["solid_fraction"], 1, 0.2);
        VERIFY_LESS(spectral["steps"], 200);
    }
};

QTEST_GUILESS_MAIN(PresetsTest)
#include "presets_test.moc"
