#include "app/cli/moment.h"

#include "app/cli/progress_bar.h"
#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/io/files.h"
#include "core/io/npy.h"
#include "core/io/source.h"

#include <QFileInfo>

namespace pfc::cli {

std::vector<Option> Moment::options()
{
    return {sourceOption(source),
            untilOption(until),
            setOption(settings),
            {.name = "--field",
             .help = "A .npy file that replaces the initial field, and so sets psi0",
             .target = &field,
             .valueName = "F.npy"}};
}

Simulation Moment::open() const
{
    Source project = openSource(source, settings);
    if (!field.isEmpty()) {
        project.field = loadNpy(field);
        project.state.reset();
    }
    Simulation simulation = simulationOf(project);
    if (until && *until < simulation.time())
        throw InputError("--until: " + toText(*until) + " is before t = " +
                         toText(simulation.time()) + ", which the project has already reached.");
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
