#pragma once

#include "app/cli/subcommand.h"
#include "core/analysis/measures.h"
#include "core/simulation/simulation.h"

namespace pfc::cli {

/// The options that choose a simulation and a time in it.
struct Moment {
    QString source;
    SceneSettings settings;
    QString field;
    std::optional<double> until;
    bool restart = false;

    /// SOURCE, --until, --set, --field and --restart.
    std::vector<Option> options();

    /// A scene at its start, or a project where it was saved. What that has measured goes to
    /// `observed`, if it is given. With --restart, a project's time becomes the default of --until.
    Simulation open(std::vector<Observation>* observed = nullptr);
    /// Runs on to --until, if that was given.
    void reach(Simulation& simulation) const;
};

/// Makes the folder of an output file. Throws InputError, before the run, if it cannot be written.
void prepareOutput(const QString& path);

} // namespace pfc::cli
