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

/// The cells on either side of an atom that it reaches, along each axis.
std::array<int, 3> reachOfAtom(const Box& box)
{
    const Point cells = box.within({4 * wideAtom * (1 + std::abs(box.shear)) / box.dx,
                                    4 * wideAtom / box.dy, 4 * wideAtom / box.dz});
    const auto limited = [](double count) { return static_cast<int>(std::min(count, 200.0)); };
    return {limited(cells.x), limited(cells.y), limited(cells.z)};
}

/// Adds a Gaussian whose centre is given in cells. It is a product of one factor for each axis.
void addBell(ExactField& sum, const Box& box, Point at, double width, double height)
{
    const auto bell = [=](double x) { return std::exp(-x * x / (2 * width * width)); };
    const auto [columns, rows, layers] = reachOfAtom(box);
    const int first = static_cast<int>(at.x) - columns;
    std::vector<double> line(2 * columns + 1);
    for (int j = static_cast<int>(at.y) - rows; j <= static_cast<int>(at.y) + rows; ++j) {
        for (int n = 0; n < std::ssize(line); ++n)
            line[n] = bell(box.position(first + n - at.x, j - at.y).x);
        for (int k = static_cast<int>(at.z) - layers; k <= static_cast<int>(at.z) + layers; ++k) {
            const double factor = height * bell((j - at.y) * box.dy) * bell((k - at.z) * box.dz);
            double* row = sum.row(wrap(j, box.ny) + box.ny * wrap(k, box.nz));
            for (int n = 0, i = wrap(first, box.nx); n < std::ssize(line);
                 ++n, i = i + 1 < box.nx ? i + 1 : 0)
                row[i] += factor * line[n];
        }
    }
}

void paintAtoms(Brush& brush, const AtomsFill& fill)
{
    const Canvas& canvas = brush.canvas;
    const Box box = canvas.box.scaled(canvas.model.waveNumber());
    // This lattice of them gets the first waves that theory gives it.
    const Lattice& lattice =
        brush.lattice().dimensions == 3 ? brush.lattice() : *Named<Lattice>("triangular");
    const double wave =
        std::pow(2 * std::numbers::pi * narrowAtom * narrowAtom, lattice.dimensions / 2.0) *
        (std::exp(-narrowAtom * narrowAtom / 2) - std::exp(-wideAtom * wideAtom / 2));
    const double height = habitOf(canvas.model, canvas.grid).atomSign() *
                          std::abs(brush.crystalOf(lattice).amplitude) * lattice.weight *
                          lattice.volumePerAtom(lattice.spacing) / (2 * wave);
    ExactField sum(box.size());
    for (const Point atom : fill.points) {
        checkCancelled();
        const Point at = canvas.grid.cell(canvas.grid.nearestImage(atom));
        addBell(sum, box, at, narrowAtom, height);
        addBell(sum, box, at, wideAtom,
                -height * std::pow(narrowAtom / wideAtom, lattice.dimensions));
    }
    brush.blend({}, brush.valuesOf([&](const CoveredCell& cell) { return sum(cell.i, cell.j); }));
}

double workOfAtoms(const AtomsFill& fill, double cells, const Box& grid)
{
    const auto [columns, rows, layers] = reachOfAtom(grid);
    // A further layer takes no more exponentials, only sums.
    return cells +
           4.0 * columns * rows * (1 + 0.2 * layers) * static_cast<double>(fill.points.size());
}

const Registration<FillKind> atomsFill(fillKind<AtomsFill>({
    .rank = 21,
    .describe = describeAtoms,
    .paint = paintAtoms,
    .work = workOfAtoms,
    .remap =
        [](AtomsFill& fill, const Remapping& change) {
            for (Point& atom : fill.points) // they keep their distances
                atom = atom + change.offset;
        },
}));

} // namespace
} // namespace pfc
