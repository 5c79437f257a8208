#include "core/solver/solver.h"

#include "core/solver/euler_solver.h"
#include "core/solver/spectral_solver.h"

namespace pfc {

std::unique_ptr<Solver> makeSolver(const SolverSettings& settings, int nx, int ny,
                                   std::uint64_t seed)
{
    const bool single = settings.precision == Precision::Single;
    if (settings.method != Method::Spectral)
        return single ? makeEulerSolver<float>(settings, nx, ny, seed)
                      : makeEulerSolver<double>(settings, nx, ny, seed);
    return single ? makeSpectralSolver<float>(settings, nx, ny, seed)
                  : makeSpectralSolver<double>(settings, nx, ny, seed);
}

} // namespace pfc
