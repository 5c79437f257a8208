#pragma once

#include "core/fills/crystal.h"
#include "core/free_energy/crystal_theory.h"
#include "core/free_energy/formula/typed_energy.h"
#include "tests/support/growth_family.h"

namespace pfc::testing {

inline Model typed(const std::string& w, const std::string& f, double r, double psi0,
                   const std::map<std::string, double>& parameters = {})
{
    Formula formula{.w = w, .f = f};
    for (const auto& [name, value] : parameters)
        formula.parameters.push_back(name);
    Model model{.kind = formulaKind(formula), .r = r, .psi0 = psi0};
    for (const auto& [name, value] : parameters)
        model.set(*model.find(name), value);
    return model;
}

inline constexpr const char* usualW = "r + (1 - k^2)^2";
inline constexpr const char* idealGas = "-psi^3/6 + psi^4/12";

inline Model graphene()
{
    return typed(usualW, "0.8748*psi^3/3 + psi^4/4", -0.15, 0);
}
inline Model onePeak()
{
    return typed("r + 1 - exp(-(k - 1)^2/(2*0.2^2))", idealGas, 0, 0.05);
}
inline Model twoPeaks()
{
    return typed("r + 1 - max(exp(-(k - 1)^2/(2*s^2)), h*exp(-(k - sqrt(2))^2/(2*s^2)))", idealGas,
                 0, 0.05, {{"s", 0.16}, {"h", 1}});
}

/// One of a family of random formulas: kernels of one or two Gaussian peaks or polynomial valleys,
/// at any wavelength, with a cubic or a sixth power in f. Two seeds grow in a liquid near its
/// spinodal, as in GrowthCase.
struct FormulaCase {
    Scene scene;
    double duration = 0;

    explicit FormulaCase(unsigned seed, int side = 96)
    {
        std::mt19937 random(seed);
        const auto between = [&](double low, double high) {
            return std::lerp(low, high, static_cast<double>(random()) / 0x1p32);
        };
        constexpr std::array kernels{
            "r + c*(1 - (k/q)^2)^2", "r + 1 - exp(-(k/q - 1)^2/(2*s^2))",
            "r + 1 - max(exp(-(k/q - 1)^2/(2*s^2)), h*exp(-(k/q - p)^2/(2*s^2)))",
            "r + c*(1 - (k/q)^2)^2*((1 - h) + (p^2 - (k/q)^2)^2)", "r + c*4*(k/q - 1)^2"};
        const double q = std::exp(between(-0.5, 0.5));
        Model model =
            typed(kernels.at(seed % kernels.size()), "a*psi^3/3 + b*psi^4/4 + d*psi^6/6", 0, 0,
                  {{"q", q},
                   {"c", between(0.5, 3)},
                   {"s", between(0.15, 0.28)},
                   {"h", between(0.8, 1)},
                   {"p", between(1.35, 1.8)},
                   {"a", between(-0.9, 0.9)},
                   {"b", between(0.33, 1.5)},
                   {"d", std::max(between(-0.5, 0.3), 0.0)}});
        const double depth = std::exp(between(std::log(0.12), std::log(0.4)));
        model.r -= model.equivalent().r + depth;
        const double sign = between(-1, 1) < 0 ? -1 : 1;
        model.psi0 = model.equivalent().psi(sign * std::sqrt(depth / 3) * between(0.98, 1.04));
        duration = 30 / (depth * q * q);
        scene = {.grid = Box{side, side}.scaled(0.75 / q).withSize({side, side}), .model = model};
        for (int disc = 0; disc < 2; ++disc) {
            const Point centre{between(0, scene.grid.width()), between(0, scene.grid.height())};
            scene.initial.emplace_back(
                Paint{Disc{centre, 10 / q}, CrystalFill{.angle = between(0, 360)}, 3 / q});
        }
    }

    /// The relative error at the default settings, and the steps that they took.
    std::pair<double, double> error() const
    {
        Simulation simulation(scene);
        const ExactField start = simulation.field();
        simulation.runTo(duration);
        Scene fine = scene;
        fine.solver = {.precision = Precision::Double, .tolerance = 0.02, .maxDt = duration / 1000};
        Simulation exact(fine);
        exact.runTo(duration);
        return {errorOf(simulation.field(), exact.field(), start), simulation.sample().steps};
    }
};

} // namespace pfc::testing
