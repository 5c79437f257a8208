#include "core/editing/builders.h"
#include "core/fills/polycrystal.h"
#include "core/scenarios/griffith.h"
#include "core/scenarios/scenario.h"
#include "core/scene/properties.h"

namespace pfc {
namespace {

const Scenario::Question grainSizeQuestion{
    "grain-size", words("Grain diameter (atoms are 7.3 apart)"), 0, {15, 1e4}};
const Scenario::Question misorientationQuestion{
    "misorientation", words("Largest misorientation, °"), 30, {1, 30}};

Scenario::Question usually(Scenario::Question question, double value)
{
    question.usual = value;
    return question;
}

Scene ofGrains(Scene scene, double diameter, double misorientation)
{
    const double count = scene.grid.area() / (std::numbers::pi * diameter * diameter / 4);
    scene.initial = {
        Paint{Everywhere{}, PolycrystalFill{.grains = static_cast<int>(std::clamp<double>(
                                                std::round(count), 1, limits::shapes)),
                                            .spread = misorientation < 30 ? misorientation : 60}}};
    return scene;
}

Scene grainGrowth(Scene base, std::span<const double> answers)
{
    Scene scene = ofGrains(std::move(base), answers[0], answers[1]);
    scene.about = {.title = phrase("Grain growth"), .duration = 8000};
    scene.view = {
        .view = "orientation", .plot = "orientation-length", .pace = 400, .tool = "follow"};
    return scene;
}

Scene tensileTest(Scene base, std::span<const double> answers)
{

    const double strain = answers[2] / 100;
    const double pulling = std::max(std::abs(strain) / answers[3], 1.0);
    Scene scene = annealedFirst(ofGrains(std::move(base), answers[0], answers[1]));
    scene.events.push_back({annealingTime, RampStrain{strain, pulling}});
    scene.events.push_back({annealingTime + pulling, Pause{}});
    scene.about = {.title = phrase("Tensile test"), .duration = annealingTime + pulling};
    scene.view = {.dislocations = true, .pace = scene.about.duration / 10, .tool = "notch"};
    return scene;
}

Scene creepTest(Scene base, std::span<const double> answers)
{
    Scene scene = annealedFirst(ofGrains(std::move(base), answers[0], answers[1]));
    scene.events.push_back({annealingTime, HoldStress{answers[2]}});
    scene.about = {.title = phrase("Creep"), .duration = 8000};
    scene.view = {.plot = "strain", .dislocations = true, .pace = 800, .tool = "follow"};
    return scene;
}

Scene notchedCrystal(Scene base, std::span<const double> answers)
{
    Scene scene = singleCrystal(std::move(base), 0, answers[1] / 100);
    scene.loading = {LoadingMode::Y, answers[2]};
    scene.events = {{0, notchAcross(scene, answers[0])}};
    scene.about = {.title = phrase("Crack"), .duration = 8000};
    scene.view = {
        .plot = answers[2] > 0 ? "stress-strain" : "crack-length", .pace = 800, .tool = "notch"};
    return scene;
}

std::string crackForecast(const Scene& scene, std::span<const double> answers)
{
    const std::optional<Griffith> griffith = Griffith::of(scene.model);
    if (!griffith)
        return {};
    const std::optional<double> critical = griffith->criticalStrain(answers[0]);
    if (!critical)
        return phrase("This notch is too short for Griffith's criterion. Expect it to heal, or to "
                      "need about 8%.");
    const std::string percent = toText(100 * *critical, 2);
    if (answers[2] > 0)
        return phrase(
            "Griffith's critical strain for this notch is %1%. The lattice traps a crack, so it "
            "starts later than that. The faster the pull, the later it starts.",
            {percent});
    return answers[1] > 100 * *critical
               ? phrase("Griffith's critical strain for this notch is %1%. The lattice traps a "
                        "crack, so it "
                        "may need a third more.",
                        {percent})
               : phrase(
                     "Griffith's critical strain for this notch is %1%, so it is unlikely to run. "
                     "Stretch it more, or make the notch longer.",
                     {percent});
}

const Registration<Scenario> grainGrowthScenario({
    .name = "grain-growth",
    .rank = 0,
    .title = words("Grain growth"),
    .base = {.grid = {768, 512}, .model = {.r = -0.25, .psi0 = 0.28}},
    .questions = {usually(grainSizeQuestion, 55), misorientationQuestion},
    .build = grainGrowth,
});

const Registration<Scenario> tensileScenario({
    .name = "tensile-test",
    .rank = 1,
    .title = words("Tensile test"),
    .base = {.grid = {384, 256}, .model = {.r = -0.3, .psi0 = 0.312}},
    .questions = {usually(grainSizeQuestion, 110),
                  misorientationQuestion,
                  {"strain", words("Strain to reach, %"), 8, {-40, 50}},
                  {"rate", words("Strain rate"), 2.4e-5, {1e-9, 1e-2}}},
    .build = tensileTest,
});

const Registration<Scenario> crackScenario({
    .name = "crack",
    .rank = 2,
    .title = words("Crack"),
    .base = {.grid = {448, 256, 1.05, 1.05}, .model = {.r = -1, .psi0 = 0.49}},
    .questions = {{"notch", words("Notch length (atoms are 7.3 apart)"), 80, {10, 1e5}},
                  {"strain", words("Strain across it, %"), 10, {0, 20}},
                  {"rate", words("Strain rate"), 0, {0, 1e-2}}},
    .build = notchedCrystal,
    .forecast = crackForecast,
});

const Registration<Scenario> creepScenario({
    .name = "creep",
    .rank = 3,
    .title = words("Creep"),
    .base = {.grid = {384, 256}, .model = {.r = -0.3, .psi0 = 0.312}},
    .questions = {usually(grainSizeQuestion, 110),
                  misorientationQuestion,
                  {"stress", words("Stress to hold"), 5e-4, heldStressRange}},
    .build = creepTest,
});

} // namespace
} // namespace pfc
