#include "core/theory/one_mode.h"

#include <cmath>

namespace pfc::one_mode {

std::optional<double> amplitude(double r, double psi0)
{
    const double discriminant = -15 * r - 36 * psi0 * psi0;
    if (discriminant < 0)
        return std::nullopt;
    return 0.8 * (psi0 + (psi0 < 0 ? -1 : 1) * std::sqrt(discriminant) / 3);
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

std::optional<double> shearModulus(double r, double psi0)
{
    const std::optional<double> a = amplitude(r, psi0);
    if (!a)
        return std::nullopt;
    return 3.0 / 16 * *a * *a;
}

} // namespace pfc::one_mode
