#include "app/python/session.h"

#include "core/analysis/grain_lineage.h"
#include "core/base/errors.h"
#include "core/io/runs/frame_tables.h"
#include "core/scene/properties.h"
#include "core/scene/validation.h"

#include <QScopeGuard>

namespace pfc::python {

Session::Session(const Source& source, bool keepsIds)
    : simulation_(simulationOf(source)), extras_(source.extras),
      charts_(source.state ? chartsOf(source) : SavedCharts())
{
    charts_.observations = observationsOf(source);
    if (keepsIds)
        keepGrainIds(simulation_);
}

void Session::runTo(double until, std::optional<double> every, const std::function<bool()>& goOn)
{
    checkRange("until", until, {simulation_.time(), limits::time});
    Observer::Plan plan;
    if (every) {
        checkRange("every", *every,
                   {std::max((until - simulation_.time()) / 1e5, 1e-9), limits::time});
        plan.measures = [step = *every](double from) { return step * std::ceil(from / step); };
    }
    forgetAnalysis();
    Observer observer(plan, charts_.observations);
    const auto keepMeasures = qScopeGuard([&] { charts_.observations = observer.observations(); });
    observer.runTo(simulation_, until, goOn);
}

const Analysis& Session::analysis()
{
    if (!analysis_)
        analysis_ = analyseWithIds(*simulation_.snapshot());
    return *analysis_;
}

std::string Session::tableText(const std::string& file)
{
    for (const FrameTable& table : frameTablesOf(analysis()))
        if (table.file == file)
            return table.header + '\n' + table.rows;
    throw InputError("there is no table " + inQuotes(file) + ".");
}

std::string Session::seriesText() const
{
    std::vector<Observation> observations = charts_.observations;
    if (observations.empty() || observations.back().sample.time < simulation_.time())
        observations.push_back({simulation_.sample()});
    return toText(seriesTable(simulation_.series(), observations));
}

void Session::save(const QString& path) const
{
    Project project = projectOf(simulation_);
    project.extras = extras_;
    putCharts(project, charts_);
    saveProject(path, project);
}

} // namespace pfc::python
