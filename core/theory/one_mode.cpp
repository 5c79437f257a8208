#include "core/theory/one_mode.h"

#include <algorithm>
#include <cmath>

namespace pfc::one_mode {

std::optional<double> amplitude(double r, double psi0)
{
    const double discriminant = -15 * r - 36 * psi0 * psi0;
    if (discriminant < 0)
        return std::nullopt;
    return 0.8 * (psi0 + (psi0 < 0 ? -1 : 1) * std::sqrt(discriminant) / 3);
}

double densestCrystal(double r)
{
    return 0.57 * std::sqrt(std::max(-r, 0.0));
}

double seedAmplitude(double r, double density)
{
    return r < -0.005 ? amplitude(r, std::min(std::abs(density), densestCrystal(r))).value_or(0)
                      : 0.45;
}

double liquidEnergy(double r, double psi0)
{
    const double p2 = psi0 * psi0;
    return (1 + r) * p2 / 2 + p2 * p2 / 4;
}

std::optional<double> stripeEnergy(double r, double psi0)
{
    const double p2 = psi0 * psi0;
    if (r + 3 * p2 > 0)
        return std::nullopt;
    return -r * r / 6 + (1 - r) * p2 / 2 - 5 * p2 * p2 / 4;
}

std::optional<double> triangularEnergy(double r, double psi0)
{
    const std::optional<double> found = amplitude(r, psi0);
    if (!found)
        return std::nullopt;
    const double a = *found;
    return liquidEnergy(r, psi0) +
           a * a * (3.0 / 16 * (r + 3 * psi0 * psi0 - psi0 * a) + 45.0 / 512 * a * a);
}

double liquidPotential(double r, double psi0)
{
    return psi0 * (1 + r + psi0 * psi0);
}

std::optional<double> stripePotential(double r, double psi0)
{
    if (r + 3 * psi0 * psi0 > 0)
        return std::nullopt;
    return psi0 * (1 - r - 5 * psi0 * psi0);
}

std::optional<double> triangularPotential(double r, double psi0)
{
    const std::optional<double> a = amplitude(r, psi0);
    if (!a)
        return std::nullopt;
    return liquidPotential(r, psi0) + 3.0 / 16 * *a * *a * (6 * psi0 - *a);
}

std::optional<double> massDiffusion(double r, double psi0)
{
    const std::optional<double> a = amplitude(r, psi0);
    if (!a)
        return std::nullopt;
    // The amplitude follows the density, which takes f_Aψ² / f_AA off the frozen value.
    const double mixed = 9.0 / 16 * *a * (4 * psi0 - *a);
    const double stiffness = 9.0 / 64 * *a * (5 * *a - 4 * psi0);
    if (stiffness <= 0)
        return std::nullopt;
    return *frozenDiffusion(r, psi0) - mixed * mixed / stiffness;
}

std::optional<double> frozenDiffusion(double r, double psi0)
{
    const std::optional<double> a = amplitude(r, psi0);
    if (!a)
        return std::nullopt;
    return 1 + r + 3 * psi0 * psi0 + 9.0 / 8 * *a * *a;
}

std::optional<double> stripeAmplitude(double r, double psi0)
{
    const double depth = -(r + 3 * psi0 * psi0);
    if (depth < 0)
        return std::nullopt;
    return std::sqrt(4 * depth / 3);
}

std::optional<double> stripeModulus(double r, double psi0)
{
    const std::optional<double> a = stripeAmplitude(r, psi0);
    if (!a)
        return std::nullopt;
    return 2 * *a * *a;
}

std::optional<double> bccAmplitude(double r, double psi0)
{
    const double discriminant = -5 * r - 11 * psi0 * psi0;
    if (discriminant < 0)
        return std::nullopt;
    return 4.0 / 15 * (2 * psi0 + (psi0 < 0 ? -1 : 1) * std::sqrt(discriminant));
}

std::optional<double> bccEnergy(double r, double psi0)
{
    const std::optional<double> a = bccAmplitude(r, psi0);
    if (!a)
        return std::nullopt;
    return liquidEnergy(r, psi0) +
           *a * *a * (3.0 / 8 * (r + 3 * psi0 * psi0) - 0.75 * psi0 * *a + 135.0 / 256 * *a * *a);
}

std::optional<double> bccPotential(double r, double psi0)
{
    const std::optional<double> a = bccAmplitude(r, psi0);
    if (!a)
        return std::nullopt;
    return liquidPotential(r, psi0) + 0.75 * *a * *a * (3 * psi0 - *a);
}

std::optional<double> shearModulus(double r, double psi0)
{
    const std::optional<double> a = amplitude(r, psi0);
    if (!a)
        return std::nullopt;
    return 3.0 / 16 * *a * *a;
}

} // namespace pfc::one_mode
