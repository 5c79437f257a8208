#include "ui/plots/phase_boundaries.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <mutex>

namespace pfc {
namespace {

/// Converged over one-mode values change slowly with r, so a few of them do for all.
constexpr double rStep = -0.125;
std::array<TieLine, 13> ratios;
std::atomic<bool> prepared = false;

} // namespace

void prepareConvergedBoundaries()
{
    static std::once_flag once;
    std::call_once(once, [] {
        ratios[0] = {1, 1, 1};
        for (std::size_t k = 1; k < ratios.size(); ++k) {
            const double r = rStep * static_cast<double>(k);
            const std::optional<TieLine> exact = convergedTriangularLiquid(r);
            const std::optional<TieLine> rough = oneModeTriangularLiquid(r);
            ratios[k] = exact && rough ? TieLine{exact->low / rough->low, exact->high / rough->high,
                                                 exact->mu / rough->mu}
                                       : ratios[k - 1];
        }
        prepared = true;
    });
}

std::optional<TieLine> convergedTie(double r)
{
    const double place = r / rStep;
    if (!prepared || place <= 0 || place > static_cast<double>(ratios.size() - 1))
        return std::nullopt;
    std::optional<TieLine> tie = oneModeTriangularLiquid(r);
    if (!tie)
        return std::nullopt;
    const std::size_t k = std::min(static_cast<std::size_t>(place), ratios.size() - 2);
    for (double TieLine::* part : {&TieLine::low, &TieLine::high, &TieLine::mu})
        (*tie).*part *=
            std::lerp(ratios[k].*part, ratios[k + 1].*part, place - static_cast<double>(k));
    return tie;
}

bool hasPhaseDiagram(const Model& model)
{
    return model.kind == ModelKind::Triangular && model.conserved;
}

PhaseState phaseOf(const Model& model, bool oneDimensional)
{
    return oneDimensional ? phaseAt1D(model.r, model.psi0)
                          : phaseAt(model.r, model.psi0, convergedTie(model.r));
}

} // namespace pfc
