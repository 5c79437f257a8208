#include "core/theory/coexistence.h"

#include "core/theory/one_mode.h"
#include "core/theory/usual_crystals.h"

#include <boost/math/tools/toms748_solve.hpp>

#include <algorithm>
#include <cmath>
#include <functional>

// Two phases coexist where they have the same μ = df/dψ₀ and the same grand potential f − μψ₀.
namespace pfc {
namespace {

using Curve = std::function<double(double)>;

/// A zero of a curve that rises through it, or else the nearer end.
double risingZero(const Curve& curve, double low, double high)
{
    const double atLow = curve(low);
    const double atHigh = curve(high);
    if (!(atLow < 0) || low >= high)
        return low;
    if (!(atHigh > 0))
        return high;
    std::uintmax_t iterations = 100;
    const auto [left, right] = boost::math::tools::toms748_solve(
        curve, low, high, atLow, atHigh, boost::math::tools::eps_tolerance<double>(48), iterations);
    return (left + right) / 2;
}

/// A phase over the densities where f is convex, so that μ rises.
struct Branch {
    Curve f;
    Curve mu;
    double lowest = 0;
    double highest = 0;

    double densityAt(double potential) const
    {
        return risingZero([&](double p) { return mu(p) - potential; }, lowest, highest);
    }
    double grandPotential(double potential) const
    {
        const double density = densityAt(potential);
        return f(density) - potential * density;
    }
};

/// Keeps the end of a branch inside the range where its phase exists, despite round-off.
constexpr double inside = 1 - 1e-12;

Branch liquid(double r)
{
    return {[r](double p) { return one_mode::liquidEnergy(r, p); },
            [r](double p) { return one_mode::liquidPotential(r, p); },
            std::sqrt(std::max(0.0, -(1 + r) / 3)), 2 * std::sqrt(1 - r)};
}

Branch stripes(double r)
{
    return {[r](double p) { return *one_mode::stripeEnergy(r, p); },
            [r](double p) { return *one_mode::stripePotential(r, p); }, 0,
            inside * std::sqrt(std::min(-r / 3, (1 - r) / 15))};
}

Branch triangular(double r)
{
    const double limit = inside * std::sqrt(-15 * r) / 6;
    const Curve concavity = [r](double p) { return -one_mode::massDiffusion(r, p).value_or(-1); };
    return {[r](double p) { return *one_mode::triangularEnergy(r, p); },
            [r](double p) { return *one_mode::triangularPotential(r, p); }, 0,
            risingZero(concavity, 0, limit)};
}

Branch bcc(double r)
{
    const double limit = inside * std::sqrt(-5 * r / 11);
    const Curve mu = [r](double p) { return *one_mode::bccPotential(r, p); };
    const Curve concavity = [=](double p) { return mu(p - 1e-7 * limit) - mu(p); };
    return {[r](double p) { return *one_mode::bccEnergy(r, p); }, mu, 0,
            risingZero(concavity, 0.5 * limit, limit)};
}

/// The first μ > 0 at which `other` takes over from `ordered`.
std::optional<TieLine> commonTangent(const Branch& ordered, const Branch& other)
{
    const Curve excess = [&](double mu) {
        return ordered.grandPotential(mu) - other.grandPotential(mu);
    };
    const double top = std::min(ordered.mu(ordered.highest), other.mu(other.highest));
    if (!(top > 0) || excess(0) >= 0)
        return std::nullopt;
    constexpr int intervals = 8;
    for (int i = 1; i <= intervals; ++i) {
        if (excess(top * i / intervals) <= 0)
            continue;
        const double mu = risingZero(excess, top * (i - 1) / intervals, top * i / intervals);
        return TieLine{ordered.densityAt(mu), other.densityAt(mu), mu};
    }
    return std::nullopt;
}

} // namespace

std::optional<TieLine> oneModeTriangularLiquid(double r)
{
    return r < 0 ? commonTangent(triangular(r), liquid(r)) : std::nullopt;
}

std::optional<TieLine> oneModeStripeTriangular(double r)
{
    return r < 0 ? commonTangent(stripes(r), triangular(r)) : std::nullopt;
}

std::optional<TieLine> oneModeStripeLiquid(double r)
{
    return r < -0.25 ? commonTangent(stripes(r), liquid(r)) : std::nullopt;
}

std::optional<TieLine> oneModeBccLiquid(double r)
{
    return r < 0 ? commonTangent(bcc(r), liquid(r)) : std::nullopt;
}

namespace {

std::optional<TieLine> convergedMelting(double r, const std::optional<TieLine>& guess,
                                        Structure structure)
{
    if (!guess)
        return std::nullopt;
    // Newton's method on the crystal's density. The difference of the grand potentials has the
    // slope (ψ_liquid − ψ_crystal) dμ/dψ₀.
    const Branch melt = liquid(r);
    double density = guess->low;
    double lastGood = 0.9 * density;
    for (int iteration = 0; iteration < 30; ++iteration) {
        const std::optional<UnitCell> crystal = relaxedStructure(structure, r, density);
        if (!crystal || crystal->dMass <= 0) {
            density = (density + lastGood) / 2;
            continue;
        }
        const double high = melt.densityAt(crystal->mu);
        const double excess = crystal->f - melt.f(high) + crystal->mu * (high - density);
        const double step = excess / ((high - density) * crystal->dMass);
        if (std::abs(step) < 1e-9)
            return TieLine{density, high, crystal->mu};
        lastGood = density;
        density -= step;
    }
    return std::nullopt;
}

} // namespace

std::optional<TieLine> convergedTriangularLiquid(double r)
{
    return convergedMelting(r, oneModeTriangularLiquid(r), Structure::Rods);
}

std::optional<TieLine> convergedBccLiquid(double r)
{
    return convergedMelting(r, oneModeBccLiquid(r), Structure::Bcc);
}

} // namespace pfc
