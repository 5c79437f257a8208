#include "core/theory/phases.h"

#include <algorithm>
#include <cmath>

namespace pfc {
namespace {

LiquidState supercooled(double r, double psi0)
{
    return r + 3 * psi0 * psi0 < 0 ? LiquidState::Unstable : LiquidState::Metastable;
}

TieLine withSignOf(double psi0, const TieLine& tie)
{
    return psi0 < 0 ? TieLine{-tie.low, -tie.high, -tie.mu} : tie;
}

PhaseState melting(double r, double psi0, const TieLine& tie)
{
    return {Region::LiquidCrystal, supercooled(r, psi0), leverRule(tie, psi0),
            withSignOf(psi0, tie)};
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

PhaseState phaseAt(double r, double psi0, const std::optional<TieLine>& liquidTie)
{
    const double density = std::abs(psi0);
    const std::optional<TieLine> melt = liquidTie ? liquidTie : oneModeTriangularLiquid(r);
    if (!melt || density >= melt->high)
        return {};
    if (density > melt->low)
        return melting(r, psi0, *melt);

    PhaseState state{Region::Triangular, supercooled(r, psi0), 1};
    const std::optional<TieLine> stripes = oneModeStripeTriangular(r);
    if (stripes && density <= stripes->low) {
        state.region = Region::Stripe;
    } else if (stripes && density < stripes->high) {
        state.region = Region::TriangularStripe;
        state.tie = withSignOf(psi0, *stripes);
    }
    return state;
}

PhaseState phaseAt1D(double r, double psi0)
{
    const double density = std::abs(psi0);
    const std::optional<TieLine> melt = oneModeStripeLiquid(r);
    if (density >= (melt ? melt->high : spinodal(r).value_or(0)))
        return {};
    if (melt && density > melt->low)
        return melting(r, psi0, *melt);
    return {Region::Stripe, supercooled(r, psi0), 1};
}

} // namespace pfc
