#include "core/painting/brush.h"

namespace pfc {
namespace {

void describeCrystal(const PropertyTable<CrystalFill>& table)
{
    table.add(&CrystalFill::lattice, "lattice", "The pattern");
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

void paintCrystal(Brush& brush, const CrystalFill& fill)
{
    Canvas& canvas = brush.canvas;
    const Lattice lattice = latticeIn(canvas.grid, fill.lattice);
    const double amplitude = fill.amplitude ? std::abs(*fill.amplitude) * canvas.model.atomSign()
                                            : brush.amplitudeOf(lattice, fill.density);
    Model material = canvas.model;
    if (const ParameterKind* mean = material.kind->composition(); mean && fill.composition)
        material.set(*mean, *fill.composition);
    brush.compose(fill.composition);
    const double spacing = fill.spacing ? *fill.spacing : latticeSpacing(material, lattice);
    const LatticePattern pattern(lattice, spacing, amplitude, brush.inRadians(fill.angle),
                                 canvas.grid.nz > 1 ? fill.axis.value_or(Point{}) : Point{});
    brush.blend(fill.density, brush.about(fill.origin, [&](Point p) {
        return pattern({p.x / (1 + fill.strainX), p.y / (1 + fill.strainY), p.z});
    }));
}

const Registration<FillKind> crystalFill(fillKind<CrystalFill>(describeCrystal, paintCrystal, 0));

} // namespace
} // namespace pfc
