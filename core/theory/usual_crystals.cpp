#include "core/theory/usual_crystals.h"

#include "core/theory/one_mode.h"

namespace pfc {
namespace {

const Pattern& patternOf(Structure structure)
{
    switch (structure) {
    case Structure::Stripes:
        return *pfc::patternOf(stripeWaves());
    case Structure::Rods:
        return *pfc::patternOf(triangularWaves());
    case Structure::Bcc:
        return *pfc::patternOf(bccWaves());
    case Structure::Fcc:
        return *pfc::patternOf(fccWaves());
    case Structure::Hcp:
        break;
    }
    return hcpPattern();
}

/// `spacing` is its lattice constant if its first waves have k = 1.
std::optional<RelaxedCrystal> withModuli(Structure structure, double spacing, double r, double psi0)
{
    const std::optional<UnitCell> cell = relaxedStructure(structure, r, psi0);
    if (!cell)
        return std::nullopt;
    return RelaxedCrystal{moduliOf(Material::usual(r), *cell), cell->f, cell->mu, spacing / cell->q,
                          cell->dMass};
}

} // namespace

std::optional<UnitCell> relaxedStructure(Structure structure, double r, double psi0,
                                         const std::optional<UnitCell>& near)
{
    // The bound is generous: no crystal is left at two thirds of this density.
    if (!(psi0 * psi0 < -1.5 * r))
        return std::nullopt;
    if (near)
        return relaxCell(Material::usual(r), *near, psi0);
    // The first two rings of fcc lie on either side of k = 1.
    return relaxCell(Material::usual(r), patternOf(structure), psi0,
                     structure == Structure::Fcc ? 0.946 : 1, psi0 < 0 ? 1 : -1);
}

std::optional<RelaxedCrystal> relaxedCrystal(double r, double psi0)
{
    return withModuli(Structure::Rods, one_mode::latticeConstant, r, psi0);
}

std::optional<RelaxedCrystal> relaxedBcc(double r, double psi0)
{
    return withModuli(Structure::Bcc, one_mode::bccEdge, r, psi0);
}

std::optional<std::array<double, 3>> blochRates(double r, double psi0)
{
    const std::optional<UnitCell> cell = relaxedStructure(Structure::Rods, r, psi0);
    return cell ? std::optional(blochRates(Material::usual(r), *cell, 0.002)) : std::nullopt;
}

} // namespace pfc
