#include "core/model/bicrystal_fit.h"
#include "core/painting/brush.h"

namespace pfc {
namespace {

void describeBicrystal(const PropertyTable<BicrystalFill>& table)
{
    table.add(&BicrystalFill::angle, "angle", "Between the two grains, in degrees", angleRange);
    table.add(&BicrystalFill::gap, "gap", "The width of the liquid left at each boundary",
              lengthRange);
    table.add(&BicrystalFill::boundary, "boundary", "A tilt about z, or a twist about x");
}

void paintBicrystal(Brush& brush, const BicrystalFill& fill)
{
    Canvas& canvas = brush.canvas;
    const Lattice lattice = canvas.lattice();
    const bool twist = lattice == Lattice::Bcc && fill.boundary == BoundaryKind::Twist;
    const LatticePattern pattern(lattice, latticeSpacing(canvas.model, lattice),
                                 brush.amplitudeOf(lattice, {}), fill.angle * degree / 2,
                                 {twist ? 1.0 : 0});
    // One that is painted into a smaller shape need not repeat round the box.
    if (canvas.box.dimensions() > 1 && brush.cells.size() == canvas.box.cells())
        warnIfBicrystalMisfits(canvas.model, canvas.box, fill.angle);
    const double half = canvas.box.width() / 2;
    brush.blend({}, brush.about(Point{canvas.grid.width() / 2, canvas.grid.height() / 2,
                                      canvas.grid.depth() / 2},
                                [&](Point p) {
                                    const double x = std::abs(p.x);
                                    return pattern({x, twist && p.x < 0 ? -p.y : p.y, p.z}) *
                                           outsideGap(std::min(x, half - x), fill.gap);
                                }));
}

const Registration<FillKind> bicrystalFill(fillKind<BicrystalFill>(describeBicrystal,
                                                                   paintBicrystal, 1));

} // namespace
} // namespace pfc
