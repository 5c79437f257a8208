#include "tests/bench/baseline.h"

#include "core/base/parallel.h"

#include <fftw3.h>

#include <algorithm>
#include <chrono>
#include <complex>

namespace pfc {

BaselineRun runBaseline(const Scene& scene, const ExactField& start, double duration, double dt)
{
    const Box& box = scene.grid;
    const int rows = box.size().rows();
    const int columns = box.nx / 2 + 1;
    const std::size_t modes = static_cast<std::size_t>(columns) * rows;
    fftw_init_threads();
    // FFTW's threads do the work of its transforms on TBB's, so that the two never compete.
    fftw_threads_set_callback(
        [](void* (*work)(char*), char* jobs, std::size_t size, int count, void*) {
            parallelFor(count, [=](int job) { work(jobs + size * job); });
        },
        nullptr);
    fftw_plan_with_nthreads(threadCount());
    double* psi = fftw_alloc_real(box.cells());
    fftw_complex* work = fftw_alloc_complex(modes);
    fftw_plan forward = fftw_plan_dft_r2c_3d(box.nz, box.ny, box.nx, psi, work, FFTW_MEASURE);
    fftw_plan backward = fftw_plan_dft_c2r_3d(box.nz, box.ny, box.nx, work, psi, FFTW_MEASURE);
    fftw_plan_with_nthreads(1);
    auto* g = reinterpret_cast<std::complex<double>*>(work);

    const Kernel w = scene.model.w();
    const double scale = 1.0 / static_cast<double>(box.cells());
    std::vector<double> decay(modes);
    std::vector<double> drive(modes);
    std::vector<double> correct(modes);
    std::vector<std::complex<double>> h(modes);
    std::vector<std::complex<double>> first(modes);
    std::ranges::copy(start.values(), psi);
    fftw_execute(forward);
    for (std::size_t at = 0; at < modes; ++at) {
        const int row = static_cast<int>(at / columns);
        const Point k =
            box.waveVector(static_cast<int>(at % columns), signedMode(row % box.ny, box.ny)) +
            Point{0, 0, box.waveNumberZ(signedMode(row / box.ny, box.nz))};
        const double z = -dot(k, k) * w(dot(k, k)) * dt;
        decay[at] = std::exp(z);
        drive[at] = -dot(k, k) * dt * scale * (z == 0 ? 1 : std::expm1(z) / z);
        correct[at] =
            -dot(k, k) * dt * scale * (std::abs(z) < 1e-5 ? 0.5 : (std::expm1(z) - z) / (z * z));
        h[at] = scale * g[at];
    }

    // g becomes update(at) for each mode, with g the transform of ψ³, and then goes back to ψ.
    const auto stage = [&](const auto& update) {
        parallelFor(
            rows,
            [&](int j) {
                for (int at = j * box.nx; at < (j + 1) * box.nx; ++at)
                    psi[at] *= psi[at] * psi[at];
            },
            16);
        fftw_execute(forward);
        parallelFor(
            rows,
            [&](int j) {
                for (int at = j * columns; at < (j + 1) * columns; ++at)
                    g[at] = h[at] = update(at);
            },
            16);
        fftw_execute(backward);
    };
    const auto begin = std::chrono::steady_clock::now();
    for (long step = std::lround(duration / dt); step > 0; --step) {
        stage([&](int at) {
            first[at] = g[at];
            return decay[at] * h[at] + drive[at] * g[at];
        });
        stage([&](int at) { return h[at] + correct[at] * (g[at] - first[at]); });
    }
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - begin;

    BaselineRun run{ExactField(box.size()), spent.count()};
    std::copy_n(psi, box.cells(), run.psi.row(0));
    fftw_destroy_plan(forward);
    fftw_destroy_plan(backward);
    fftw_free(psi);
    fftw_free(work);
    return run;
}

} // namespace pfc
