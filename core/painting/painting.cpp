#include "core/base/job.h"
#include "core/base/parallel.h"
#include "core/model/lattice.h"
#include "core/painting/brush.h"
#include "core/painting/canvas.h"
#include "core/painting/random.h"

#include <algorithm>

namespace pfc {

Brush::Brush(Canvas& target, const Paint& paint)
    : canvas(target), cells(cover(paint, target.grid)), centre(anchor(paint.shape, target.grid))
{
    double mass = 0;
    for (const CoveredCell& cell : cells) {
        area_ += cell.weight;
        mass += cell.weight * canvas.psi(cell.i, cell.j);
    }
    covered_ = area_ > 0 ? mass / area_ : 0;
}

double Brush::amplitudeOf(Lattice lattice, std::optional<double> density) const
{
    return canvas.model.atomSign() *
           latticeAmplitude(canvas.model, lattice, density.value_or(covered_));
}

double Brush::blend(std::optional<double> wanted, const std::vector<double>& values)
{
    double excess = 0;
    for (std::size_t k = 0; k < values.size(); ++k)
        excess += cells[k].weight * values[k];
    const double density = wanted.value_or(covered_ - excess / area_);
    const auto mix = [&](int k) {
        double& psi = canvas.psi(cells[k].i, cells[k].j);
        psi += cells[k].weight * (density + (values.empty() ? 0 : values[k]) - psi);
    };
    parallelFor(static_cast<int>(cells.size()), mix, 2048);
    return density;
}

void Brush::compose(const std::function<double(const CoveredCell&, double)>& value)
{
    if (!canvas.model.kind->composition())
        return;
    for (const CoveredCell& cell : cells) {
        double& c = canvas.others.front()(cell.i, cell.j);
        c += cell.weight * (value(cell, c) - c);
    }
}

void Brush::compose(std::optional<double> composition)
{
    if (composition)
        compose([=](const CoveredCell&, double) { return *composition; });
}

void Brush::spread(SharedField& field, double value) const
{
    blendInto(field, canvas.grid, cells, [=](std::size_t) { return value; });
}

void Brush::restrain(Restoring& term, double rate,
                     const std::function<double(std::size_t)>& target) const
{
    spread(term.rate, rate);
    blendInto(term.pull, canvas.grid, cells, [&](std::size_t k) { return rate * target(k); });
}

void shiftMeanTo(ExactField& psi, double wanted)
{
    const double shift = wanted - mean(psi);
    for (double& value : psi.values())
        value += shift;
}

void edit(Canvas& canvas, const Paint& paint)
{
    Brush brush(canvas, paint);
    if (std::ranges::any_of(brush.cells, &CoveredCell::weight))
        paint.fill.kind().paint(brush, paint.fill.values);
}

void edit(Canvas& canvas, const ScatterSeeds& scatter)
{
    const Box& grid = canvas.grid;
    const double each = grid.volume() / std::max(scatter.count, 1);
    const double apart =
        std::min(5 * scatter.radius, 0.6 * (grid.nz > 1 ? std::cbrt(each) : std::sqrt(each)));
    const Lattice lattice = canvas.model.kind->lattice;
    Random random(canvas.seed, scatter.seed);
    std::vector<Point> placed;
    for (int k = 0; k < scatter.count; ++k) {
        const JobPart part(k, scatter.count);
        Point at;
        const auto crowds = [&](Point other) {
            return norm(grid.nearestImage(at - other)) < apart;
        };
        for (int attempt = 0; attempt < 20; ++attempt) {
            at = {random.next() * grid.width(), random.next() * (grid.ny - 1) * grid.dy,
                  grid.nz > 1 ? random.next() * grid.depth() : 0};
            if (std::ranges::none_of(placed, crowds))
                break;
        }
        placed.push_back(at);
        if (scatter.kind == SeedKind::Crystal && grid.nz > 1) {
            const Random::Turn turn = random.nextTurn();
            edit(canvas, Paint{Disc{at, scatter.radius},
                               CrystalFill{.angle = turn.angle / degree, .axis = turn.axis}});
        } else if (scatter.kind == SeedKind::Crystal)
            edit(canvas,
                 Paint{Disc{at, scatter.radius}, CrystalFill{lattice, 180 * random.next()}});
        else
            edit(canvas,
                 Paint{Rectangle{at, 2 * scatter.radius, 2 * scatter.radius, 2 * scatter.radius},
                       NoiseFill{0.1, scatter.seed}, 0});
    }
}

} // namespace pfc
