#include "core/free_energy/model_kind.h"
#include "ui/render/layer.h"

namespace pfc {
namespace {

ValueRange joined(ValueRange a, ValueRange b)
{
    return {std::min(a.low, b.low), std::max(a.high, b.high)};
}

/// What a crystal at this r would span, so that the liquid keeps its colour as one appears.
ValueRange psiRange(const Snapshot& snapshot, bool sitesAreMinima)
{
    const Model& model = snapshot.model;
    const Equivalent like = model.equivalent();
    const double unit = like.amplitude();
    const double siteSide = (!model.hasAtoms() ? 1.1 : 1.0) * unit;
    const double otherSide = (!model.hasAtoms() ? 1.1 : 1.3) * unit;
    const ValueRange crystal{like.centre - (sitesAreMinima ? siteSide : otherSide),
                             like.centre + (sitesAreMinima ? otherSide : siteSide)};
    return joined(joined(crystal, {model.psi0 - 0.3 * unit, model.psi0 + 0.3 * unit}),
                  bulkOf(snapshot.psi(), 0.002));
}

void showPsi(Layer& layer, const AnalysisPtr& /*analysis*/)
{
    const Snapshot& now = *layer.snapshot;
    layer.field = {layer.snapshot, &now.psi()};
    // Round-off about ψ₀ = 0 must not flip the colours from frame to frame.
    const Habit habit = habitOf(now.model, now.grid);
    const bool sitesAreMinima =
        now.model.hasAtoms() && (now.model.builtIn() ? now.model.psi0 > -1e-3 : habit.sign < 0);
    layer.reversed = sitesAreMinima == habit.lattice->ringsOn.empty();
    layer.range = psiRange(now, sitesAreMinima);
    layer.tinted = true;
}

const Registration<ViewKind> psiView({
    .name = "psi",
    .rank = 0,
    .title = words("Density"),
    .symbol = "ψ",
    .help = words("The field ψ itself: the density of atoms, averaged over their vibrations. It is "
                  "even in a liquid and periodic in a crystal. Atoms are drawn bright, though they "
                  "are minima of ψ when ψ₀ is positive. Zoomed far out, the lattice is averaged "
                  "away; the other views still show its defects."),
    .show = showPsi,
    .showsLattice = true,
});

} // namespace
} // namespace pfc
