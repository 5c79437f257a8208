#include "core/fills/bicrystal.h"

#include "core/base/warnings.h"
#include "core/painting/brush.h"

namespace pfc {
namespace {

// Each grain must repeat along the boundary, in the height of the box. That allows only some
// angles, and at any other the grains turn until they have one of them.
struct BicrystalFit {
    double angle = 0;  ///< between the grains, in degrees
    double height = 0; ///< of the box in which they are not strained
};

/// Calls visit(fit, strain) for each angle whose period is no longer than about the box's height.
template <class Visit>
void forEachBicrystal(const Model& model, const Box& box, const Visit& visit)
{
    // The lattice vector (i, aspect j) a/2, turned onto the y axis, is the height. With sixfold
    // symmetry i + j is even, and otherwise both are.
    const Lattice& lattice = latticeIn(box, latticeOf(model, box));
    const double aspect = lattice.cell.y;
    const double a = latticeSpacing(model, lattice);
    const int stride = lattice.fold == 6 ? 1 : 2;
    for (int j = stride; j <= stride * (2 + box.height() / (0.7 * a)); j += stride) {
        for (int i = j % 2; i <= j; i += 2) {
            const double length = a * std::hypot(i, aspect * j) / 2;
            visit(BicrystalFit{2 * std::atan(i / (aspect * j)) / degree, length},
                  std::abs(std::log(length / box.height())));
        }
    }
}

/// The angle nearest to the wanted one, in a box whose height may change by up to 12%.
BicrystalFit nearestBicrystal(const Model& model, const Box& box, double wanted)
{
    BicrystalFit nearest;
    double least = 1e9;
    forEachBicrystal(model, box, [&](const BicrystalFit& fit, double strain) {
        const double cost =
            std::abs(fit.angle - std::abs(wanted)) + (strain > 0.12 ? 1000 : 3) * strain;
        if (cost < least) {
            least = cost;
            nearest = fit;
        }
    });
    return nearest;
}

/// Warns if the grains do not fit this box, and names the nearest angles that do.
void warnIfBicrystalMisfits(const Model& model, const Box& box, double angle)
{
    constexpr double sameAngle = 0.3;
    constexpr double mostStrain = 0.025;
    const double wanted =
        std::abs(std::remainder(angle, 2 * latticeIn(box, latticeOf(model, box)).period()));
    std::optional<double> below;
    std::optional<double> above;
    forEachBicrystal(model, box, [&](const BicrystalFit& fit, double strain) {
        if (strain < mostStrain && fit.angle <= wanted)
            below = std::max(below.value_or(0), fit.angle);
        else if (strain < mostStrain)
            above = std::min(above.value_or(180), fit.angle);
    });
    if (below > wanted - sameAngle || (above && *above < wanted + sameAngle))
        return;

    std::string text = phrase("Grains that are %1° apart do not fit the height of this box, so "
                              "they will turn to another angle.",
                              {toText(angle, 4)});
    if (below && above)
        text += " " + phrase("The nearest angles that fit are %1° and %2°.",
                             {toText(*below, 4), toText(*above, 4)});
    else if (below || above)
        text += " " +
                phrase("The nearest angle that fits is %1°.", {toText(below ? *below : *above, 4)});
    const BicrystalFit nearest = nearestBicrystal(model, box, wanted);
    warn(text + " " +
         phrase("With grid.dy = %1, grains %2° apart would fit without strain.",
                {toText(nearest.height / box.ny, 6), toText(nearest.angle, 4)}));
}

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
    const Crystal crystal = brush.grain();
    const bool twist = crystal.lattice->cell.z > 0 && fill.boundary == BoundaryKind::Twist;
    const LatticePattern pattern(crystal, {fill.angle * degree / 2, {twist ? 1.0 : 0}});
    // One that is painted into a smaller shape need not repeat round the box.
    if (brush.lattice().cell.y > 0 && brush.cells.size() == canvas.box.cells())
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

void fitBoxToBicrystal(BicrystalFill& fill, const Model& model, Box& grid)
{
    const Lattice& lattice = latticeIn(grid, latticeOf(model, grid));
    if (lattice.cell.y == 0)
        return;
    const BicrystalFit fitted = nearestBicrystal(model, grid, fill.angle);
    fill.angle = std::copysign(fitted.angle, fill.angle);
    grid.dy = fitted.height / grid.ny;
    if (lattice.cell.z == 0)
        return;
    // A twisted cube repeats along z as it does along y.
    const double a = latticeSpacing(model, lattice);
    const bool twist = fill.boundary == BoundaryKind::Twist;
    if (twist)
        fitPeriods(grid, 0, 2 * a);
    fitPeriods(grid, 2, twist ? grid.height() : a * lattice.cell.z);
}

const Registration<FillKind> bicrystalFill(fillKind<BicrystalFill>({
    .rank = 1,
    .describe = describeBicrystal,
    .paint = paintBicrystal,
    .traits = [](const BicrystalFill& fill,
                 const Box&) { return FillTraits{.isCrystal = true, .fittedAngle = fill.angle}; },
    .fitBox = fitBoxToBicrystal,
}));

} // namespace
} // namespace pfc
