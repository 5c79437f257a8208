#pragma once

#include "core/base/parallel.h"
#include "core/grid/box.h"

#include <array>
#include <vector>

namespace pfc {

/// A part of the free energy that differs from place to place. Its fields lie on the scene's grid,
/// and a null one counts as zero. With the stiffness a, the pull b and the wave shift s:
///
///     heat      f = ½ a ψ²                       a is what the heat adds to r
///     pinning   f = ½ a (ψ − b/a)²               it draws ψ towards b/a
///     q(x)      f = s u ((1 + s/2) u + ∇²ψ)      s = q² − 1, and u = ψ − liquid
///
/// The last turns ½ ((1 + ∇²) u)² into ½ ((q² + ∇²) u)². Measuring ψ from the liquid's density
/// keeps q from shifting the liquid's chemical potential.
struct LocalTerm {
    SharedField stiffness;
    SharedField pull;
    SharedField shift;
    double liquid = 0;

    // Heat may slide through the box.
    Point velocity;     ///< in cells per unit of time
    double since = 0;   ///< the fields are as they lay when Medium::clock read this
    bool torch = false; ///< the next torch puts it out

    explicit operator bool() const { return stiffness || shift; }
    bool changesR() const { return stiffness && !pull; }
    bool moves() const { return velocity != Point{}; }
    bool operator==(const LocalTerm&) const = default;

    template <class Real>
    static Real shiftEnergy(Real s, Real u, Real laplacian)
    {
        return s * u * ((1 + s / 2) * u + laplacian);
    }
    template <class Real>
    static Real shiftForce(Real s, Real u, Real laplacian)
    {
        return s * ((2 + s) * u + laplacian);
    }

    /// f in one cell, from ψ and ∇²ψ there.
    template <class Real>
    Real energy(std::size_t cell, Real psi, Real laplacian) const
    {
        if (shift)
            return shiftEnergy<Real>(shift->values()[cell], psi - static_cast<Real>(liquid),
                                     laplacian);
        const Real a = stiffness->values()[cell];
        const Real excess = force(cell, psi, laplacian);
        return !pull ? excess * psi / 2 : a > 1e-9F ? excess * excess / (2 * a) : 0;
    }
    /// ∂f/∂ψ.
    template <class Real>
    Real force(std::size_t cell, Real psi, Real laplacian) const
    {
        if (shift)
            return shiftForce<Real>(shift->values()[cell], psi - static_cast<Real>(liquid),
                                    laplacian);
        return stiffness->values()[cell] * psi - (pull ? pull->values()[cell] : 0);
    }
    /// ∂f/∂(∇²ψ), for a term with a shift. Only this part of a term feels the strain of the box.
    template <class Real>
    Real laplacianFactor(std::size_t cell, Real psi) const
    {
        return shift->values()[cell] * (psi - static_cast<Real>(liquid));
    }

    /// Adds δF/δψ = ∂f/∂ψ + ∇² ∂f/∂(∇²ψ) to μ. laplacian(in, out) applies the caller's own ∇². A
    /// term with a shift needs two fields of scratch space on the grid of ψ.
    template <class Real, class Laplacian>
    void addPotential(const GridArray<Real>& psi, const Laplacian& laplacian, GridArray<Real>& mu,
                      GridArray<Real>& scratch, GridArray<Real>& moreScratch) const
    {
        if (stiffness)
            forCells(psi.grid(),
                     [&](std::size_t i) { mu.values()[i] += force<Real>(i, psi.values()[i], 0); });
        if (!shift)
            return;
        laplacian(psi, scratch);
        forCells(psi.grid(), [&](std::size_t i) {
            mu.values()[i] += force(i, psi.values()[i], scratch.values()[i]);
            moreScratch.values()[i] = laplacianFactor(i, psi.values()[i]);
        });
        laplacian(moreScratch, scratch);
        forCells(psi.grid(), [&](std::size_t i) { mu.values()[i] += scratch.values()[i]; });
    }

    /// Adds a row of the stiffness, as it lies at `clock`, to `out`. `scratch` has room for nx + 3
    /// values.
    void addRow(double clock, int row, float* scratch, float* out) const;
};

/// The heat, the pinning and q(x) at one moment. Any of them may be empty.
using RestingTerms = std::array<LocalTerm, 3>;

/// All that has been painted to stay and acts on ψ.
struct LocalTerms {
    LocalTerm pinning;           ///< of substrates, walls and grips
    std::vector<LocalTerm> heat; ///< one for each velocity
    LocalTerm waveNumber;
    /// Reservoirs. This term is no part of the free energy: its force is taken from ∂ψ/∂t.
    LocalTerm source;

    RestingTerms at(double clock) const;
    /// Calls visit(term) for each term of the free energy that is not empty.
    template <class Visit>
    void forEach(const Visit& visit) const
    {
        if (pinning)
            visit(pinning);
        for (const LocalTerm& term : heat)
            visit(term);
        if (waveNumber)
            visit(waveNumber);
    }

    bool operator==(const LocalTerms&) const = default;
};

/// The sum of what the terms add to r when the clock reads this, or null if there are none.
SharedField heatAt(std::span<const LocalTerm> heats, double clock);

} // namespace pfc
