#include "core/analysis/atoms.h"

#include "core/analysis/fields/fields.h"
#include "core/base/parallel.h"
#include "core/base/vectorised.h"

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

/// Marks the cells of a row that are as high as their four neighbours. It leaves the two ends
/// alone.
PFC_INLINE void markCrests(const float* below, const float* row, const float* above, float sign,
                           int nx, char* __restrict marks)
{
    for (int i = 1; i < nx - 1; ++i)
        marks[i] = static_cast<char>(sign * row[i] >=
                                     std::max(std::max(sign * below[i], sign * above[i]),
                                              std::max(sign * row[i - 1], sign * row[i + 1])));
}

struct Top {
    Point offset; ///< in cells
    double roundness = 1;
};

/// One Newton step to the top of the peak. Absent on a ridge.
std::optional<Top> findTop(const Field& wave, const Box& grid, float sign, int i, int j)
{
    const auto at = [&](int a, int b) { return 1.0 * sign * wave.periodic(i + a, j + b); };
    const Point slope{(at(1, 0) - at(-1, 0)) / 2, (at(0, 1) - at(0, -1)) / 2};
    const double xx = 2 * at(0, 0) - at(1, 0) - at(-1, 0);
    if (grid.dimensions() == 1)
        return xx > 0 ? std::optional(Top{{slope.x / xx, 0}}) : std::nullopt;
    const double yy = 2 * at(0, 0) - at(0, 1) - at(0, -1);
    const double xy = (at(1, -1) + at(-1, 1) - at(1, 1) - at(-1, -1)) / 4;

    const double det = xx * yy - xy * xy;
    const double trace = (1 + grid.shear * grid.shear) * xx * grid.dy / grid.dx -
                         2 * grid.shear * xy + yy * grid.dx / grid.dy;
    const double split = std::sqrt(std::max(trace * trace - 4 * det, 0.0));
    if (trace - split <= flattestAtom * (trace + split))
        return std::nullopt;
    return Top{{std::clamp((yy * slope.x - xy * slope.y) / det, -1.0, 1.0),
                std::clamp((xx * slope.y - xy * slope.x) / det, -1.0, 1.0)},
               (trace - split) / (trace + split)};
}

double wrapped(double cell, int cells)
{
    const double inside = cell - cells * std::floor(cell / cells);
    return inside < cells ? inside : 0;
}

} // namespace

std::vector<Atom> findAtoms(const Field& wave, const Field& envelope, const Box& box, double sign,
                            const Solid& solid)
{
    const Box grid = gridOf(wave, box);
    const auto s = static_cast<float>(sign);
    std::vector<std::vector<Atom>> rows(grid.ny);
    const auto searchRow = [&](int j) {
        const float* row = wave.row(j);
        const float* below = wave.row(wrap(j - 1, grid.ny));
        const float* above = wave.row(wrap(j + 1, grid.ny));
        // Few cells are above their four neighbours, so those are marked first, in one fast pass.
        std::vector<char> marks(grid.nx, 1);
        vectorised<markCrests>(below, row, above, s, grid.nx, marks.data());
        for (auto mark = marks.begin(); (mark = std::find(mark, marks.end(), 1)) != marks.end();
             ++mark) {
            const int i = static_cast<int>(mark - marks.begin());
            const float height = s * row[i];
            if (height < 0.01F || !isPeak(wave, s, i, j))
                continue;
            const std::optional<Top> top = findTop(wave, grid, s, i, j);
            if (!top)
                continue;
            const Point position = grid.position(wrapped(i + top->offset.x, grid.nx),
                                                 wrapped(j + top->offset.y, grid.ny));
            // An atom of a perfect crystal stands 2.4 envelopes high, and a crest of a stripe 1.4.
            if (solid.holdsAtom(position) && height > 0.7 * valueAt(envelope, box, position))
                rows[j].push_back({position, static_cast<float>(top->roundness)});
        }
    };
    parallelFor(grid.ny, searchRow, 16);

    std::vector<Atom> atoms;
    for (const std::vector<Atom>& row : rows)
        atoms.insert(atoms.end(), row.begin(), row.end());
    return atoms;
}

} // namespace pfc
