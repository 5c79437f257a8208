#include "core/grid/plan.h"

#include "core/base/buffer.h"

#include <fftw3.h>

#include <array>
#include <map>
#include <mutex>
#include <sstream>
#include <type_traits>

namespace pfc {
namespace {

// Plans measured once (tests/bench/plan_wisdom.cpp). FFTW_ESTIMATE uses them where they fit this
// FFTW, and its own guess elsewhere: either way at once, and the same plan in every run.
constexpr const char* wisdom =
#include "fftwf_wisdom.inc"
    ;

std::mutex plannerMutex;

/// Null for a single point, which is its own transform.
template <class Real>
void* cachedPlan(int length, int sign)
{
    const std::scoped_lock lock(plannerMutex);
    static auto& plans = *new std::map<std::array<int, 2>, void*>; // outlives running threads
    void*& plan = plans[{length, sign}];
    if (plan || length == 1)
        return plan;
    const Buffer<std::complex<Real>> in(paddedLength(length));
    const Buffer<std::complex<Real>> out(paddedLength(length));
    if constexpr (std::is_same_v<Real, float>) {
        static std::once_flag once;
        std::call_once(once, importWisdom);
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

void importWisdom()
{
    if (fftwf_import_wisdom_from_string(wisdom) != 0)
        return;
    // Another version or build of FFTW refuses the whole by its first line. It takes each choice
    // that it knows under its own first line, and its codelets may be for other vectors. FFTW
    // checks a choice when it uses it, and falls back on its guess.
    std::string heading;
    fftwf_export_wisdom([](char c, void* text) { *static_cast<std::string*>(text) += c; },
                        &heading);
    heading.erase(heading.find('\n'));
    std::istringstream lines(wisdom);
    std::string line;
    std::getline(lines, line);
    while (std::getline(lines, line)) {
        const std::size_t vectors = line.find("_avx ");
        for (const char* other : {"_avx2", "_avx", "_neon", "_sse2"}) {
            std::string choice = line;
            if (vectors != std::string::npos)
                choice.replace(vectors, 4, other);
            if (fftwf_import_wisdom_from_string((heading + choice.append(")")).c_str()) != 0)
                break;
        }
    }
}

template <class Real>
Plan<Real>::Plan(int length)
    : forward_(cachedPlan<Real>(length, FFTW_FORWARD)),
      backward_(cachedPlan<Real>(length, FFTW_BACKWARD))
{
}

template <class Real>
void Plan<Real>::forward(const Complex* in, Complex* out) const
{
    if (forward_)
        execute(forward_, in, out);
    else
        *out = *in;
}

template <class Real>
void Plan<Real>::backward(const Complex* in, Complex* out) const
{
    if (backward_)
        execute(backward_, in, out);
    else
        *out = *in;
}

template class Plan<float>;
template class Plan<double>;

} // namespace pfc
