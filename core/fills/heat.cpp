#include "core/painting/brush.h"

namespace pfc {

namespace {

void describeHeat(const PropertyTable<HeatFill>& table)
{
    table.add(&HeatFill::deltaR, "delta_r", "What is added to r: above 0 warms, and below 0 cools",
              {-10, 10});
    table.add(&HeatFill::velocity, "velocity", "How fast it moves through the box");
    table.add(&HeatFill::gradient, "gradient",
              "How much warmer it gets in a unit of length, from the shape's centre");
    table.add(&HeatFill::mode, "mode",
              "Whether it adds to the heat that is there, replaces it, or is a torch, which puts "
              "out the last");
}

void paintHeat(Brush& brush, const HeatFill& fill)
{
    Canvas& canvas = brush.canvas;
    const Box& grid = canvas.grid;
    if (fill.mode == HeatMode::Torch)
        std::erase_if(canvas.fixtures.terms.heat, [](const Heat& heat) { return heat.torch; });
    if (fill.mode == HeatMode::Replace)
        canvas.fixtures.clearHeat(brush.cells, grid, canvas.clock);
    if (fill.deltaR == 0 && fill.gradient == Point{})
        return;
    const Point velocity{fill.velocity.x / grid.dx, grid.ny > 1 ? fill.velocity.y / grid.dy : 0,
                         grid.nz > 1 ? fill.velocity.z / grid.dz : 0};
    Heat& heat =
        canvas.fixtures.heatMoving(velocity, fill.mode == HeatMode::Torch, grid, canvas.clock);
    auto sum = std::make_shared<Field>(*heat.deltaR);
    for (const CoveredCell& cell : brush.cells) {
        const Point offset = grid.nearestImage(grid.at(cell.i, cell.j) - brush.centre);
        float& value = (*sum)(cell.i, cell.j);
        value = static_cast<float>(std::clamp(
            value + cell.weight * (fill.deltaR + dot(fill.gradient, offset)), -10.0, 10.0));
    }
    heat.deltaR = std::move(sum);
}

const Registration<FillKind> heatFill(fillKind<HeatFill>(describeHeat, paintHeat, 10));

} // namespace

} // namespace pfc
