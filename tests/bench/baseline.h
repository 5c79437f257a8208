#pragma once

#include "core/base/grid_array.h"
#include "core/scene/scene.h"

namespace pfc {

struct BaselineRun {
    ExactField psi;
    double seconds = 0; ///< of the steps alone, without planning
};

/// The loop that a careful user writes: FFTW's threaded real transforms with FFTW_MEASURE,
/// double precision, second-order exponential Runge–Kutta steps, no shift. Every loop is threaded.
BaselineRun runBaseline(const Scene& scene, const ExactField& start, double duration, double dt);

} // namespace pfc
