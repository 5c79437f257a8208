#pragma once

#include <array>
#include <optional>

namespace pfc {

/// The triangular crystal with all its harmonics, at the lattice constant of least free energy.
struct RelaxedCrystal {
    double f = 0;  ///< free energy per area
    double mu = 0; ///< df/dψ₀
    double a = 0;  ///< lattice constant
    double c11 = 0;
    double c12 = 0;
    double c44 = 0;
    double dMass = 0; ///< d²f/dψ₀², the diffusion constant of vacancies

    /// The slope of stress over strain under uniaxial stress.
    double youngsModulus() const { return c11 - c12 * c12 / c11; }
};

/// None where no such crystal exists. Takes about a millisecond.
std::optional<RelaxedCrystal> relaxedCrystal(double r, double psi0);

/// The three slowest decay rates, in rising order and divided by Q², of a disturbance of that
/// crystal with wave number Q along its rows. For small Q they are the diffusion constants of mass
/// and of the two displacements. Takes some tens of milliseconds.
std::optional<std::array<double, 3>> blochRates(double r, double psi0, double waveNumber = 0.002);

} // namespace pfc
