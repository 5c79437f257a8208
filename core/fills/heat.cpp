#include "core/fills/heat.h"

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
        std::erase_if(canvas.fixtures.terms.heat, [](const LocalTerm& heat) { return heat.torch; });
    if (fill.mode == HeatMode::Replace)
        canvas.fixtures.clearHeat(brush.cells, canvas.clock);
    if (fill.deltaR == 0 && fill.gradient == Point{})
        return;
    const Point velocity = grid.within(
        {fill.velocity.x / grid.dx, fill.velocity.y / grid.dy, fill.velocity.z / grid.dz});
    LocalTerm& heat =
        canvas.fixtures.heatMoving(velocity, fill.mode == HeatMode::Torch, grid, canvas.clock);
    auto sum = std::make_shared<Field>(*heat.stiffness);
    for (const CoveredCell& cell : brush.cells) {
        const Point offset = grid.nearestImage(grid.at(cell.i, cell.j) - brush.centre);
        float& value = (*sum)(cell.i, cell.j);
        value = static_cast<float>(std::clamp(
            value + cell.weight * (fill.deltaR + dot(fill.gradient, offset)), -10.0, 10.0));
    }
    heat.stiffness = std::move(sum);
}

FillTraits traitsOf(const HeatFill& fill, const Box& /*grid*/)
{
    return {.erasesHeat = fill.mode == HeatMode::Replace,
            .heat = {{fill.velocity, fill.mode == HeatMode::Torch,
                      fill.deltaR == 0 && fill.gradient == Point{}}}};
}

/// A gradient whose shape grows with the box spans the same range of r as before.
void keepRangeOfGradient(HeatFill& fill, const Remapping& change)
{
    const Point factor = change.factor;
    if ((change.scalesSizes || change.fillsBox) && factor.y > 0)
        fill.gradient = {fill.gradient.x / factor.x, fill.gradient.y / factor.y,
                         fill.gradient.z / factor.z};
}

void liftHeat(HeatFill& fill, const Slice& slice)
{
    fill.velocity = lifted(fill.velocity, slice.normal);
    fill.gradient = lifted(fill.gradient, slice.normal);
}

const Registration<FillKind> heatFill(fillKind<HeatFill>({
    .rank = 10,
    .describe = describeHeat,
    .paint = paintHeat,
    .traits = traitsOf,
    .remap = keepRangeOfGradient,
    .lift = liftHeat,
}));

} // namespace

} // namespace pfc
