#include "core/base/parallel.h"
#include "core/free_energy/crystal_theory.h"
#include "core/free_energy/model_kind.h"
#include "core/painting/canvas.h"
#include "core/painting/interpolation.h"

#include <algorithm>
#include <complex>

namespace pfc {
namespace {

/// The direction, in radians, of one of the close-packed rows around a point.
double rowDirection(const Canvas& canvas, Point at)
{
    const Habit habit = habitOf(canvas.model, canvas.grid);
    const double q = habit.q;
    const Coverage window = cover(Disc{at, 12 / q}, 4 / q, canvas.grid);
    const Point centre = canvas.deformed(at);
    const int turn = 360 / habit.lattice->fold;
    const auto strength = [&](double angle) {
        double total = 0;
        for (int wave = 90; wave < 270; wave += turn) {
            const Point k = rotated({q, 0}, angle + wave * degree);
            std::complex<double> sum;
            for (const CoveredCell& cell : window) {
                const Point p =
                    canvas.box.nearestImage(canvas.box.position(cell.i, cell.j) - centre);
                sum += cell.weight * (canvas.psi(cell) - canvas.model.psi0) *
                       std::polar(1.0, dot(k, p));
            }
            total += std::norm(sum);
        }
        return total;
    };
    std::vector<double> strengths(turn);
    parallelFor(turn, [&](int angle) { strengths[angle] = strength(angle * degree); });
    return static_cast<double>(std::ranges::max_element(strengths) - strengths.begin()) * degree;
}

} // namespace

void edit(Canvas& canvas, const RemoveAtom& removal)
{
    const Habit habit = habitOf(canvas.model, canvas.grid);
    const Lattice& lattice = grainLattice(canvas.grid, *habit.lattice);
    const double a = lattice.atomDiameter * latticeSpacing(canvas.model, lattice);
    const auto height = [&](const CoveredCell& cell) {
        return habit.atomSign() * canvas.psi(cell);
    };
    // No point of a triangular lattice is farther than 0.58 a from an atom. The small slope makes
    // the nearer of two atoms win.
    const Coverage near = cover(Disc{removal.at, 0.6 * a}, 0, canvas.grid);
    if (near.empty())
        return;
    const CoveredCell atom = std::ranges::max(near, {}, [&](const CoveredCell& cell) {
        return height(cell) -
               0.03 * norm(canvas.grid.nearestImage(canvas.grid.at(cell.i, cell.j) - removal.at));
    });
    const CoveredCell gap = std::ranges::min(near, {}, height);
    const double between = canvas.psi(gap);
    for (const CoveredCell& cell :
         cover(Disc{canvas.grid.at(atom.i, atom.j), 0.45 * a}, 0.5, canvas.grid))
        canvas.psi(cell) += cell.weight * (between - canvas.psi(cell));
}

void edit(Canvas& canvas, const InsertDislocations& pair)
{
    const Box& box = canvas.box;
    const Point middle = canvas.deformed(0.5 * (pair.from + pair.to));
    const Point half = canvas.deformed(pair.to) - middle;
    const double rows = rowDirection(canvas, 0.5 * (pair.from + pair.to));
    const Lattice& lattice = latticeOf(canvas.model, canvas.grid);
    const double turn = lattice.period() * degree;
    const double turns = std::round((std::atan2(half.y, half.x) - rows) / turn);
    const Point burgers = rotated({latticeSpacing(canvas.model, lattice), 0}, rows + turns * turn);

    // Volterra's cut: u = b · (the angle that the line subtends) / 2π. It is faded out towards the
    // far edges of the box, where the periodic images would meet with a step.
    const double before = mean(canvas.psi());
    ExactField moved(box.nx, box.ny);
    parallelFor(box.ny, [&](int j) {
        for (int i = 0; i < box.nx; ++i) {
            const Point p = box.nearestImage(box.position(i, j) - middle);
            const Point toFirst = p + half;
            const Point toSecond = p - half;
            const double angle =
                std::atan2(toFirst.x * toSecond.y - toFirst.y * toSecond.x, dot(toFirst, toSecond));
            const Point cell = box.cell(p);
            const double fade =
                (1 - std::pow(2 * cell.x / box.nx, 4)) * (1 - std::pow(2 * cell.y / box.ny, 4));
            const Point u = box.cell(fade * angle / (2 * std::numbers::pi) * burgers);
            moved(i, j) = interpolate(canvas.psi(), i - u.x, j - u.y);
        }
    });
    canvas.psi() = std::move(moved);
    shiftMeanTo(canvas.psi(), before);
}

} // namespace pfc
