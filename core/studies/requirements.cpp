#include "core/studies/requirements.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/theory/usual_crystals.h"

#include <tuple>

namespace pfc {

std::optional<RelaxedCrystal> crystalIn(const Box& grid, double r, double psi0)
{
    return grid.nz > 1 ? relaxedBcc(r, psi0) : relaxedCrystal(r, psi0);
}

std::optional<TieLine> meltingIn(const Box& grid, double r, bool converged)
{
    if (grid.nz > 1)
        return converged ? convergedBccLiquid(r) : oneModeBccLiquid(r);
    return converged ? convergedTriangularLiquid(r) : oneModeTriangularLiquid(r);
}

double coldestCoexistence(const Box& grid)
{
    return grid.nz > 1 ? -0.55 : -2;
}

TieLine requireCoexistence(const Model& model, const Box& grid)
{
    if (model.kind != "triangular")
        throw InputError(phrase("model.kind: this study needs the triangular model."));
    if (!model.conserved)
        throw InputError(phrase("model.conserved: this study needs conserved mass."));
    const std::optional<TieLine> tie = meltingIn(grid, model.r, true);
    if (!tie || model.r > -0.01 || model.r < -2)
        throw InputError(phrase(
            "model.r: this study needs a crystal, so r must lie between -2 and -0.01, not at %1.",
            {toText(model.r)}));
    return *tie;
}

RelaxedCrystal requireCrystal(const Model& model, const Box& grid)
{
    const TieLine melting = requireCoexistence(model, grid);
    const std::optional<RelaxedCrystal> crystal = crystalIn(grid, model.r, model.psi0);
    // A perfect crystal outlasts its region of the phase diagram, on both sides.
    const double depth = std::sqrt(-model.r);
    const TieLine stripes = grid.nz > 1 ? TieLine{0.48 * depth, 0.55 * depth}
                                        : oneModeStripeTriangular(model.r).value_or(TieLine{});
    if (crystal && crystal->dMass > 0 && std::abs(model.psi0) >= stripes.low)
        return *crystal;
    throw InputError(phrase(
        "model.psi0: there is no stable crystal at %1. At r = %2, take a value between "
        "%3 and %4.",
        {toText(model.psi0), toText(model.r, 4), toText(stripes.high, 3), toText(melting.low, 3)}));
}

void requireDensity(const Model& model, double lowest, double highest, const std::string& reason)
{
    if (std::abs(model.psi0) < lowest || std::abs(model.psi0) > highest)
        throw InputError(
            phrase("model.psi0: %1. At r = %2, take a value between %3 and %4, not %5.",
                   {reason, toText(model.r, 4), toText(lowest, 3), toText(highest, 3),
                    toText(model.psi0)}));
}

void requireRoom(const Box& grid, double width, double height)
{
    constexpr double coarsest = 1.6;
    for (const auto& [axis, cells, spacing, length] :
         {std::tuple{"x", grid.nx, grid.dx, width},
          {"y", grid.ny, grid.dy, height},
          {"z", grid.nz, grid.dz, grid.nz > 1 ? 8 : 0}}) {
        if (spacing > coarsest)
            throw InputError(phrase("grid.d%1: cells wider than %2 do not resolve the lattice.",
                                    {axis, toText(coarsest)}));
        if (cells * spacing < length)
            throw InputError(
                phrase("grid.n%1: this study needs at least %2 cells, not %3.",
                       {axis, toText(std::ceil(length / spacing)), std::to_string(cells)}));
    }
}

} // namespace pfc
