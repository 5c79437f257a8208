#include "core/solver/spectral/mode_kernels.h"
#include "core/solver/thermal_noise.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/solver/spectral/mode_kernels_simd.cpp"
#include <hwy/foreach_target.h>

#include "core/solver/phi-inl.h"

#include <hwy/cache_control.h>

HWY_BEFORE_NAMESPACE();
namespace pfc::HWY_NAMESPACE {
namespace {

/// The loop over one line, for a w of so many terms, or with none for a table.
template <class Real, int Terms>
class LinePass {
public:
    using D = hn::ScalableTag<Real>;
    using Vector = hn::Vec<D>;

    HWY_INLINE LinePass(const Dispersion<Real>& dispersion, const Waves<Real>& waves)
        : dispersion_(dispersion), waves_(waves), line_(waves.line)
    {
    }

    HWY_INLINE SpectrumSums measure(const Real* h, Real* modes)
    {
        for (int entry = next(-lanes); entry < line_.end; entry = next(entry)) {
            const Mode mode = modeAt(entry);
            emit(mode, hn::Load(D(), h + mode.at), hn::Load(D(), h + mode.at + line_.length()),
                 modes);
        }
        return sums();
    }

    HWY_INLINE SpectrumSums advance(const LineStep<Real> step, Real* modes)
    {
        const StepWeights weights = step.weights;
        const Vector shift = all(weights.shift);
        const Vector ratio = all(weights.ratio);
        const Vector usualThird = all(weights.draft ? 0 : 1);
        const Vector secondIsLast = all(weights.c3 == 0 ? 1 : 0);
        for (int entry = next(-lanes); entry < line_.end; entry = next(entry)) {
            const Mode mode = modeAt(entry);
            const Vector rate = all(-weights.dt) * hn::MulAdd(mode.k2, all(dispersion_.conserved),
                                                              all(dispersion_.free));
            const Vector exponent = rate * (mode.w + shift);
            const Phi<D> phis = phi(D(), exponent);
            // A polynomial w dwarfs f″ in the short waves, and a flat one does not. Those that
            // relax within the step then stay stable only at second order.
            Vector thirdCounts = usualThird;
            if constexpr (Terms == 0)
                thirdCounts = hn::IfThenZeroElse(
                    hn::And(mode.k2 > all(dispersion_.flatBeyond), exponent < all(-2)), usualThird);
            const Vector first = rate * all(weights.a) * phis.first;
            const Vector second = rate * all(weights.b) * phis.second;
            const Vector third =
                rate * hn::MulAdd(all(weights.c3), phis.third, all(weights.c2) * phis.second);

            Vector parts[2];
            hn::LoadInterleaved2(D(), modes + 2 * entry, parts[0], parts[1]);
            for (int part = 0; part < 2; ++part) {
                const std::size_t at = mode.at + part * line_.length();
                for (const Real* past :
                     std::array<const Real*, 5>{step.h0, step.h1, step.h2, step.g1, step.g2})
                    hwy::Prefetch(past + at + 2 * line_.length()); // the next line
                const Vector g0 = hn::IfThenElseZero(mode.inBand, parts[part]);
                const Vector g1 = hn::Load(D(), step.g1 + at);
                const Vector h0 = hn::Load(D(), step.h0 + at);
                const Vector h1 = hn::Load(D(), step.h1 + at);
                const Vector newer = hn::NegMulAdd(shift, h0 - h1, g0 - g1);
                const Vector older = hn::NegMulAdd(shift, h1 - hn::Load(D(), step.h2 + at),
                                                   g1 - hn::Load(D(), step.g2 + at));
                const Vector secondTerm = second * newer;
                const Vector thirdTerm = third * hn::NegMulAdd(ratio, older, newer);
                const Vector change = hn::MulAdd(first, hn::MulAdd(mode.w, h0, g0),
                                                 hn::MulAdd(thirdCounts, thirdTerm, secondTerm));
                const Vector last = hn::MulAdd(secondIsLast, secondTerm, thirdTerm);
                change_ = hn::MulAdd(change, change, change_);
                lastTerm_ = hn::MulAdd(last, last, lastTerm_);
                parts[part] = h0 + change;
                if (step.kicks)
                    parts[part] += hn::IfThenElseZero(
                        mode.inBand,
                        kicksAt(step.kicks + entry + part * ThermalNoise::roomFor(line_.ny)));
                hn::Store(parts[part], D(), step.h2 + at);
                hn::Store(g0, D(), step.g2 + at);
            }
            emit(mode, parts[0], parts[1], modes);
        }
        return sums();
    }

private:
    static constexpr int lanes = hn::MaxLanes(D());

    struct Mode {
        Vector ky;
        Vector k2;
        Vector w;
        Vector slope; ///< dw/dk²
        hn::Mask<D> inBand;
        int entry;
        std::size_t at;
    };

    template <class Number>
    static HWY_INLINE Vector all(Number value)
    {
        return hn::Set(D(), static_cast<Real>(value));
    }

    static HWY_INLINE Vector kicksAt(const float* kicks)
    {
        if constexpr (std::is_same_v<Real, float>)
            return hn::LoadU(D(), kicks);
        else
            return hn::PromoteTo(D(), hn::LoadU(hn::Rebind<float, D>(), kicks));
    }

    HWY_INLINE int next(int entry) const
    {
        return entry + lanes == line_.head ? line_.tail : entry + lanes;
    }

    HWY_INLINE Mode modeAt(int entry) const
    {
        const Vector periods = hn::LoadU(D(), waves_.periods + entry);
        const auto inBand = hn::And(periods >= all(line_.lowest), periods <= all(line_.highest));
        const Vector ky = hn::MulAdd(hn::Clamp(periods, all(line_.lowest), all(line_.highest)),
                                     all(waves_.kyStep), all(waves_.ky0));
        const Vector k2 = hn::MulAdd(ky, ky, all(waves_.kx * waves_.kx + waves_.kz * waves_.kz));
        Tabulated<D> kernel;
        if constexpr (Terms == 0)
            kernel = lookUp(D(), dispersion_.table, k2);
        else
            kernel = {evaluate<Terms>(D(), dispersion_.w, all(1) - k2),
                      evaluate<Terms - 1>(D(), dispersion_.slope, all(1) - k2)};
        return {ky,
                k2,
                kernel.w,
                kernel.slope,
                inBand,
                entry,
                line_.offset + (entry < line_.head ? entry : entry - line_.tail + line_.head)};
    }

    HWY_INLINE void emit(const Mode& mode, Vector re, Vector im, Real* modes)
    {
        hn::StoreInterleaved2(re, im, D(), modes + 2 * mode.entry);
        const Vector p = hn::MulAdd(re, re, im * im);
        const Vector slope = mode.slope * p;
        const Vector ky2 = mode.ky * mode.ky;
        power_ += p;
        quadratic_ = hn::MulAdd(mode.w, p, quadratic_);
        slope0_ += slope;
        slope1_ = hn::MulAdd(slope, mode.ky, slope1_);
        slope2_ = hn::MulAdd(slope, ky2, slope2_);
        ky4_ = hn::MulAdd(p * ky2, ky2, ky4_);
    }

    static HWY_INLINE double total(Vector sum) { return hn::GetLane(hn::SumOfLanes(D(), sum)); }

    HWY_INLINE SpectrumSums sums() const
    {
        const double kx = waves_.kx;
        const double kz = waves_.kz;
        const double power = total(power_);
        const double slope = total(slope0_);
        return {total(change_),       total(lastTerm_), power,
                total(quadratic_),    -kx * kx * slope, -total(slope2_),
                -kx * total(slope1_), -kz * kz * slope, kx * kx * kx * kx * power,
                total(ky4_)};
    }

    Vector change_ = all(0);
    Vector lastTerm_ = all(0);
    Vector power_ = all(0);
    Vector quadratic_ = all(0);
    Vector slope0_ = all(0);
    Vector slope1_ = all(0);
    Vector slope2_ = all(0);
    Vector ky4_ = all(0);
    const Dispersion<Real>& dispersion_;
    const Waves<Real> waves_;
    const ModeLine line_;
};

template <class Real, int Terms>
HWY_NOINLINE SpectrumSums passWith(const Dispersion<Real>& dispersion, const Waves<Real>& waves,
                                   const Real* h, const LineStep<Real>* step, Real* modes)
{
    LinePass<Real, Terms> pass(dispersion, waves);
    return step ? pass.advance(*step, modes) : pass.measure(h, modes);
}

template <class Real>
SpectrumSums pass(const Dispersion<Real>& dispersion, const Waves<Real>& waves, const Real* h,
                  const LineStep<Real>* step, std::complex<Real>* modes)
{
    std::fill(modes + waves.line.head, modes + waves.line.tail, std::complex<Real>());
    Real* parts = reinterpret_cast<Real*>(modes);
    if (dispersion.table)
        return passWith<Real, 0>(dispersion, waves, h, step, parts);
    return dispersion.degree < 3
               ? passWith<Real, 3>(dispersion, waves, h, step, parts)
               : passWith<Real, Polynomial::terms>(dispersion, waves, h, step, parts);
}

} // namespace

SpectrumSums passSingle(const Dispersion<float>& dispersion, const Waves<float>& waves,
                        const float* h, const LineStep<float>* step, std::complex<float>* modes)
{
    return pass(dispersion, waves, h, step, modes);
}

SpectrumSums passDouble(const Dispersion<double>& dispersion, const Waves<double>& waves,
                        const double* h, const LineStep<double>* step, std::complex<double>* modes)
{
    return pass(dispersion, waves, h, step, modes);
}

} // namespace pfc::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace pfc {

HWY_EXPORT(passSingle);
HWY_EXPORT(passDouble);

template <class Real>
SpectrumSums passLine(const Dispersion<Real>& dispersion, const Waves<Real>& waves, const Real* h,
                      const LineStep<Real>* step, std::complex<Real>* modes)
{
    if constexpr (std::is_same_v<Real, float>)
        return HWY_DYNAMIC_DISPATCH(passSingle)(dispersion, waves, h, step, modes);
    else
        return HWY_DYNAMIC_DISPATCH(passDouble)(dispersion, waves, h, step, modes);
}

template SpectrumSums passLine(const Dispersion<float>&, const Waves<float>&, const float*,
                               const LineStep<float>*, std::complex<float>*);
template SpectrumSums passLine(const Dispersion<double>&, const Waves<double>&, const double*,
                               const LineStep<double>*, std::complex<double>*);

} // namespace pfc
#endif
