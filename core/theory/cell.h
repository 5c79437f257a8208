#pragma once

#include "core/theory/material.h"
#include "core/theory/pattern.h"

// A perfect crystal of any material, with all its harmonics.
namespace pfc {

/// A pattern at its least free energy, by its amplitudes and its lattice constant.
struct UnitCell {
    const Pattern* pattern = nullptr;
    double psi0 = 0;
    double f = 0;     ///< free energy per volume
    double mu = 0;    ///< df/dψ₀
    double dMass = 0; ///< d²f/dψ₀²
    double q = 1;     ///< the k of its first waves
    double qz = 1;    ///< the same along z, in a pattern whose height is free
    /// The third moment of ψ − ψ₀. It is positive if the sharp extremes of ψ are maxima.
    double skew = 0;
    std::vector<double> amplitudes; ///< of the pattern's stars

    /// False if its atoms are so sharp that the waves which are left out would count.
    bool isConverged() const;
};

/// Starts from first waves with k = q, and from maxima of ψ at the sites if `sign` is 1 or minima
/// if it is −1. None if that melts or becomes another pattern. It takes about a millisecond.
std::optional<UnitCell> relaxCell(const Material& material, const Pattern& pattern, double psi0,
                                  double q, double sign);
/// The same from a cell at a density or in a material nearby, which is faster.
std::optional<UnitCell> relaxCell(const Material& material, const UnitCell& near, double psi0);

/// amplitude · cos(k · x)
struct Harmonic {
    Point k;
    double amplitude = 0;
};
/// The waves that add up to ψ − ψ₀, in units in which the first have k = 1.
std::vector<Harmonic> harmonicsOf(const UnitCell& cell);

/// At fixed ψ₀, with the amplitudes free. Those that the pattern's dimensions lack are 0.
struct Moduli {
    double c11 = 0;
    double c12 = 0;
    double c44 = 0;

    /// The slope of stress over strain under uniaxial stress, in a plane.
    double youngsModulus() const { return c11 - c12 * c12 / c11; }
};
/// It takes a few milliseconds in a plane, and some tens in three dimensions.
Moduli moduliOf(const Material& material, const UnitCell& cell);

/// The three slowest decay rates, in rising order and divided by Q², of a disturbance with wave
/// number Q along x. For small Q in a plane, they are the diffusion constants of mass and of the
/// two displacements. Takes some tens of milliseconds.
std::array<double, 3> blochRates(const Material& material, const UnitCell& cell, double waveNumber);

} // namespace pfc
