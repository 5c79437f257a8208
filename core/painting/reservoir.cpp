#include "core/painting/reservoir.h"

#include "core/free_energy/crystal_theory.h"

#include <algorithm>

namespace pfc {
namespace {

/// The variance of ψ over `count` rows up to row `top`.
double variance(const Field& psi, int top, int count)
{
    double sum = 0;
    double squares = 0;
    for (int j = top - count + 1; j <= top; ++j) {
        for (const double value : std::span(psi.row(wrap(j, psi.ny())), psi.nx())) {
            sum += value;
            squares += value * value;
        }
    }
    const double cells = static_cast<double>(count) * psi.nx();
    return squares / cells - sum * sum / (cells * cells);
}

void raise(SharedField& field, int rows)
{
    if (!field)
        return;
    auto raised = std::make_shared<Field>(*field);
    const std::span<float> values = raised->values();
    std::rotate(values.begin(), values.end() - static_cast<std::ptrdiff_t>(rows) * field->nx(),
                values.end());
    field = std::move(raised);
}

} // namespace

bool followFront(Fixtures& fixtures, const Field& psi, const Box& grid, const Model& model)
{
    // The front is where one layer of atoms has half the variance 3A²/8 of the solid.
    const Equivalent like = model.equivalent();
    const double amplitude =
        like.unit * Named<Lattice>("triangular")->amplitude(like.r, like.density(model.psi0));
    const int layer =
        static_cast<int>(std::ceil(2 * std::numbers::pi / (model.waveNumber() * grid.dy)));
    int top = static_cast<int>(fixtures.reservoirY / grid.dy);
    while (top > 0 && variance(psi, top, layer) < 3 * amplitude * amplitude / 16)
        --top;

    constexpr double headroom = 20;
    const double wanted =
        std::min((top - layer / 2.0) * grid.dy + fixtures.follow, grid.height() - headroom);
    const int rows = static_cast<int>((wanted - fixtures.reservoirY) / grid.dy);
    if (rows < 1)
        return false;
    for (SharedField* field :
         {&fixtures.terms.source.stiffness, &fixtures.terms.source.pull, &fixtures.masks.reservoir})
        raise(*field, rows);
    fixtures.reservoirY += rows * grid.dy;
    return true;
}

} // namespace pfc
