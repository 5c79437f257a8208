#include "core/fills/substrate.h"

#include "core/painting/brush.h"

namespace pfc {
namespace {

void describeSubstrate(const PropertyTable<SubstrateFill>& table)
{
    table.add(&SubstrateFill::kind, "kind",
              "A pinned lattice, or a material that prefers another wave number");
    table.add(&SubstrateFill::misfit, "misfit", "Its lattice constant is a / (1 + misfit)",
              {-0.5, 1});
    table.add(&SubstrateFill::angle, "angle", "Degrees, anticlockwise", angleRange);
    table.add(&SubstrateFill::origin, "origin", originHelp);
    table.add(&SubstrateFill::density, "density", densityHelp, densityRange);
    table.add(&SubstrateFill::strength, "strength", "How hard it pins", strengthRange);
}

void paintSubstrate(Brush& brush, const SubstrateFill& fill)
{
    Canvas& canvas = brush.canvas;
    Crystal crystal = brush.crystalOf(brush.lattice(), fill.density);
    const double own = crystal.spacing;
    const double width = canvas.box.width();
    double& spacing = crystal.spacing;
    spacing /= 1 + fill.misfit;
    if (fill.angle == 0 && crystal.lattice->repeats())
        spacing = width / std::max(1.0, std::round(width / spacing));
    const std::vector<double> values =
        brush.about(fill.origin, LatticePattern(crystal, Turn::within(canvas.grid, fill.angle)));
    const double density = brush.blend(fill.density, values);

    Fixtures& fixtures = canvas.fixtures;
    fixtures.clear(brush.cells);
    if (fill.kind == SubstrateKind::Pinned) {
        brush.restrain(fixtures.terms.pinning, 2 * fill.strength,
                       [&](std::size_t k) { return density + values[k]; });
    } else {
        const double q = own / spacing;
        if (!fixtures.terms.waveNumber.shift)
            fixtures.terms.waveNumber.liquid = density;
        brush.spread(fixtures.terms.waveNumber.shift, q * q - 1);
    }
    brush.spread(fixtures.masks.substrate, 1);
}

const Registration<FillKind> substrateFill(fillKind<SubstrateFill>({
    .rank = 6,
    .describe = describeSubstrate,
    .paint = paintSubstrate,
    .traits =
        [](const SubstrateFill& fill, const Box&) {
            const bool soft = fill.kind != SubstrateKind::Pinned;
            return FillTraits{.worksIn = {.needsUsualKernel = soft},
                              .limitedBy = soft ? "kind " + inQuotes(nameOf(fill.kind)) : "",
                              .isFixture = true};
        },
    .lift = [](SubstrateFill& fill,
               const Slice& slice) { fill.origin = slice.toBox(fill.origin.value_or(Point{})); },
}));

} // namespace
} // namespace pfc
