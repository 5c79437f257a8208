#include "app/cli/moment.h"

#include "app/cli/progress_bar.h"
#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/warnings.h"
#include "core/io/files.h"
#include "core/io/runs/saved_charts.h"
#include "core/io/scenes/source.h"

#include <QFileInfo>

namespace pfc::cli {

std::vector<Option> Moment::options()
{
    return {sourceOption(source),
            untilOption(until),
            setOption(settings),
            fieldOption(field),
            {.name = "--restart",
             .help = "Run a project's scene again from t = 0, with the changes of --set",
             .target = &restart}};
}

Simulation Moment::open(std::vector<Observation>* observed)
{
    if (restart && field.isEmpty()) {
        if (const Source saved = openSource(source); saved.state && !until)
            until = saved.state->time();
        return restartSource(source, settings);
    }
    const Source opened = openSource(source, settings, field);
    Simulation simulation = namingFile(source, [&] { return simulationOf(opened); });
    if (observed)
        *observed = namingFile(source, [&] { return observationsOf(opened); });
    if (until)
        checkUntil(*until, simulation);
    const auto steers = [](const std::string& setting) {
        return !setting.starts_with("view.") && !setting.starts_with("about.") &&
               !setting.starts_with("analysis.");
    };
    if (opened.state && simulation.time() > 0 && until.value_or(0) <= simulation.time() &&
        std::ranges::any_of(settings, steers))
        warn("--set acts from the project's time, t = " + toText(simulation.time(), 6) +
             ", and has not changed the field up to then. --restart runs the scene again with it.");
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
