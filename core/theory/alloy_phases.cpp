#include "core/theory/alloy_phases.h"

#include "core/base/point.h"
#include "core/theory/least_squares.h"
#include "core/theory/one_mode.h"

#include <boost/math/tools/minima.hpp>

namespace pfc {

namespace {

constexpr int compositionSteps = 200;

template <class Energy>
double leastOver(const Energy& energy, double highest)
{
    return boost::math::tools::brent_find_minima(energy, 0.0, highest, 18).second;
}

} // namespace

std::vector<MixtureBand> Alloy::bands(double mu) const
{
    // The lesser f − μψ₀ of the two phases, which is even in c.
    std::vector<Point> least(2 * compositionSteps + 1);
    std::vector<bool> solid(least.size());
    for (int n = 0; n <= compositionSteps; ++n) {
        const double c = 1.0 * n / compositionSteps;
        const double inLiquid = r + r2 * c * c;
        const double inSolid = inLiquid - 4 * eta * eta * c * c;
        const auto liquid = [&](double psi) {
            return one_mode::liquidEnergy(inLiquid, psi) - mu * psi;
        };
        const auto crystal = [&](double psi) {
            return liquid(psi) + one_mode::triangularEnergy(inSolid, psi).value_or(1e9) -
                   one_mode::liquidEnergy(inSolid, psi);
        };
        const double melted = leastOver(liquid, 2 + std::abs(mu) + std::abs(inLiquid));
        const double frozen =
            inSolid < 0 ? leastOver(crystal, 0.9999 * std::sqrt(-15 * inSolid) / 6) : 1e9;
        for (const int side : {-1, 1}) {
            least[compositionSteps + side * n] = {side * c, std::min(melted, frozen) +
                                                                c * c * (w / 2 + u * c * c / 4)};
            solid[compositionSteps + side * n] = frozen < melted;
        }
    }
    std::vector<MixtureBand> found;
    const std::vector<int> hull = lowerHull(least);
    for (std::size_t k = 1; k < hull.size(); ++k) {
        const int from = hull[k - 1];
        const int to = hull[k];
        const bool splits = to - from > 1 || solid[from] != solid[to];
        if (!splits && !found.empty() && !found.back().splits)
            found.back().high = least[to].x;
        else
            found.push_back({least[from].x, least[to].x, solid[from], solid[to], splits});
    }
    return found;
}

} // namespace pfc
