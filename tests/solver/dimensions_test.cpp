// The solver on grids of one, two and three dimensions, and on each instruction set.
#include "core/fills/substrate.h"
#include "core/grid/fourier.h"
#include "core/solver/solver.h"
#include "tests/support/checks.h"
#include "tests/support/fields.h"
#include "tests/support/growth_family.h"

#include <hwy/targets.h>
#include <rapidcheck.h>

using namespace pfc;
using namespace pfc::testing;

namespace {

template <class Value>
ExactField sampled(const Box& box, const Value& value)
{
    ExactField field(box.size());
    for (int row = 0; row < field.rows(); ++row) {
        const int layer = row / box.ny;
        for (int i = 0; i < box.nx; ++i)
            field(i, row) = value(i * box.dx, row % box.ny * box.dy, layer * box.dz);
    }
    return field;
}

std::unique_ptr<Solver> solved(const Medium& medium, const ExactField& start, double time,
                               const SolverSettings& settings = {})
{
    std::unique_ptr<Solver> solver = makeSolver(settings, medium, 1);
    solver->start({"psi", start}, medium, {});
    while (time > 1e-9)
        if (const double dt = std::min(solver->proposedStep(), time); solver->tryStep(dt, medium))
            time -= dt;
    return solver;
}

} // namespace

class DimensionsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    void aSmallWaveGrowsAtTheLinearRateInAnyDirection()
    {
        QVERIFY(rc::check([] {
            const auto side = rc::gen::element(1, 9, 16, 21, 32);
            const Box box{*side, *side, 0.7, 0.8, 0, *side, 0.6};
            const auto waveNumber = [](int cells, double length) {
                return 2 * std::numbers::pi / length * *rc::gen::inRange(-cells / 9, cells / 9 + 1);
            };
            const double kx = waveNumber(box.nx, box.width());
            const double ky = waveNumber(box.ny, box.height());
            const double kz = waveNumber(box.nz, box.depth());
            const double k2 = kx * kx + ky * ky + kz * kz;
            RC_PRE(k2 > 0);
            const auto wave = [&](double amplitude) {
                return sampled(box, [=](double x, double y, double z) {
                    return 0.2 + amplitude * std::cos(kx * x + ky * y + kz * z + 1);
                });
            };
            const double rate = -k2 * (-0.25 + (1 - k2) * (1 - k2) + 3 * 0.2 * 0.2);
            const ExactField end = solved({box, {.psi0 = 0.2}}, wave(1e-3), 2)->field(0);
            RC_ASSERT(distance(end, wave(1e-3 * std::exp(2 * rate))) <
                      0.004 * distance(wave(1e-3), wave(0)));
        }));
    }

    void bccHasItsConvergedEnergyAndStiffness()
    {
        // From a spectral minimisation of one cell at r = −0.25 and ψ₀ = 0.3.
        constexpr double a = 8.9418;
        const auto relaxed = [](double strainZ) {
            const Box box{24, 12, a / 12, a / 12, 0, 36, a / 12 * std::exp(strainZ)};
            const ExactField start = sampled(box, [=](double x, double y, double z) {
                const double q = 2 * std::numbers::pi / a;
                const std::array c{std::cos(q * x), std::cos(q * y),
                                   std::cos(q * z / std::exp(strainZ))};
                return 0.3 - 0.3 * (c[0] * c[1] + c[1] * c[2] + c[2] * c[0]);
            });
            return solved({box, {.psi0 = 0.3}}, start, 300)->observe();
        };
        VERIFY_NEAR(relaxed(0).energy, 0.0343731, 1e-6);
        const Observables longer = relaxed(2e-3);
        const Observables shorter = relaxed(-2e-3);
        VERIFY_NEAR((longer.stressZZ - shorter.stressZZ) / 4e-3, 0.0396, 4e-4);
        VERIFY_NEAR((longer.stressXX - shorter.stressXX) / 4e-3, 0.0227, 3e-4);
    }

    void aNoisyLiquidHasItsVarianceInThreeDimensions()
    {
        const Medium medium{{32, 24, 0.8, 0.8, 0, 40, 0.8},
                            {.r = -0.1, .psi0 = 0.35, .noise = 1e-4}};
        const ExactField flat(GridSize{32, 24, 40}, 0.35);
        // ∫ S(k) d³k / (2π)³ up to the cut-off
        double theory = 0;
        for (int n = 0; n < 200; ++n) {
            const double k = (n + 0.5) / 100;
            theory += 1e-4 / (medium.model.w()(k * k) + 3 * 0.35 * 0.35) * k * k / 100 /
                      (2 * std::numbers::pi * std::numbers::pi);
        }
        const double variance = std::pow(distance(solved(medium, flat, 60)->field(0), flat), 2) /
                                static_cast<double>(flat.size());
        VERIFY_NEAR(variance / theory, 1, 0.12);
    }

    void resamplingKeepsASmoothField()
    {
        const auto smooth = [](GridSize size) {
            const double turn = 2 * std::numbers::pi;
            return sampled(
                {size.nx, size.ny, turn / size.nx, turn / size.ny, 0, size.nz, turn / size.nz},
                [](double x, double y, double z) {
                    return std::sin(x - 2 * y + 3 * z) + std::cos(z);
                });
        };
        const GridSize from{10, 7, 12};
        const GridSize to{5, 16, 9};
        VERIFY_LESS(distance(ExactField(resampled(Field(smooth(from)), to)), smooth(to)), 1e-4);
    }

    void everyInstructionSetGivesTheSameRun()
    {
        const GrowthCase growth(3, 96);
        Scene scene = growth.scene();
        scene.model.noise = 1e-5;
        scene.initial = {Paint{Disc{{20, 20}}, SubstrateFill{}}};
        for (const Precision precision : {Precision::Single, Precision::Double}) {
            scene.solver = {.dt = 0.2, .precision = precision};
            ExactField widest;
            for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
                hwy::SetSupportedTargetsForTest(target);
                Simulation simulation(scene, growth.tile);
                simulation.runTo(10);
                widest = widest.empty() ? simulation.field() : widest;
                VERIFY_LESS(errorOf(simulation.field(), widest, growth.tile), 1e-4);
            }
            hwy::SetSupportedTargetsForTest(0);
        }
    }
};

QTEST_GUILESS_MAIN(DimensionsTest)
#include "dimensions_test.moc"
