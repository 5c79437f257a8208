#include "core/grid/plan.h"

#include "core/grid/buffer.h"

#include <fftw3.h>

#include <map>
#include <mutex>
#include <type_traits>
#include <utility>

namespace pfc {
namespace {

// Plans measured once (tests/bench/plan_wisdom.cpp). FFTW_ESTIMATE uses them where they fit this
// FFTW, and its own guess elsewhere: either way at once, and the same plan in every run.
constexpr const char* wisdom =
#include "fftwf_wisdom.inc"
    ;

std::mutex plannerMutex;

template <class Real>
void* cachedPlan(int length, int sign)
{
    const std::scoped_lock lock(plannerMutex);
    static auto& plans = *new std::map<std::pair<int, int>, void*>; // outlives running threads
    void*& plan = plans[{length, sign}];
    if (plan)
        return plan;

    Buffer<std::complex<Real>> in(length);
    Buffer<std::complex<Real>> out(length);
    if constexpr (std::is_same_v<Real, float>) {
        [[maybe_unused]] static const int imported = fftwf_import_wisdom_from_string(wisdom);
        plan = fftwf_plan_dft_1d(length, reinterpret_cast<fftwf_complex*>(in.data()),
                                 reinterpret_cast<fftwf_complex*>(out.data()), sign, FFTW_ESTIMATE);
    } else {
        plan = fftw_plan_dft_1d(length, reinterpret_cast<fftw_complex*>(in.data()),
                                reinterpret_cast<fftw_complex*>(out.data()), sign, FFTW_ESTIMATE);
    }
    return plan;
}

// FFTW leaves the input of these plans alone, though its signature does not say so.
void execute(void* plan, const std::complex<float>* in, std::complex<float>* out)
{
    fftwf_execute_dft(static_cast<fftwf_plan>(plan),
                      reinterpret_cast<fftwf_complex*>(const_cast<std::complex<float>*>(in)),
                      reinterpret_cast<fftwf_complex*>(out));
}

void execute(void* plan, const std::complex<double>* in, std::complex<double>* out)
{
    fftw_execute_dft(static_cast<fftw_plan>(plan),
                     reinterpret_cast<fftw_complex*>(const_cast<std::complex<double>*>(in)),
                     reinterpret_cast<fftw_complex*>(out));
}

} // namespace

template <class Real>
Plan<Real>::Plan(int length)
    : forward_(cachedPlan<Real>(length, FFTW_FORWARD)),
      backward_(cachedPlan<Real>(length, FFTW_BACKWARD))
{
}

template <class Real>
void Plan<Real>::forward(const Complex* in, Complex* out) const
{
    execute(forward_, in, out);
}

template <class Real>
void Plan<Real>::backward(const Complex* in, Complex* out) const
{
    execute(backward_, in, out);
}

template class Plan<float>;
template class Plan<double>;

} // namespace pfc
