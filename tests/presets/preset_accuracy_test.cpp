// Every preset that has no noise, against small steps in double precision on the whole grid.
#include "core/fills/noise.h"
#include "core/io/scenes/presets.h"
#include "tests/support/checks.h"
#include "tests/support/growth_family.h"

using namespace pfc;
using namespace pfc::testing;

namespace {

bool isNoisy(const Command& command)
{
    const auto* paint = std::get_if<Paint>(&command);
    const auto* scatter = std::get_if<ScatterSeeds>(&command);
    return (paint && paint->fill.as<NoiseFill>()) || (scatter && scatter->kind == SeedKind::Noise);
}

/// The whole story, unless round-off decides what happens before its end.
double spanOf(const Preset& preset)
{
    // A symmetric notch must choose a side, and a grain must vanish before or after its neighbour.
    // The quasicrystal's symmetric start is unstable: round-off breaks it, however small the step.
    const std::map<QString, double> chaoticAfter{{"crack", 1500},
                                                 {"graphene-crack", 500},
                                                 {"quasicrystal", 100},
                                                 {"grain-growth", 2000},
                                                 {"bcc-tensile-test", 600}};
    const auto found = chaoticAfter.find(preset.name);
    return found != chaoticAfter.end()   ? found->second
           : preset.scene.lesson.empty() ? preset.scene.about.duration
                                         : 500;
}

} // namespace

class PresetAccuracyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void staysWithinOnePercent_data()
    {
        QTest::addColumn<Scene>("scene");
        QTest::addColumn<double>("span");
        for (const Preset& preset : builtInPresets()) {
            const Scene& scene = preset.scene;
            if (scene.model.noise == 0 && scene.solver.method == Method::Spectral &&
                !scene.initial.empty() && std::ranges::none_of(scene.initial, isNoisy) &&
                std::ranges::none_of(scene.events, isNoisy, &Event::command))
                QTest::newRow(qPrintable(preset.name)) << scene << spanOf(preset);
        }
    }
    void staysWithinOnePercent()
    {
        QFETCH(Scene, scene);
        QFETCH(double, span);
        Simulation simulation(scene);
        const ExactField start = simulation.field();
        scene.solver = {.precision = Precision::Double, .tolerance = 0.1, .maxDt = 2};
        Simulation exact(scene);
        double worst = 0;
        for (const double share : {0.2, 0.45, 1.0}) {
            simulation.runTo(share * span);
            exact.runTo(share * span);
            worst = std::max(worst, errorOf(simulation.field(), exact.field(), start));
        }
        qInfo("error %.2f%%", 100 * worst);
        VERIFY_LESS(worst, 0.01);
    }
};

QTEST_GUILESS_MAIN(PresetAccuracyTest)
#include "preset_accuracy_test.moc"
