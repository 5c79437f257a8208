// Prints the FFTW wisdom that ships as core/grid/fftwf.wisdom. Run it on an idle machine.
//
// FFTW_ESTIMATE picks plans up to three times slower than FFTW_MEASURE for lengths that are no
// power of two, but measuring at start-up would be slow and would change results from run to run.
#include <fftw3.h>

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <iostream>
#include <limits>
#include <string>
#include <vector>

namespace {

std::string exportWisdom()
{
    char* text = fftwf_export_wisdom_to_string();
    std::string wisdom = text;
    std::free(text);
    return wisdom;
}

double secondsPerTransform(fftwf_plan plan, int length)
{
    const int repeats = 1 + 100'000 / length;
    double best = std::numeric_limits<double>::infinity();
    for (int round = 0; round < 10; ++round) {
        const auto start = std::chrono::steady_clock::now();
        for (int i = 0; i < repeats; ++i)
            fftwf_execute(plan);
        const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
        best = std::min(best, spent.count() / repeats);
    }
    return best;
}

/// Adds the best of several measured plans to `wisdom`: one measurement alone is noisy.
std::string withBestPlan(const std::string& wisdom, int length, int sign)
{
    fftwf_complex* in = fftwf_alloc_complex(static_cast<std::size_t>(length));
    fftwf_complex* out = fftwf_alloc_complex(static_cast<std::size_t>(length));
    std::string best;
    double bestSeconds = std::numeric_limits<double>::infinity();
    for (int trial = 0; trial < 4; ++trial) {
        fftwf_forget_wisdom();
        fftwf_import_wisdom_from_string(wisdom.c_str());
        fftwf_plan plan = fftwf_plan_dft_1d(length, in, out, sign, FFTW_PATIENT);
        std::fill_n(&in[0][0], 2 * length, 0.0F);
        const double seconds = secondsPerTransform(plan, length);
        if (seconds < bestSeconds) {
            bestSeconds = seconds;
            best = exportWisdom();
        }
        fftwf_destroy_plan(plan);
    }
    std::cerr << length << ": " << 1e9 * bestSeconds / length << " ns a point\n";
    fftwf_free(in);
    fftwf_free(out);
    return best;
}

} // namespace

int main()
{
    std::vector<int> lengths;
    for (const int odd : {1, 3, 5, 7, 9, 15, 25})
        for (int length = 8 * odd; length <= 8192; length *= 2)
            if (length >= 64)
                lengths.push_back(length);
    std::ranges::sort(lengths);

    std::string wisdom = exportWisdom();
    for (const int length : lengths)
        for (const int sign : {FFTW_FORWARD, FFTW_BACKWARD})
            wisdom = withBestPlan(wisdom, length, sign);
    std::cout << wisdom;
}
