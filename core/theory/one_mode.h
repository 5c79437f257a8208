#pragma once

#include <numbers>
#include <optional>

// Closed forms for a field with one ring of wave vectors. All are even in ψ₀, except the amplitude.
namespace pfc::one_mode {

inline constexpr double latticeConstant = 4 * std::numbers::pi * std::numbers::inv_sqrt3;

/// A in ψ = ψ₀ + A T(x, y), with the sign of ψ₀. None where no such crystal exists.
std::optional<double> amplitude(double r, double psi0);

double liquidEnergy(double r, double psi0);
std::optional<double> stripeEnergy(double r, double psi0);
std::optional<double> triangularEnergy(double r, double psi0);

/// C44 = C12 = C11 / 3 of the triangular crystal.
std::optional<double> shearModulus(double r, double psi0);

} // namespace pfc::one_mode
