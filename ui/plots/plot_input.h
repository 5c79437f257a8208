#pragma once

#include "core/analysis/analysis.h"
#include "core/io/series.h"

#include <span>

namespace pfc {

/// One run over time.
struct RunTrace {
    std::span<const Sample> samples;
    std::span<const Observation> observations;
};

/// What the plots are made from. It points into the document, so it is not to be kept.
struct PlotInput {
    const Snapshot& snapshot;
    Model model; ///< the snapshot's, but with r and ψ₀ as the controls have just set them
    const Analysis* analysis = nullptr;
    RunTrace now;            ///< may reach beyond the snapshot's time
    RunTrace earlier;        ///< the run that was left for this one
    double loadingSince = 0; ///< when strain was last zeroed, or the mode changed
    std::optional<std::pair<Point, Point>> probe; ///< in the undeformed box
    std::optional<double> angstroms;
    bool logLog = false;
    bool predicting = false; ///< a student is to guess what happens, so theory must not tell

    bool oneDimensional() const { return snapshot.grid.ny == 1; }
};

} // namespace pfc
