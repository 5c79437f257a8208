#include "core/solver/thermal_noise.h"

#include "core/solver/dispersion.h"
#include "core/solver/phi.h"

#include <Random123/threefry.h>

#include <algorithm>

namespace pfc {
namespace {

using Generator = r123::Threefry2x32_R<13>;

/// −ln u for u in (0, 1], to 1e-6. Unlike std::log it vectorises.
PFC_INLINE float minusLog(float u)
{
    const auto bits = std::bit_cast<std::int32_t>(u);
    const std::int32_t exponent = (bits - std::bit_cast<std::int32_t>(0.70710678F)) >> 23;
    const auto mantissa = std::bit_cast<float>(bits - exponent * (1 << 23));
    const float s = (mantissa - 1) / (mantissa + 1);
    const float atanh = s * (1 + s * s * (1.0F / 3 + s * s * (1.0F / 5 + s * s / 7)));
    return std::abs(static_cast<float>(exponent) * std::numbers::ln2_v<float> + 2 * atanh);
}

struct Kicks {
    Dispersion<float> dispersion;
    Generator::key_type key;
    std::uint32_t column;
    float kx;
    float ky0;
    float kyStep;
    float variance;   ///< of a kick with unit mobility and no relaxation
    float relaxation; ///< dt, or 0 for an Euler step
    float shift;
};

/// Box–Muller, for the modes with `first` to `last` periods along y. re and im point at mode 0.
template <class Real>
PFC_VECTORISED void kick(const Kicks kicks, int first, int last, Real* __restrict re,
                         Real* __restrict im)
{
    for (int n = first; n <= last; ++n) {
        const Generator::ctr_type bits =
            Generator()({{kicks.column, static_cast<std::uint32_t>(n)}}, kicks.key);
        const float ky = kicks.ky0 + kicks.kyStep * static_cast<float>(n);
        const float k2 = kicks.kx * kicks.kx + ky * ky;
        const float mobility = kicks.dispersion.mobility(k2);
        const float z = -kicks.relaxation * mobility * (kicks.dispersion.w(k2) + kicks.shift);
        const float uniform =
            (static_cast<float>(static_cast<std::int32_t>(bits.v[0] >> 1)) + 0.5F) * 0x1p-31F;
        const float radius =
            std::sqrt(kicks.variance * mobility * phi(2 * z).first * minusLog(uniform));

        // Half of the angle, in (−π/2, π/2), where short series do.
        const float x = static_cast<float>(static_cast<std::int32_t>(bits.v[1])) *
                        (std::numbers::pi_v<float> * 0x1p-32F);
        const float xx = x * x;
        const float sine =
            x *
            (1 + xx * (-1.0F / 6 + xx * (1.0F / 120 + xx * (-1.0F / 5040 + xx * (1.0F / 362880)))));
        const float cosine =
            1 + xx * (-0.5F + xx * (1.0F / 24 + xx * (-1.0F / 720 + xx * (1.0F / 40320))));
        re[n] += radius * (1 - 2 * sine * sine);
        im[n] += radius * 2 * sine * cosine;
    }
}

} // namespace

template <class Real>
void ThermalNoise::addTo(int m, Real* re, Real* im) const
{
    const Box& box = medium.box;
    const Point base = box.waveVector(m, 0);
    const double room = medium.model.noiseCutoff * medium.model.noiseCutoff - base.x * base.x;
    if (room < 0)
        return;
    const double kyStep = box.waveVector(0, 1).y;
    const double lowest = std::ceil((-std::sqrt(room) - base.y) / kyStep);
    const double highest = std::floor((std::sqrt(room) - base.y) / kyStep);
    const int mostNegative = -((box.ny - 1) / 2);
    const int mostPositive = box.ny / 2;
    const int first = static_cast<int>(std::max<double>(lowest, mostNegative));
    const int last = static_cast<int>(std::min<double>(highest, mostPositive));

    // ⟨|Δh|²⟩ = 2 𝒟 M dt / area. Making a column Hermitian halves the variance.
    const double variance =
        (isSelfConjugate(m, box.nx) ? 4 : 2) * medium.model.noise * dt / box.area();
    const Generator::ctr_type key =
        Generator()({{static_cast<std::uint32_t>(step), static_cast<std::uint32_t>(step >> 32)}},
                    {{static_cast<std::uint32_t>(seed), static_cast<std::uint32_t>(seed >> 32)}});
    const Kicks kicks{dispersion,
                      key,
                      static_cast<std::uint32_t>(m),
                      static_cast<float>(base.x),
                      static_cast<float>(base.y),
                      static_cast<float>(kyStep),
                      static_cast<float>(variance),
                      static_cast<float>(shift ? dt : 0),
                      static_cast<float>(shift.value_or(0))};
    kick(kicks, std::max(first, 0), last, re, im);
    kick(kicks, first, std::min(last, -1), re + box.ny, im + box.ny);
}

template void ThermalNoise::addTo(int, float*, float*) const;
template void ThermalNoise::addTo(int, double*, double*) const;

} // namespace pfc
