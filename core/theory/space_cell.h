#pragma once

#include "core/theory/unit_cell.h"

#include <optional>
#include <vector>

// The ordered phases of three dimensions, with all their harmonics.

namespace pfc {

enum class Structure { Stripes, Rods, Bcc, Hcp, Fcc };

struct RelaxedStructure {
    double f = 0;
    double mu = 0;
    double a = 0; ///< the edge of the cube, or the distance within a layer
    std::vector<double> amplitudes;
};

/// For ψ₀ ≥ 0, at the lattice constants of least free energy. None where it melts. A neighbour's
/// answer makes it faster.
std::optional<RelaxedStructure> relaxedStructure(Structure structure, double r, double psi0,
                                                 const std::optional<RelaxedStructure>& near = {});

/// Takes some milliseconds.
std::optional<RelaxedCrystal> relaxedBcc(double r, double psi0);

} // namespace pfc
