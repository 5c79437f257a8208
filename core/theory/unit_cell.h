#pragma once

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
};

/// None where no such crystal exists. Takes a few milliseconds.
std::optional<RelaxedCrystal> relaxedCrystal(double r, double psi0);

} // namespace pfc
