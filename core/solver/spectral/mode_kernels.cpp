#include "core/solver/spectral/mode_kernels.h"

#include "core/solver/phi.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace pfc {
namespace {

/// Does the modes in [begin, end). `Stiff` says that e^z is zero for all of them.
template <class Real, bool Stiff>
PFC_VECTORISED StepSums advance(const Column<Real> column, const StepWeights weights, const Real* g,
                                const ColumnHistory<Real> past, int begin, int end)
{
    const auto dt = static_cast<Real>(weights.dt);
    const auto shift = static_cast<Real>(weights.shift);
    const auto a = static_cast<Real>(weights.a);
    const auto b = static_cast<Real>(weights.b);
    const auto c2 = static_cast<Real>(weights.c2);
    const auto c3 = static_cast<Real>(weights.c3);
    const auto ratio = static_cast<Real>(weights.ratio);
    const Real secondIsLast = weights.c3 == 0 ? 1 : 0;
    const std::ptrdiff_t imag = column.imag;
    Real change = 0;
    Real lastTerm = 0;

#pragma omp simd reduction(+ : change, lastTerm)
    for (std::ptrdiff_t n = begin; n < end; ++n) {
        const Real ky = column.ky[n] - column.kyShift;
        const Real k2 = column.kx * column.kx + ky * ky;
        const Real w = column.dispersion.w(k2);
        const Real rate = -dt * column.dispersion.mobility(k2);
        const auto [phi1, phi2, phi3] =
            Stiff ? stiffPhi(rate * (w + shift)) : phi(rate * (w + shift));
        const Real first = rate * a * phi1;
        const Real second = rate * b * phi2;
        const Real third = rate * (c3 * phi3 + c2 * phi2);

#pragma GCC unroll 2
        for (std::ptrdiff_t part = 0; part < 2; ++part) {
            const std::ptrdiff_t at = n + part * imag;
            const Real g0 = g[2 * n + part];
            const Real h0 = past.h0[at];
            const Real newer = (g0 - past.g1[at]) - shift * (h0 - past.h1[at]);
            const Real older = (past.g1[at] - past.g2[at]) - shift * (past.h1[at] - past.h2[at]);
            const Real secondTerm = second * newer;
            const Real thirdTerm = third * (newer - ratio * older);
            const Real step = first * (w * h0 + g0) + secondTerm + thirdTerm;
            const Real last = thirdTerm + secondIsLast * secondTerm;
            past.h2[at] = h0 + step;
            past.g2[at] = g0;
            change += step * step;
            lastTerm += last * last;
        }
    }
    return {change, lastTerm};
}

template <class Real>
PFC_VECTORISED SpectrumSums emit(const Column<Real> column, const Real* h, Real* out)
{
    const std::ptrdiff_t imag = column.imag;
    Real power = 0;
    Real quadratic = 0;
    Real slope0 = 0;
    Real slope1 = 0;
    Real slope2 = 0;
    Real ky4 = 0;

#pragma omp simd reduction(+ : power, quadratic, slope0, slope1, slope2, ky4)
    for (std::ptrdiff_t n = 0; n < column.count; ++n) {
        const Real re = h[n];
        const Real im = h[n + imag];
        out[2 * n] = re;
        out[2 * n + 1] = im;
        const Real ky = column.ky[n] - column.kyShift;
        const Real k2 = column.kx * column.kx + ky * ky;
        const Real p = re * re + im * im;
        const Real slope = column.dispersion.slope(k2) * p;
        power += p;
        quadratic += column.dispersion.w(k2) * p;
        slope0 += slope;
        slope1 += slope * ky;
        slope2 += slope * (ky * ky);
        ky4 += p * (ky * ky) * (ky * ky);
    }
    const double kx = column.kx;
    return {power, quadratic, -kx * kx * slope0, -slope2, -kx * slope1, kx * kx * kx * kx * power,
            ky4};
}

} // namespace

StepWeights StepWeights::adams(double dt, double last, double before)
{
    StepWeights weights{.dt = dt, .a = 1, .b = dt / last};
    if (before > 0) {
        // The integral of e^(L(dt − s)) over Newton's parabola through the last three N.
        weights.c2 = dt / (last + before);
        weights.c3 = 2 * dt * dt / (last * (last + before));
        weights.ratio = last / before;
    }
    return weights;
}

double stiffBeyond(const Model& model, int field, double dt, double shift, int digits)
{
    const Dispersion<double> dispersion(model, field);
    const auto exponent = [&](double k2) {
        return dt * dispersion.mobility(k2) * (dispersion.w(k2) + shift);
    };
    // The rate rises with k beyond the last ring of w, which takes two of its degrees.
    double k2 = std::max(2, model.w(field).degree());
    while (k2 < 1e9 && !(exponent(k2) > digits * std::numbers::ln2))
        k2 *= 1.05;
    return k2;
}

void SpectrumSums::add(const SpectrumSums& other, double weight)
{
    power += weight * other.power;
    quadratic += weight * other.quadratic;
    stressXX += weight * other.stressXX;
    stressYY += weight * other.stressYY;
    stressXY += weight * other.stressXY;
    kx4 += weight * other.kx4;
    ky4 += weight * other.ky4;
}

template <class Real>
StepSums advanceColumn(const Column<Real>& column, const StepWeights& weights,
                       const std::complex<Real>* g, const ColumnHistory<Real>& history)
{
    // The stiff modes, most of all, lie in the middle of the column. Whole vectors go to each loop.
    constexpr int lanes = 16;
    const int half = column.count / 2 + 1;
    int begin = 0;
    int end = column.count;
    if (const double room = weights.stiffK2 - column.kx * column.kx; room > 0) {
        const double step = column.count > 1 ? column.ky[1] : 1;
        const auto modesUpTo = [&](double ky) {
            return static_cast<int>(std::clamp<double>(ky / step + 1, 0, half));
        };
        begin = (modesUpTo(std::sqrt(room) + column.kyShift) + lanes - 1) / lanes * lanes;
        end = (column.count - modesUpTo(std::sqrt(room) - column.kyShift)) / lanes * lanes;
        if (begin >= end)
            begin = end = column.count;
    }
    const Real* values = reinterpret_cast<const Real*>(g);
    StepSums sums = advance<Real, true>(column, weights, values, history, begin, end);
    for (const auto& [from, to] : {std::pair(0, begin), std::pair(end, column.count)}) {
        if (from == to)
            continue;
        const StepSums soft = advance<Real, false>(column, weights, values, history, from, to);
        sums = {sums.change + soft.change, sums.lastTerm + soft.lastTerm};
    }
    return sums;
}

template <class Real>
SpectrumSums emitColumn(const Column<Real>& column, const Real* h, std::complex<Real>* out)
{
    return emit(column, h, reinterpret_cast<Real*>(out));
}

template StepSums advanceColumn(const Column<float>&, const StepWeights&,
                                const std::complex<float>*, const ColumnHistory<float>&);
template StepSums advanceColumn(const Column<double>&, const StepWeights&,
                                const std::complex<double>*, const ColumnHistory<double>&);
template SpectrumSums emitColumn(const Column<float>&, const float*, std::complex<float>*);
template SpectrumSums emitColumn(const Column<double>&, const double*, std::complex<double>*);

} // namespace pfc
