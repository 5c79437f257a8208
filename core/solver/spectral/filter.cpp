#include "core/solver/spectral/filter.h"

#include "core/base/grid_array.h"

namespace pfc {

namespace {

template <class Real>
PFC_INLINE void multiplyLine(const typename Filter<Real>::Parts v, const Waves<Real> waves,
                             const Real* __restrict in, bool add, Real* __restrict out)
{
    const int ny = waves.line.ny;
    if (!add)
        std::fill_n(out, 2 * ny, Real{});
    for (std::ptrdiff_t n = 0; n < ny; ++n) {
        const Real ky = waves.ky0 + waves.kyStep * waves.periods[n];
        const Real k2 = waves.kx * waves.kx + waves.kz * waves.kz + ky * ky;
        const Real below = v.below(k2);
        const Real factor = below == 0 ? 0 : v.above(k2) / below;
        out[2 * n] += factor * in[2 * n];
        out[2 * n + 1] += factor * in[2 * n + 1];
    }
}

/// For `count` modes from `first` periods up, at which g and h point.
template <class Real>
PFC_INLINE SpectrumSums stressOfRun(const typename Filter<Real>::Parts v,
                                    const typename Filter<Real>::Parts slopes,
                                    const Waves<Real> waves, int first, int count, const Real* g,
                                    const Real* h)
{
    const Real* imaginary = h + waves.line.length();
    Real plain = 0;
    Real once = 0;
    Real twice = 0;
#pragma omp simd reduction(+ : plain, once, twice)
    for (int n = 0; n < count; ++n) {
        const Real ky = waves.ky0 + waves.kyStep * static_cast<Real>(first + n);
        const Real k2 = waves.kx * waves.kx + waves.kz * waves.kz + ky * ky;
        const Real inverse = 1 / v.below(k2);
        const Real slope = (slopes.above(k2) - v.above(k2) * inverse * slopes.below(k2)) * inverse;
        const Real overlap = -2 * slope * (g[2 * n] * h[n] + g[2 * n + 1] * imaginary[n]);
        plain += overlap;
        once += overlap * ky;
        twice += overlap * ky * ky;
    }
    return {.stressXX = plain * waves.kx * waves.kx,
            .stressYY = twice,
            .stressXY = once * waves.kx,
            .stressZZ = plain * waves.kz * waves.kz};
}

} // namespace

template <class Real>
void Filter<Real>::set(const Ratio& v)
{
    value_ = {v.above, v.below};
    slopes_ = {v.above.slope(), v.below.slope()};
}

template <class Real>
void Filter<Real>::apply(const Waves<Real>& waves, const Complex* in, bool add, Complex* out) const
{
    vectorised<multiplyLine<Real>>(value_, waves, reinterpret_cast<const Real*>(in), add,
                                   reinterpret_cast<Real*>(out));
}

template <class Real>
void Filter<Real>::addStress(const Waves<Real>& waves, const Complex* g, const Real* h,
                             SpectrumSums& sums) const
{
    waves.line.forRuns([&](int n, int count) {
        sums.add(
            vectorised<stressOfRun<Real>>(value_, slopes_, waves, n, count,
                                          reinterpret_cast<const Real*>(g + wrap(n, waves.line.ny)),
                                          h + waves.line.at(n)),
            1);
    });
}

template class Filter<float>;
template class Filter<double>;

} // namespace pfc
