#include "core/fills/grain_map.h"

#include "core/painting/brush.h"

#include <utility>

namespace pfc {
namespace {

/// For each cell, its offset from a point of its own region. It is counted within the region, so
/// that a grain across an edge of the box is one lattice.
GridArray<std::array<int, 2>> offsetsInRegions(const Field& labels)
{
    const int nx = labels.nx();
    const int ny = labels.ny();
    GridArray<std::array<int, 2>> offsets(nx, ny);
    GridArray<char> seen(nx, ny);
    std::vector<std::array<int, 2>> front;
    for (int j = 0; j < ny; ++j) {
        for (int i = 0; i < nx; ++i) {
            front.assign(std::exchange(seen(i, j), 1) ? 0 : 1, {0, 0});
            for (std::size_t next = 0; next < front.size(); ++next) {
                const auto [x, y] = front[next];
                for (const std::array to :
                     {std::array{x + 1, y}, {x - 1, y}, {x, y + 1}, {x, y - 1}}) {
                    const int column = wrap(i + to[0], nx);
                    const int row = wrap(j + to[1], ny);
                    if (labels(column, row) != labels(i, j) || std::exchange(seen(column, row), 1))
                        continue;
                    offsets(column, row) = to;
                    front.push_back(to);
                }
            }
        }
    }
    return offsets;
}

void describeGrainMap(const PropertyTable<GrainMapFill>& table)
{
    constexpr Range side{1, coordinateRange.highest};
    table.add(&GrainMapFill::angles, "angles", "Degrees, anticlockwise; below 0 is liquid",
              angleRange);
    table.add(&GrainMapFill::width, "width", "The map repeats after this; the box's if absent",
              side);
    table.add(&GrainMapFill::height, "height", "The map repeats after this; the box's if absent",
              side);
    table.add(&GrainMapFill::gap, "gap", "The width of the liquid left at each boundary", {0, 50});
}

void paintGrainMap(Brush& brush, const GrainMapFill& fill)
{
    if (!fill.angles.values)
        return;
    const Canvas& canvas = brush.canvas;
    const Box& grid = canvas.grid;
    Field angles(grid.nx, grid.ny);
    for (int j = 0; j < grid.ny; ++j)
        for (int i = 0; i < grid.nx; ++i)
            angles(i, j) =
                fill.angles.at((i + 0.5) * grid.dx / fill.width.value_or(grid.width()),
                               (j + 0.5) * grid.dy / fill.height.value_or(grid.height()));
    const Field distance = distanceToChange(angles, fill.gap / 2 + 3, grid);
    const auto offsets = offsetsInRegions(angles);
    const LatticePattern pattern(brush.crystalOf(brush.lattice()));
    brush.blend({}, brush.valuesOf([&](const CoveredCell& cell) {
        const auto [i, j] = offsets(cell.i, cell.j);
        const double angle = angles(cell.i, cell.j);
        return angle < 0
                   ? 0
                   : pattern(rotated(canvas.box.position(i, j), -Turn::within(grid, angle).angle)) *
                         outsideGap(distance(cell.i, cell.j), fill.gap);
    }));
}

/// The map is stretched with the box, or repeats in it if the grains are to keep their size.
void remapGrainMap(GrainMapFill& fill, const Remapping& change)
{
    if (change.more != 1) {
        fill.width = fill.width.value_or(change.from.width());
        fill.height = fill.height.value_or(change.from.height());
    } else if (change.scalesSizes && fill.width && fill.height) {
        *fill.width *= change.factor.x;
        *fill.height *= change.factor.y;
    }
}

const Registration<FillKind> grainMapFill(fillKind<GrainMapFill>({
    .rank = 20,
    .describe = describeGrainMap,
    .paint = paintGrainMap,
    .traits = [](const GrainMapFill&,
                 const Box&) { return FillTraits{.worksIn = notInSpace, .isCrystal = true}; },
    .remap = remapGrainMap,
}));

} // namespace
} // namespace pfc
