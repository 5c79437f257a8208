#include "core/painting/random.h"

#include <Random123/threefry.h>

#include <cmath>
#include <numbers>

namespace pfc {
namespace {

double toUnit(std::uint64_t bits)
{
    return (static_cast<double>(bits >> 12) + 0.5) * 0x1p-52;
}

} // namespace

Random::Random(std::uint64_t sceneSeed, int ownSeed)
    : sceneSeed_(sceneSeed), ownSeed_(static_cast<std::uint64_t>(ownSeed))
{
}

double Random::uniform(std::uint64_t index) const
{
    return toUnit(r123::Threefry2x64()({{index, 0}}, {{sceneSeed_, ownSeed_}}).v[0]);
}

Turn Random::nextTurn()
{
    // A quaternion of four Gaussians points anywhere.
    const double w = gaussian(--counter_);
    const Point axis{gaussian(--counter_), gaussian(--counter_), gaussian(--counter_)};
    return {2 * std::atan2(norm(axis), std::abs(w)), (1 / norm(axis)) * axis};
}

double Random::gaussian(std::uint64_t index) const
{
    const auto bits = r123::Threefry2x64()({{index, 1}}, {{sceneSeed_, ownSeed_}});
    return std::sqrt(-2 * std::log(toUnit(bits.v[0]))) *
           std::cos(2 * std::numbers::pi * toUnit(bits.v[1]));
}

} // namespace pfc
