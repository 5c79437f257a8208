#include "app/cli/moment.h"

#include "app/cli/progress_bar.h"
#include "core/base/errors.h"
#include "core/io/files.h"
#include "core/io/runs/saved_charts.h"
#include "core/io/scenes/source.h"

#include <QFileInfo>

namespace pfc::cli {

std::vector<Option> Moment::options()
{
    return {sourceOption(source), untilOption(until), setOption(settings), fieldOption(field)};
}

Simulation Moment::open(std::vector<Observation>* observed) const
{
    const Source opened = openSource(source, settings, field);
    Simulation simulation = namingFile(source, [&] { return simulationOf(opened); });
    if (observed)
        *observed = namingFile(source, [&] { return observationsOf(opened); });
    if (until)
        checkUntil(*until, simulation);
    return simulation;
}

void Moment::reach(Simulation& simulation) const
{
    const double start = simulation.time();
    if (!until || *until == start)
        return;
    ProgressBar bar;
    simulation.runTo(*until, [&] {
        bar.show((simulation.time() - start) / (*until - start));
        return true;
    });
}

void prepareOutput(const QString& path)
{
    const QFileInfo file(path);
    if (file.isDir())
        throw InputError("--out: " + path.toStdString() + " is a folder.");
    makeFolder(file.absolutePath());
}

} // namespace pfc::cli
