#include "core/theory/phases.h"

#include <algorithm>
#include <cmath>

namespace pfc {
namespace {

TieLine atSpinodal(double r)
{
    return {spinodal(r).value_or(0), spinodal(r).value_or(0)};
}

} // namespace

std::optional<double> spinodal(double r)
{
    if (r > 0)
        return std::nullopt;
    return std::sqrt(-r / 3);
}

double leverRule(const TieLine& tie, double psi0)
{
    const double high = std::abs(tie.high);
    return std::clamp((high - std::abs(psi0)) / (high - std::abs(tie.low)), 0.0, 1.0);
}

PhaseState phaseAmong(std::span<const TieLine> ties, double r, double psi0)
{
    return phaseOnSide(ties, psi0 < 0 ? -1 : 1, psi0, r + 3 * psi0 * psi0 < 0);
}

PhaseState phaseOnSide(std::span<const TieLine> ties, double sign, double psi0, bool ripplesGrow)
{
    const double density = sign * psi0;
    PhaseState state{.region = 2 * ties.size()};
    if (density >= ties.back().high)
        return state;
    state.liquid = ripplesGrow ? LiquidState::Unstable : LiquidState::Metastable;
    const TieLine& melting = ties.back();
    state.solidFraction =
        density > melting.low ? (melting.high - density) / (melting.high - melting.low) : 1;
    for (std::size_t band = ties.size(); band > 0 && density < ties[band - 1].high;) {
        const TieLine& tie = ties[--band];
        state.region = 2 * band + (density > tie.low ? 1 : 0);
        if (density > tie.low) {
            state.tie = {sign * tie.low, sign * tie.high, sign * tie.mu};
            break;
        }
    }
    return state;
}

std::vector<TieLine> planarTies(double r, const std::optional<TieLine>& melting)
{
    return {oneModeStripeTriangular(r).value_or(TieLine{}),
            melting ? *melting : oneModeTriangularLiquid(r).value_or(atSpinodal(r))};
}

std::vector<TieLine> linearTies(double r)
{
    return {oneModeStripeLiquid(r).value_or(atSpinodal(r))};
}

} // namespace pfc
