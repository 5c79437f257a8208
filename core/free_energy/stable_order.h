#pragma once

#include "core/crystal/lattice.h"
#include "core/theory/equilibrium.h"
#include "core/theory/usual_crystals.h"

// Which of the known lattices a material takes.
namespace pfc {

/// A way to order, with what it is called. One with no pattern stands for the liquid.
struct Order {
    Candidate candidate;
    const Lattice* lattice = nullptr; ///< null for hcp, which cannot be painted
    std::string_view name = "liquid";
    Words title;
    double spacing = 0; ///< the lattice constant, if its first waves have k = 1
    int colour = 0;

    bool operator==(const Order& other) const
    {
        return name == other.name && candidate.valley == other.candidate.valley &&
               candidate.sign == other.candidate.sign;
    }
};
using Orders = std::vector<Order>;

/// Every lattice that fits into so many dimensions, or else only that one, in each valley of w and
/// either way up.
Orders ordersOf(const Material& material, int dimensions, const Lattice* only = nullptr);
std::vector<Candidate> candidatesOf(const Orders& orders);

/// All that theory says of a material at one density.
struct Verdict {
    Order order; ///< the crystal of least free energy, even if the liquid has less
    std::optional<RelaxedCrystal> crystal;
    std::vector<Harmonic> harmonics;
    /// Why the pattern in a run may be none that the program knows, or the numbers inexact.
    std::vector<std::string> doubts;
};
/// It takes some tens of milliseconds.
Verdict verdictOn(const Material& material, double psi0, int dimensions,
                  const Lattice* only = nullptr);

} // namespace pfc
