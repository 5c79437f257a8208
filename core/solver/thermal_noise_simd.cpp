#include "core/solver/thermal_noise.h"

#include <Random123/threefry.h>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/solver/thermal_noise_simd.cpp"
#include <hwy/foreach_target.h>

#include "core/solver/phi-inl.h"

HWY_BEFORE_NAMESPACE();
namespace pfc::HWY_NAMESPACE {
namespace {

using Generator = r123::Threefry2x32_R<13>;

struct Kicks {
    const Dispersion<float>& dispersion;
    Generator::key_type key;
    std::uint32_t line;
    float across2; ///< kx² + kz²
    float ky0;
    float kyStep;
    float variance;   ///< of a kick with unit mobility and no relaxation
    float relaxation; ///< dt, or 0 for an Euler step
    float shift;
};

/// Box–Muller, for the modes with `first` to `last` periods along y. re and im point at mode 0.
HWY_FLATTEN void draw(const Kicks& kicks, int first, int last, float* HWY_RESTRICT re,
                      float* HWY_RESTRICT im)
{
    const Generator::key_type key = kicks.key;
    const std::uint32_t line = kicks.line;
    for (int n = first; n <= last; ++n) {
        const Generator::ctr_type bits = Generator()({{line, static_cast<std::uint32_t>(n)}}, key);
        re[n] = (static_cast<float>(static_cast<std::int32_t>(bits.v[0] >> 1)) + 0.5F) * 0x1p-31F;
        im[n] = static_cast<float>(static_cast<std::int32_t>(bits.v[1])) *
                (std::numbers::pi_v<float> * 0x1p-31F);
    }
    const hn::ScalableTag<float> d;
    const Dispersion<float>& dispersion = kicks.dispersion;
    for (int n = first; n <= last; n += static_cast<int>(hn::Lanes(d))) {
        const auto ky = hn::MulAdd(hn::Iota(d, static_cast<float>(n)), hn::Set(d, kicks.kyStep),
                                   hn::Set(d, kicks.ky0));
        const auto k2 = hn::MulAdd(ky, ky, hn::Set(d, kicks.across2));
        const auto mobility =
            hn::MulAdd(k2, hn::Set(d, dispersion.conserved), hn::Set(d, dispersion.free));
        const auto w = dispersion.table
                           ? lookUp(d, dispersion.table, k2).w
                           : evaluate<Polynomial::terms>(d, dispersion.w, hn::Set(d, 1) - k2);
        const auto z = hn::Set(d, -2 * kicks.relaxation) * mobility * (w + hn::Set(d, kicks.shift));
        const auto radius = hn::Sqrt(hn::Set(d, kicks.variance) * mobility * phi(d, z).first *
                                     hn::Abs(hn::Log(d, hn::LoadU(d, re + n))));
        const auto angle = hn::LoadU(d, im + n);
        const auto wanted = hn::FirstN(d, last + 1 - n);
        hn::BlendedStore(radius * hn::Cos(d, angle), wanted, d, re + n);
        hn::BlendedStore(radius * hn::Sin(d, angle), wanted, d, im + n);
    }
}

} // namespace

bool kickLine(const ThermalNoise& noise, int m, int p, float* kicks)
{
    const Box& box = noise.medium.box;
    const Model& model = noise.medium.model;
    const Point base = box.waveVector(m, 0);
    const double across2 = base.x * base.x + box.waveNumberZ(p) * box.waveNumberZ(p);
    const double room = model.noiseCutoff * model.noiseCutoff - across2;
    if (room < 0)
        return false;
    const double kyStep = box.waveVector(0, 1).y;
    const double lowest = std::ceil((-std::sqrt(room) - base.y) / kyStep);
    const double highest = std::floor((std::sqrt(room) - base.y) / kyStep);
    const int mostNegative = -((box.ny - 1) / 2);
    const int mostPositive = box.ny / 2;
    const int first = static_cast<int>(std::max<double>(lowest, mostNegative));
    const int last = static_cast<int>(std::min<double>(highest, mostPositive));

    // ⟨|Δh|²⟩ = 2 𝒟 M dt / volume. Making a column Hermitian halves the variance.
    const double variance =
        (isSelfConjugate(m, box.nx) ? 4 : 2) * model.noise * noise.dt / box.volume();
    const auto halves = [](std::uint64_t bits) {
        return Generator::ctr_type{
            {static_cast<std::uint32_t>(bits), static_cast<std::uint32_t>(bits >> 32)}};
    };
    const Kicks line{noise.dispersion,
                     Generator()(halves(noise.step), halves(noise.seed)),
                     static_cast<std::uint32_t>(m + p * 65536),
                     static_cast<float>(across2),
                     static_cast<float>(base.y),
                     static_cast<float>(kyStep),
                     static_cast<float>(variance),
                     static_cast<float>(noise.shift ? noise.dt : 0),
                     static_cast<float>(noise.shift.value_or(0))};
    float* imaginary = kicks + ThermalNoise::roomFor(box.ny);
    std::fill_n(kicks, 2 * ThermalNoise::roomFor(box.ny), 0.0F);
    draw(line, std::max(first, 0), last, kicks, imaginary);
    draw(line, first, std::min(last, -1), kicks + box.ny, imaginary + box.ny);
    return true;
}

} // namespace pfc::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace pfc {

HWY_EXPORT(kickLine);

bool ThermalNoise::kick(int m, int p, float* kicks) const
{
    return HWY_DYNAMIC_DISPATCH(kickLine)(*this, m, p, kicks);
}

} // namespace pfc
#endif
