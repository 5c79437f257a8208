#include "core/analysis/atoms.h"

#include "core/analysis/fields.h"
#include "core/base/parallel.h"

#include <algorithm>

namespace pfc {
namespace {

/// A peak whose curvatures differ by more than this is a bump on a ridge.
constexpr double flattestAtom = 0.1;

/// Whether the cell is the highest of 5 × 5. Of equal cells, the first in memory wins.
bool isPeak(const Field& wave, float sign, int i, int j)
{
    const float* centre = &wave(i, j);
    for (int b = -2; b <= 2; ++b) {
        const float* row = wave.row(wrap(j + b, wave.ny()));
        for (int a = -2; a <= 2; ++a) {
            const bool inside = i >= 2 && i + 2 < wave.nx();
            const float* other = row + (inside ? i + a : wrap(i + a, wave.nx()));
            if (sign * *other > sign * *centre || (*other == *centre && other < centre))
                return false;
        }
    }
    return true;
}

/// One Newton step to the top of the peak, in cells. Absent on a ridge.
std::optional<Point> offsetToTop(const Field& wave, const Box& grid, float sign, int i, int j)
{
    const auto at = [&](int a, int b) { return 1.0 * sign * wave.periodic(i + a, j + b); };
    const Point slope{(at(1, 0) - at(-1, 0)) / 2, (at(0, 1) - at(0, -1)) / 2};
    const double xx = 2 * at(0, 0) - at(1, 0) - at(-1, 0);
    if (grid.ny == 1)
        return xx > 0 ? std::optional(Point{slope.x / xx, 0}) : std::nullopt;
    const double yy = 2 * at(0, 0) - at(0, 1) - at(0, -1);
    const double xy = (at(1, -1) + at(-1, 1) - at(1, 1) - at(-1, -1)) / 4;

    // For curvatures in the ratio ρ, det / trace² = ρ / (1 + ρ)².
    const double det = xx * yy - xy * xy;
    const double trace = xx * grid.dy / grid.dx + yy * grid.dx / grid.dy;
    if (det <= trace * trace * flattestAtom / ((1 + flattestAtom) * (1 + flattestAtom)))
        return std::nullopt;
    return Point{std::clamp((yy * slope.x - xy * slope.y) / det, -1.0, 1.0),
                 std::clamp((xx * slope.y - xy * slope.x) / det, -1.0, 1.0)};
}

double wrapped(double cell, int cells)
{
    const double inside = cell - cells * std::floor(cell / cells);
    return inside < cells ? inside : 0;
}

} // namespace

std::vector<Atom> findAtoms(const Field& wave, const Box& box, double sign, const Solid& solid)
{
    const Box grid = gridOf(wave, box);
    const auto s = static_cast<float>(sign);
    std::vector<std::vector<Atom>> rows(grid.ny);
    const auto searchRow = [&](int j) {
        const float* row = wave.row(j);
        const float* below = wave.row(wrap(j - 1, grid.ny));
        const float* above = wave.row(wrap(j + 1, grid.ny));
        for (int i = 0; i < grid.nx; ++i) {
            const float height = s * row[i];
            const float right = row[i + 1 < grid.nx ? i + 1 : 0];
            const float left = row[i > 0 ? i - 1 : grid.nx - 1];
            const float rival = std::max(std::max(s * below[i], s * above[i]),
                                         std::max(std::max(s * left, s * right), 0.01F));
            if (height < rival || !isPeak(wave, s, i, j))
                continue;
            const std::optional<Point> offset = offsetToTop(wave, grid, s, i, j);
            if (!offset)
                continue;
            const Point position =
                grid.position(wrapped(i + offset->x, grid.nx), wrapped(j + offset->y, grid.ny));
            if (solid.holdsAtom(position, height))
                rows[j].push_back({.position = position});
        }
    };
    parallelFor(grid.ny, searchRow, 16);

    std::vector<Atom> atoms;
    for (const std::vector<Atom>& row : rows)
        atoms.insert(atoms.end(), row.begin(), row.end());
    return atoms;
}

} // namespace pfc
