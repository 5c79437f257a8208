#pragma once

#include <numbers>
#include <optional>

// Closed forms for a field with one ring of wave vectors. Energies and moduli are even in ψ₀.
namespace pfc::one_mode {

inline constexpr double latticeConstant = 4 * std::numbers::pi * std::numbers::inv_sqrt3;

/// A in ψ = ψ₀ + A T(x, y), with the sign of ψ₀. None where no such crystal exists.
std::optional<double> amplitude(double r, double psi0);

/// A crystal in a denser liquid sheds mass until it has about this |ψ₀|.
double densestCrystal(double r);
/// |A| for a triangular seed in a liquid of this density. Where no crystal can exist, it is still
/// that of a healthy one.
double seedAmplitude(double r, double density);

double liquidEnergy(double r, double psi0);
std::optional<double> stripeEnergy(double r, double psi0);
std::optional<double> triangularEnergy(double r, double psi0);

// The chemical potentials μ = df/dψ₀, which are odd in ψ₀.
double liquidPotential(double r, double psi0);
std::optional<double> stripePotential(double r, double psi0);
std::optional<double> triangularPotential(double r, double psi0);

/// d²f/dψ₀² of the triangular crystal: the diffusion constant of vacancies.
std::optional<double> massDiffusion(double r, double psi0);
/// The paper's estimate of that constant, 1 + r + 3ψ₀² + 9A²/8, which holds the amplitude fixed.
std::optional<double> frozenDiffusion(double r, double psi0);

/// A in ψ = ψ₀ + A cos x: stripes, or the periodic phase of the 1D model.
std::optional<double> stripeAmplitude(double r, double psi0);
/// K in σ = K ε, across the stripes.
std::optional<double> stripeModulus(double r, double psi0);

/// C44 = C12 = C11 / 3 of the triangular crystal.
std::optional<double> shearModulus(double r, double psi0);

// The bcc crystal ψ = ψ₀ − A (cos qx cos qy + cos qy cos qz + cos qz cos qx), with q = 1/√2. It has
// C11 / 2 = C12 = C44 = A² / 4.
inline constexpr double bccEdge = 2 * std::numbers::pi * std::numbers::sqrt2;
std::optional<double> bccAmplitude(double r, double psi0);
std::optional<double> bccEnergy(double r, double psi0);
std::optional<double> bccPotential(double r, double psi0);

} // namespace pfc::one_mode
