#pragma once

#include "core/io/runs/project.h"
#include "core/io/runs/series.h"

namespace pfc {

/// What a project keeps for the plots, beside its state's own series. The window and pfc-cli both
/// go on with it.
struct SavedCharts {
    std::vector<Observation> observations;
    /// Of the run that was left for this one, which is drawn faded.
    std::vector<Observation> earlierObservations;
    Series earlierSeries;
};

/// Empty if the project has none. Throws InputError.
SavedCharts chartsOf(const Project& project);
/// Those of its observations that its state has reached. The window may have gone back in time.
std::vector<Observation> observationsOf(const Project& project);
void putCharts(Project& project, const SavedCharts& charts);

} // namespace pfc
