#include "core/fills/reservoir.h"

#include "core/painting/brush.h"

namespace pfc {
namespace {

void describeReservoir(const PropertyTable<ReservoirFill>& table)
{
    table.add(&ReservoirFill::density, "density", densityHelp, densityRange);
    table.add(&ReservoirFill::rate, "rate", "How fast it restores its density", strengthRange);
    table.add(&ReservoirFill::follow, "follow",
              "Keeps its middle this far above the solid; it stays if absent", lengthRange);
}

void paintReservoir(Brush& brush, const ReservoirFill& fill)
{
    Canvas& canvas = brush.canvas;
    const double density = fill.density.value_or(brush.covered());
    Fixtures& fixtures = canvas.fixtures;
    brush.restrain(fixtures.terms.source, fill.rate, [=](std::size_t) { return density; });
    brush.spread(fixtures.masks.reservoir, 1);
    const double height = canvas.grid.height();
    fixtures.follow = fill.follow.value_or(0);
    fixtures.reservoirY =
        std::clamp(brush.centre.y - height * std::floor(brush.centre.y / height), 0.0, height);
}

const Registration<FillKind> reservoirFill(fillKind<ReservoirFill>({
    .rank = 8,
    .describe = describeReservoir,
    .paint = paintReservoir,
    .traits =
        [](const ReservoirFill& fill, const Box&) {
            return FillTraits{.worksIn = fill.follow ? notInSpace : WorksIn{},
                              .limitedBy = "\"follow\"",
                              .isFixture = true};
        },
}));

} // namespace
} // namespace pfc
