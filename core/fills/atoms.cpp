#include "core/fills/atoms.h"

#include "core/base/job.h"
#include "core/painting/brush.h"

namespace pfc {
namespace {

// An atom is a narrow Gaussian less a wide one of the same mass, so that it adds none.
constexpr double narrowAtom = 1.6;
constexpr double wideAtom = 4;

void describeAtoms(const PropertyTable<AtomsFill>& table)
{
    table.add(&AtomsFill::points, "points", "Where the atoms lie", upTo(limits::points));
}

void paintAtoms(Brush& brush, const AtomsFill& fill)
{
    const Canvas& canvas = brush.canvas;
    const Box box = canvas.box.scaled(canvas.model.waveNumber());
    const auto bell = [](double r2, double width) { return std::exp(-r2 / (2 * width * width)); };
    const int columns =
        std::min(static_cast<int>(4 * wideAtom * (1 + std::abs(box.shear)) / box.dx), 200);
    const int rows = std::min(static_cast<int>(box.within({0, 4 * wideAtom / box.dy}).y), 200);
    ExactField sum(box.nx, box.ny);
    for (const Point atom : fill.points) {
        checkCancelled();
        const Point at = canvas.grid.cell(canvas.grid.nearestImage(atom));
        for (int j = static_cast<int>(at.y) - rows; j <= static_cast<int>(at.y) + rows; ++j)
            for (int i = static_cast<int>(at.x) - columns; i <= static_cast<int>(at.x) + columns;
                 ++i) {
                const Point offset = box.position(i - at.x, j - at.y);
                const double r2 = dot(offset, offset);
                sum(wrap(i, box.nx), wrap(j, box.ny)) +=
                    bell(r2, narrowAtom) -
                    narrowAtom * narrowAtom / (wideAtom * wideAtom) * bell(r2, wideAtom);
            }
    }
    // A triangular lattice of them then has the waves of one-mode theory.
    const double wave =
        2 * std::numbers::pi * narrowAtom * narrowAtom *
        (std::exp(-narrowAtom * narrowAtom / 2) - std::exp(-wideAtom * wideAtom / 2));
    const double area = 8 * std::numbers::pi * std::numbers::pi / std::numbers::sqrt3;
    const double amplitude = std::abs(brush.crystalOf(*Named<Lattice>("triangular")).amplitude);
    const double height =
        habitOf(canvas.model, canvas.grid).atomSign() * amplitude * area / (4 * wave);
    brush.blend(
        {}, brush.valuesOf([&](const CoveredCell& cell) { return height * sum(cell.i, cell.j); }));
}

double workOfAtoms(const AtomsFill& fill, double cells, const Box& grid)
{
    const auto across = [](double spacing) { return 2 * std::min(4 * wideAtom / spacing, 200.0); };
    return cells + across(grid.dx) * across(grid.dy) * static_cast<double>(fill.points.size());
}

const Registration<FillKind> atomsFill(fillKind<AtomsFill>({
    .rank = 21,
    .describe = describeAtoms,
    .paint = paintAtoms,
    .traits = [](const AtomsFill&, const Box&) { return FillTraits{.worksIn = notInSpace}; },
    .work = workOfAtoms,
    .remap =
        [](AtomsFill& fill, const Remapping& change) {
            for (Point& atom : fill.points) // they keep their distances
                atom = atom + change.offset;
        },
}));

} // namespace
} // namespace pfc
