#pragma once

#include "core/solver/solver.h"

namespace pfc {

template <class Real>
std::unique_ptr<Solver> makeEulerSolver(const SolverSettings& settings, const Medium& medium,
                                        std::uint64_t seed);

} // namespace pfc
