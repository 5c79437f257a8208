#include "core/simulation/perfect_crystal.h"

#include "core/editing/builders.h"
#include "core/free_energy/crystal_theory.h"
#include "core/free_energy/model_kind.h"
#include "core/simulation/simulation.h"

#include <algorithm>

namespace pfc {

std::vector<Point> perfectCrystalCurve(Model model, const Box& box, LoadingMode mode, double reach)
{
    const Equivalent like = model.equivalent();
    if (!model.hasAtoms() || like.r > -0.01)
        return {};
    model.noise = 0;
    const Lattice& lattice = latticeIn(box, latticeOf(model, box));
    if (!lattice.repeats())
        return {};
    // A w that levels off leaves a crystal many harmonics.
    GridSize cells = lattice.cellGrid;
    if (model.w().table() && cells.nz == 1)
        cells = {3 * cells.nx / 2, cells.ny > 1 ? 3 * cells.ny / 2 : 1};
    const double spacing = latticeSpacing(model, lattice) / cells.nx;
    Scene scene =
        singleCrystal({.grid = Box{1, 1, spacing, spacing}.withSize(cells), .model = model});
    scene.loading.mode = LoadingMode::Free;
    Simulation cell(scene);
    // Amplitudes relax in about 1/|r|, and the box in some tens.
    const double slow = 1 / std::min(-like.r, 0.5);
    cell.runTo(25 * slow);
    const ExactField field = cell.field();
    const auto [lowest, highest] = std::ranges::minmax(field.values());
    if (highest - lowest < 0.1 * like.unit * std::sqrt(-like.r))
        return {};
    cell.apply(ZeroStrain{});
    cell.apply(SetLoadingMode{mode == LoadingMode::Grips ? LoadingMode::X : mode});

    std::vector<Point> curve{{0, 0}};
    for (const double sign : {-1, 1}) {
        Simulation loaded(cell.scene(), cell.state());
        loaded.apply(SetParameter{Parameter::strainRate, sign * 5e-4 / slow});
        for (int k = 1; std::abs(curve.back().x) < reach; ++k) {
            loaded.runTo(cell.time() + k * 4 * slow);
            const Sample sample = loaded.sample();
            if (!(sign * (sample.stress - curve.back().y) > 0) || loaded.takePause())
                break;
            curve.push_back({sample.strain, sample.stress});
        }
        if (sign < 0)
            std::ranges::reverse(curve);
    }
    return curve;
}

} // namespace pfc
