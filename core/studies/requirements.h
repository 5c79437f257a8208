#pragma once

#include "core/scene/scene.h"
#include "core/theory/coexistence.h"
#include "core/theory/usual_crystals.h"

#include <string>

// What studies ask of a scene. Each throws InputError, which says what would do instead.
namespace pfc {

/// The conserved triangular model, below the critical point. Returns its converged tie line.
TieLine requireCoexistence(const Model& model, const Box& grid = {});

/// The triangular crystal, or in three dimensions bcc.
std::optional<RelaxedCrystal> crystalIn(const Box& grid, double r, double psi0);
std::optional<TieLine> meltingIn(const Box& grid, double r, bool converged);
/// Below this r, another crystal coexists with the liquid.
double coldestCoexistence(const Box& grid);
/// The same, at a density where the crystal can stand on its own.
RelaxedCrystal requireCrystal(const Model& model, const Box& grid = {});
/// |ψ₀| between the bounds, for the reason given.
void requireDensity(const Model& model, double lowest, double highest, const std::string& reason);
/// A box at least this wide and high, on a grid that resolves the lattice.
void requireRoom(const Box& grid, double width, double height);

/// The sign of ψ₀, which the densities of theory take.
inline double densitySign(const Model& model)
{
    return model.side();
}

} // namespace pfc
