#pragma once

#include "core/theory/kernel.h"

#include <cmath>

namespace pfc {

/// f(ψ), by its coefficients from the constant up.
struct Well {
    static constexpr int terms = 9;
    std::array<double, terms> c{};

    int degree() const;
    /// f itself, or its derivative of this order.
    double operator()(double psi, int order = 0) const;
    bool isEven() const;
};

/// The usual model, w = r + (1 − k²)² and f = ψ⁴/4, that is most like a material. The scales of
/// pictures and the thresholds of the analysis are known for the usual model, and carry over by
/// this. If f is a quartic, the two have the same one-mode theory.
struct Equivalent {
    double r = 0;
    // The material's ψ is centre + unit · (the usual model's ψ).
    double centre = 0;
    double unit = 1;
    double q = 1;          ///< the k of the first valley of w
    double lastQ = 1;      ///< that of the last
    double stiffening = 1; ///< its elastic constants over the usual model's, at equal amplitudes

    double density(double psi) const { return (psi - centre) / unit; }
    double psi(double density) const { return centre + unit * density; }
    /// The order of a crystal's amplitude, in the material's own ψ.
    double amplitude() const { return unit * std::sqrt(std::max(-r, 0.02)); }
};

/// A free energy of one field, F = ∫ ½ ψ w(k) ψ + f(ψ), at fixed parameters.
struct Material {
    /// f must have a lowest value, or be of second degree at the most.
    Material(Kernel kernel, const Well& well);
    static Material usual(double r);

    Kernel w;
    Well f;
    /// The k of each minimum of w that is deep enough to make a lattice, in rising order. It is
    /// empty if long waves are by far the cheapest.
    std::vector<double> valleys;
    double lowestW = 0;
    Equivalent equivalent;

    /// The free energy of a uniform ψ, or its derivative of this order.
    double liquid(double psi, int order = 0) const;

private:
    Material() = default;
};

} // namespace pfc
