// A model whose fields are coupled through a filter, as the lattice of an alloy is to its solute.
#include "core/analysis/fields/fields.h"
#include "core/editing/builders.h"
#include "core/free_energy/model_kind.h"
#include "tests/support/checks.h"
#include "tests/support/fields.h"

using namespace pfc;
using namespace pfc::testing;

namespace {

constexpr double eta = 0.2;
constexpr double solute = 0.15;

double filterAt(double k2)
{
    return 2 * k2 * (k2 - 1) / (1 + k2 * k2);
}

// F = ∫ ½ ψ (r + (1 + ∇²)²) ψ + ¼ ψ⁴ + 2η c ψ Vψ + ½ c (1 − ∇²) c
const Registration<ModelKind> misfit({
    .name = "misfit",
    .title = words("Misfit"),
    .fields = {{"psi", [](const Model& model,
                          const Polynomial& k2) { return model.r + (1 - k2) * (1 - k2); }},
               {"c", [](const Model&, const Polynomial& k2) { return 1 + k2; },
                [](const Model&) { return 3.0; }, [](const Model&) { return solute; }}},
    .filters = {{0, [](const Model&,
                       const Polynomial& k2) { return 2 * k2 * (k2 - 1) / (1 + k2 * k2); }}},
    .local = derive<3>([](const Model&) {
        return [](auto psi, auto c, auto filtered) {
            return 0.25 * square(square(psi)) + 2 * eta * c * psi * filtered;
        };
    }),
});

} // namespace

class FilterTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void smallWavesGrowAtTheLinearRate()
    {
        Scene scene = liquid(96, 80, -0.3, 0.25);
        scene.model.kind = "misfit";
        Simulation simulation(scene, wave(scene, 10, 4, 1e-4));
        // d/dt (ψ, c) = −k² M H (ψ, c), of which one mode is left after a while.
        const double k2 = dot(scene.grid.waveVector(10, 4), scene.grid.waveVector(10, 4));
        const double v = filterAt(k2);
        const double a = -k2 * (scene.model.w()(k2) + 3 * 0.25 * 0.25 + 4 * eta * solute * v);
        const double b = -k2 * 2 * eta * 0.25 * v;
        const double d = -3 * k2 * (1 + k2);
        simulation.runTo(10);
        const double early = coefficient(simulation.field(), 10, 4).real();
        simulation.runTo(30);
        VERIFY_NEAR(std::log(coefficient(simulation.field(), 10, 4).real() / early) / 20,
                    (a + d) / 2 + std::sqrt((a - d) * (a - d) / 4 + 3 * b * b), 3e-4);
    }

    void theStressIsTheSlopeOfTheEnergyThatTheViewShows()
    {
        Scene scene = singleCrystal(liquid(64, 48));
        scene.model.kind = "misfit";
        scene.solver = {.precision = Precision::Double, .tolerance = 0.3};
        const auto relaxed = [&](double strain) {
            Scene stretched = scene;
            stretched.events = {{0, SetLoadingMode{LoadingMode::Biaxial}},
                                {0, RampStrain{std::expm1(strain), 10}}};
            Simulation simulation(stretched);
            simulation.runTo(400);
            return simulation.snapshot();
        };
        const SnapshotPtr rest = relaxed(0);
        const double slope =
            (relaxed(1e-3)->sample.freeEnergy - relaxed(-1e-3)->sample.freeEnergy) / 2e-3;
        VERIFY_LESS(slope, -0.003); // the solute wants a larger lattice
        VERIFY_NEAR(rest->sample.stressXX + rest->sample.stressYY, slope, 2e-5);
        VERIFY_NEAR(mean(energyField(*rest)), rest->sample.freeEnergy, 1e-5);
        const Field mu = chemicalPotentialField(*rest);
        VERIFY_LESS(std::ranges::max(mu.values()) - std::ranges::min(mu.values()), 1e-3);
    }
};

QTEST_GUILESS_MAIN(FilterTest)
#include "filter_test.moc"
