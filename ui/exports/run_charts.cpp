#include "ui/exports/run_charts.h"

#include "core/analysis/curves.h"
#include "core/analysis/observing.h"
#include "ui/charts/phase_diagram.h"

namespace pfc {

Observer::Plan plottingPlan(const PictureOptions& options, const Simulation& simulation)
{
    return options.plots().empty() ? Observer::Plan() : planOfPlots(simulation);
}

ChartSource chartsOfRun(const Simulation& simulation, const std::vector<Observation>& observations,
                        ViewSettings view)
{
    return [&simulation, &observations, view = std::move(view)](
               const Plot& plot, const Snapshot& snapshot, const Analysis& analysis) {
        refinePhases(snapshot.model, snapshot.grid);
        PlotInput input{.snapshot = snapshot,
                        .model = snapshot.model,
                        .analysis = &analysis,
                        .now = {simulation.series().samples, observations},
                        .loadingSince = pullStart(simulation.scene(), simulation.eventsApplied()),
                        .angstroms = view.angstroms,
                        .table = view.table ? &*view.table : nullptr,
                        .axes = view.axes,
                        .settlingTimes =
                            settlingTimes(simulation.scene(), simulation.eventsApplied())};
        if (simulation.unchanged())
            input.unchangedSamples = simulation.unchanged()->series().samples;
        input.phaseWindow = phaseWindowFor(input);
        return chartOf(plot, input);
    };
}

} // namespace pfc
