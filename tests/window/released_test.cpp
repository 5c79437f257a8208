// What a release saved opens whole, and goes on as it did there. tests/io/samples/VERSION was
// written by that version's programs: NAME.pfcz, and in NAME.json their summary at a later time.
#include "core/fills/polycrystal.h"
#include "core/io/files.h"
#include "core/io/runs/series.h"
#include "core/io/scenes/source.h"
#include "tests/support/rig.h"

#include <QLabel>

using namespace pfc;
using namespace pfc::testing;

namespace {

const QString samples = PFC_SOURCE_DIR "/tests/io/samples/";

} // namespace

class ReleasedTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aProjectGoesOn_data()
    {
        QTest::addColumn<double>("tolerance");
        // Automatic steps are no longer those of 0.1, but fixed ones are.
        QTest::newRow("0.1/substrates") << 2e-5;
        QTest::newRow("0.1/grips") << 2e-6;
        QTest::newRow("0.1/noise") << 2e-7;
        QTest::newRow("0.1/two-mode") << 2e-7;
        QTest::newRow("0.1/method-one") << 2e-7;
        for (const char* name : {"0.2/alloy", "0.2/heat", "0.2/three-dimensions", "0.2/import"})
            QTest::newRow(name) << 2e-7;
    }
    void aProjectGoesOn()
    {
        QFETCH(double, tolerance);
        const QString name = samples + QTest::currentDataTag();
        Json then = parseJson(readFile(name + ".json"));
        Simulation simulation = simulationOf(openSource(name + ".pfcz"));
        VERIFY_LESS(1, std::ssize(simulation.series().samples));
        simulation.runTo(then["time"].number().value());
        std::vector<const char*> keys{"free_energy", "psi0", "r", "strain"};
        if (!name.endsWith("noise")) // whose q(x) 0.1 left out of the stress
            keys.push_back("stress_yy");
        for (const char* key : keys)
            VERIFY_NEAR(quantityNamed({simulation.sample()}, key).value(),
                        then[key].number().value(),
                        std::string(key) == "psi0" ? 10 * tolerance : tolerance);
    }

    void aLessonGoesOnInMidStep()
    {
        const Home home;
        Rig rig;
        rig.window.files().open(samples + "0.1/lesson.pfcz");
        QVERIFY(rig.settle());
        VERIFY_LESS(0, rig.time());
        QVERIFY(!rig.frame().observations->empty());
        const auto says = [&](const QString& text) {
            return std::ranges::any_of(
                rig.window.findChildren<QLabel*>(), [&](const QLabel* label) {
                    return label->isVisible() && label->text().contains(text);
                });
        };
        QVERIFY(says("Let it grow") && !says("It stops at about half"));
        rig.document().setPace(Simulation::forever);
        rig.key(Qt::Key_Space);
        QVERIFY(Rig::until([&] { return says("It stops at about half"); }));
    }

    /// With every compiler, whatever the order in which it works out a call's arguments.
    void aPolycrystalHasTheGrainsThatItAlwaysHad()
    {
        Simulation run({.grid = {128, 96},
                        .model = {.r = -0.25, .psi0 = 0.28},
                        .initial = {Paint{Everywhere{}, PolycrystalFill{.grains = 4}}}});
        run.runTo(20);
        const ExactField psi = run.field();
        VERIFY_NEAR(psi(20, 10), 0.451, 0.01);
        VERIFY_NEAR(psi(70, 50), 0.158, 0.01);
        VERIFY_NEAR(psi(110, 80), 0.361, 0.01);
    }

    void anImportedSceneRunsAsItDid()
    {
        Simulation simulation(openScene(samples + "0.2/import.scene.json"));
        simulation.runTo(30);
        VERIFY_NEAR(
            simulation.sample().freeEnergy,
            parseJson(readFile(samples + "0.2/import.json"))["free_energy"].number().value(), 2e-7);
    }

    void aPictureOpensAsItsScene()
    {
        QCOMPARE(openScene(samples + "0.1/picture.png").about.title, "50 Å²");
    }
};

QTEST_MAIN(ReleasedTest)
#include "released_test.moc"
