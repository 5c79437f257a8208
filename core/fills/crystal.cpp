#include "core/fills/crystal.h"

#include "core/painting/brush.h"

namespace pfc {
namespace {

void describeCrystal(const PropertyTable<CrystalFill>& table)
{
    table.add(&CrystalFill::lattice, "lattice",
              "The pattern; if absent, that of a formula or of model.lattice, and else triangular");
    table.add(&CrystalFill::angle, "angle", "Degrees, anticlockwise", angleRange);
    table.add(&CrystalFill::axis, "axis", "What the angle turns about; z if absent");
    table.add(&CrystalFill::origin, "origin", originHelp);
    table.add(&CrystalFill::density, "density", densityHelp, densityRange);
    table.add(&CrystalFill::amplitude, "amplitude", "That of one-mode theory if absent", {-10, 10});
    table.add(&CrystalFill::spacing, "spacing", "The lattice constant; the relaxed one if absent",
              {0.1, 1e4});
    table.add(&CrystalFill::strainX, "strain_x", "Stretches the lattice along x", strainRange);
    table.add(&CrystalFill::strainY, "strain_y", "Stretches the lattice along y", strainRange);
    table.add(&CrystalFill::composition, "composition", compositionHelp, densityRange);
}

const Lattice& latticeFor(const CrystalFill& fill, const Model& model, const Box& grid)
{
    if (fill.lattice)
        return latticeIn(grid, **fill.lattice);
    return model.lattice || !model.builtIn() ? latticeIn(grid, latticeOf(model, grid))
                                             : usualLattice(grid);
}

void paintCrystal(Brush& brush, const CrystalFill& fill)
{
    Canvas& canvas = brush.canvas;
    Model material = canvas.model;
    if (const ParameterKind* mean = material.kind->composition(); mean && fill.composition)
        material.set(*mean, *fill.composition);
    brush.compose(fill.composition);
    Crystal crystal = crystalOf(material, latticeFor(fill, material, canvas.grid),
                                fill.density.value_or(brush.covered()));
    crystal.amplitude =
        std::copysign(fill.amplitude.value_or(crystal.amplitude), crystal.amplitude);
    crystal.spacing = fill.spacing.value_or(crystal.spacing);
    const LatticePattern pattern(
        crystal, Turn::within(canvas.grid, fill.angle, fill.axis.value_or(Point{})));
    brush.blend(fill.density, brush.about(fill.origin, [&](Point p) {
        return pattern({p.x / (1 + fill.strainX), p.y / (1 + fill.strainY), p.z});
    }));
}

FillTraits traitsOf(const CrystalFill& fill, const Box& grid)
{
    // A quarter turn takes the periods of any lattice to the other side of the box.
    const Named<Lattice> lattice = fill.lattice.value_or("triangular");
    const double period = std::min(latticeIn(grid, *lattice).period(), 90.0);
    return {.worksIn = worksIn(*lattice),
            .limitedBy = "lattice " + inQuotes(lattice.name),
            .isCrystal = true,
            .isStretched = fill.strainX > 0 || fill.strainY > 0,
            .mayStartCrack = fill.strainX != 0 || fill.strainY != 0,
            .seamAngle = std::remainder(fill.angle, period)};
}

void fitBoxToCrystal(CrystalFill& fill, const Model& model, Box& grid)
{
    const Lattice& lattice = latticeFor(fill, model, grid);
    const double a = fill.spacing.value_or(latticeSpacing(model, lattice));
    const std::array strains{fill.strainX, fill.strainY, 0.0};
    for (int axis = 0; axis < lattice.dimensions && fill.angle == 0 && lattice.repeats(); ++axis)
        fitPeriods(grid, axis, a * lattice.cell.*axisParts[axis] * (1 + strains[axis]));
}

/// Without an axis, the crystal turns in the plane of the slice.
void liftCrystal(CrystalFill& fill, const Slice& slice)
{
    fill.origin = slice.toBox(fill.origin.value_or(Point{}));
    fill.axis =
        fill.axis.value_or(cross(lifted({1, 0}, slice.normal), lifted({0, 1}, slice.normal)));
}

const Registration<FillKind> crystalFill(fillKind<CrystalFill>({
    .rank = 0,
    .describe = describeCrystal,
    .paint = paintCrystal,
    .traits = traitsOf,
    .fitBox = fitBoxToCrystal,
    .lift = liftCrystal,
}));

} // namespace
} // namespace pfc
