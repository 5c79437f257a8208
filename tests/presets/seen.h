#pragma once

#include "core/analysis/analysis.h"
#include "core/io/runs/series.h"
#include "core/simulation/simulation.h"

#include <limits>

namespace pfc {

/// What the window would show of a simulation at one moment.
struct Seen {
    explicit Seen(const Simulation& simulation)
        : snapshot(simulation.snapshot()), analysis(analyse(*snapshot))
    {
    }

    Observation observation() const { return {snapshot->sample, analysis.measures}; }

    /// A column of series.csv. One that is absent is NaN, which fails every comparison.
    double operator[](std::string_view quantity) const
    {
        return quantityNamed(observation(), quantity)
            .value_or(std::numeric_limits<double>::quiet_NaN());
    }

    SnapshotPtr snapshot;
    Analysis analysis;
};

} // namespace pfc
