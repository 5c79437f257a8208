#include "core/base/parallel.h"
#include "core/free_energy/crystal_theory.h"
#include "core/painting/brush.h"
#include "core/painting/canvas.h"

#include <algorithm>

namespace pfc {

Brush::Brush(Canvas& target, const Paint& paint)
    : canvas(target), cells(cover(paint, target.grid)), centre(anchor(paint.shape, target.grid))
{
    double mass = 0;
    for (const CoveredCell& cell : cells) {
        area_ += cell.weight;
        mass += cell.weight * canvas.psi(cell);
    }
    covered_ = area_ > 0 ? mass / area_ : 0;
}

Crystal Brush::crystalOf(const Lattice& lattice, std::optional<double> density) const
{
    return pfc::crystalOf(canvas.model, lattice, density.value_or(covered_));
}

double Brush::blend(std::optional<double> wanted, const std::vector<double>& values)
{
    double excess = 0;
    for (std::size_t k = 0; k < values.size(); ++k)
        excess += cells[k].weight * values[k];
    const double density = wanted.value_or(covered_ - excess / area_);
    const auto mix = [&](int k) {
        double& psi = canvas.psi(cells[k]);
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
        double& c = canvas.fields[ModelKind::compositionField](cell.i, cell.j);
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
    blendInto(field, canvas.grid.size(), cells, [=](std::size_t) { return value; });
}

void Brush::restrain(LocalTerm& term, double rate,
                     const std::function<double(std::size_t)>& target) const
{
    spread(term.stiffness, rate);
    blendInto(term.pull, canvas.grid.size(), cells,
              [&](std::size_t k) { return rate * target(k); });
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

} // namespace pfc
