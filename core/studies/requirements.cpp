#include "core/studies/requirements.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"

#include <tuple>

namespace pfc {

TieLine requireCoexistence(const Model& model)
{
    if (model.kind != ModelKind::Triangular)
        throw InputError("model.kind: this study needs the triangular model.");
    if (!model.conserved)
        throw InputError("model.conserved: this study needs conserved mass.");
    const std::optional<TieLine> tie = convergedTriangularLiquid(model.r);
    if (!tie || model.r > -0.01 || model.r < -2)
        throw InputError("model.r: this study needs a crystal, so r must lie between -2 and -0.01, "
                         "not at " +
                         toText(model.r) + ".");
    return *tie;
}

RelaxedCrystal requireCrystal(const Model& model)
{
    const TieLine melting = requireCoexistence(model);
    const std::optional<RelaxedCrystal> crystal = relaxedCrystal(model.r, model.psi0);
    // A perfect crystal outlasts its region of the phase diagram, on both sides.
    const TieLine stripes = oneModeStripeTriangular(model.r).value_or(TieLine{});
    if (crystal && crystal->dMass > 0 && std::abs(model.psi0) >= stripes.low)
        return *crystal;
    throw InputError("model.psi0: there is no stable triangular crystal at " + toText(model.psi0) +
                     ". At r = " + toText(model.r, 4) + ", take a value between " +
                     toText(stripes.high, 3) + " and " + toText(melting.low, 3) + ".");
}

void requireDensity(const Model& model, double lowest, double highest, const std::string& reason)
{
    if (std::abs(model.psi0) < lowest || std::abs(model.psi0) > highest)
        throw InputError("model.psi0: " + reason + ". At r = " + toText(model.r, 4) +
                         ", take a value between " + toText(lowest, 3) + " and " +
                         toText(highest, 3) + ", not " + toText(model.psi0) + ".");
}

void requireRoom(const Box& grid, double width, double height)
{
    constexpr double coarsest = 1.6;
    for (const auto& [axis, cells, spacing, length] :
         {std::tuple{"x", grid.nx, grid.dx, width}, {"y", grid.ny, grid.dy, height}}) {
        if (spacing > coarsest)
            throw InputError(std::string("grid.d") + axis + ": cells wider than " +
                             toText(coarsest) + " do not resolve the lattice.");
        if (cells * spacing < length)
            throw InputError(std::string("grid.n") + axis + ": this study needs at least " +
                             toText(std::ceil(length / spacing)) + " cells, not " +
                             std::to_string(cells) + ".");
    }
}

} // namespace pfc
