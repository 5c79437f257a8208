#pragma once

#include "core/theory/cell.h"

// The ordered phases of the usual model, with all their harmonics. Each is absent where it melts.
namespace pfc {

enum class Structure { Stripes, Rods, Bcc, Hcp, Fcc };

/// A neighbour's answer makes it faster. Rods are the triangular lattice.
std::optional<UnitCell> relaxedStructure(Structure structure, double r, double psi0,
                                         const std::optional<UnitCell>& near = {});

struct RelaxedCrystal : Moduli {
    double f = 0;     ///< free energy per volume
    double mu = 0;    ///< df/dψ₀
    double a = 0;     ///< lattice constant
    double dMass = 0; ///< d²f/dψ₀², the diffusion constant of vacancies
};

/// The triangular crystal. It takes a few milliseconds.
std::optional<RelaxedCrystal> relaxedCrystal(double r, double psi0);
/// It takes some tens.
std::optional<RelaxedCrystal> relaxedBcc(double r, double psi0);

/// Those of the triangular crystal, for a long wave along its rows.
std::optional<std::array<double, 3>> blochRates(double r, double psi0);

} // namespace pfc
