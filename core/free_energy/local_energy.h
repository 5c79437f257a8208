#pragma once

#include "core/theory/material.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

namespace pfc {

inline constexpr int mostFields = 4;
/// Of f: the fields, and then the filtered ones.
inline constexpr int mostArguments = 6;

/// A run of cells, with the values of each argument of f. ψ may also have the
/// stiffness and the pull of local terms.
template <class Real>
struct Cells {
    std::array<const Real*, mostArguments> arguments{};
    int count = 0;
    const float* stiffness = nullptr;
    const float* pull = nullptr;
};

/// Sums over cells. The curvature is ∂²f/∂u², which the solver's shift has to match.
struct LocalSums {
    double energy = 0;
    double curvature = 0;
    double curvatureSquared = 0;
    double largestCurvature = 0; ///< with the pinning's

    void add(const LocalSums& more)
    {
        energy += more.energy;
        curvature += more.curvature;
        curvatureSquared += more.curvatureSquared;
        largestCurvature = std::max(largestCurvature, more.largestCurvature);
    }
};

/// The local part f of a free energy: a polynomial in the fields at one point, written with + − *
/// and square(). Forces and curvatures are derived from its terms.
class LocalEnergy {
public:
    struct Term {
        double factor;
        std::array<std::uint8_t, mostArguments> powers;
    };

    LocalEnergy() = default;
    explicit LocalEnergy(const Well& well);
    static LocalEnergy argument(int index);

    /// None unless it is a polynomial in the first argument alone, of a degree that a Well holds.
    std::optional<Well> well() const;

    friend LocalEnergy operator+(LocalEnergy a, const LocalEnergy& b);
    friend LocalEnergy operator*(const LocalEnergy& a, const LocalEnergy& b);
    friend LocalEnergy operator*(double factor, LocalEnergy a);
    friend LocalEnergy operator-(const LocalEnergy& a, const LocalEnergy& b) { return a + -1 * b; }
    friend LocalEnergy square(const LocalEnergy& a) { return a * a; }

    bool dependsOn(int argument) const
    {
        return std::ranges::any_of(terms(), [=](const Term& term) {
            return term.factor != 0 && term.powers[argument] > 0;
        });
    }

    std::span<const Term> terms() const { return std::span(terms_).first(count_); }

    /// force = ∂f/∂u for one argument u, with the pinning's if that is ψ. It may overwrite the
    /// cells. `energy`, if given, gets f. The energy is whole only for ψ.
    LocalSums apply(int argument, const Cells<float>& cells, float* force,
                    float* energy = nullptr) const;
    LocalSums apply(int argument, const Cells<double>& cells, double* force) const;

private:
    void add(const Term& term);

    // Only the first count_ are set, since a step makes several of these and may not allocate.
    std::array<Term, 48> terms_;
    std::size_t count_ = 0;
};

} // namespace pfc
