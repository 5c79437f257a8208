#include "app/cli/interruption.h"
#include "app/cli/progress_bar.h"
#include "app/cli/subcommand.h"
#include "core/analysis/analysis.h"
#include "core/base/numbers.h"
#include "core/io/files.h"
#include "core/io/npy.h"
#include "core/io/saved_charts.h"
#include "core/io/source.h"
#include "core/scene/simulation.h"

#include <QDir>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace pfc::cli {
namespace {

/// When to analyse the field: at the first step past each of some evenly spaced times, so that no
/// step is changed. It goes by simulated time and steps alone, so results repeat.
class MeasureSchedule {
public:
    MeasureSchedule(const Simulation& simulation, double until, std::optional<int> count)
        : start_(simulation.time()), span_(until - start_), count_(count.value_or(usualCount)),
          leastSteps_(count ? 0 : usualLeastSteps),
          alwaysAtEnd_(count || simulation.scene().grid.cells() <= smallGrid)
    {
    }

    bool dueAfterStep(double time)
    {
        ++steps_;
        const auto interval = static_cast<int>((time - start_) / span_ * count_);
        if (interval == interval_ || interval >= count_ || steps_ - lastSteps_ < leastSteps_)
            return false;
        interval_ = interval;
        lastSteps_ = steps_;
        return true;
    }

    bool dueAtEnd() const { return count_ > 0 && (alwaysAtEnd_ || steps_ >= leastSteps_); }

private:
    static constexpr int usualCount = 50;
    /// An analysis costs as much as some tens of steps.
    static constexpr int usualLeastSteps = 400;
    static constexpr std::size_t smallGrid = 512 * 512;

    double start_;
    double span_;
    int count_;
    int leastSteps_;
    bool alwaysAtEnd_;
    int interval_ = 0;
    std::int64_t steps_ = 0;
    std::int64_t lastSteps_ = 0;
};

class RunCommand : public Subcommand {
public:
    std::string name() const override { return "run"; }
    std::string summary() const override { return "Run a scene, or go on with a project"; }

    std::vector<Option> options() override
    {
        return {sourceOption(source_),
                untilOption(until_),
                {.name = "--out",
                 .help = "The folder for psi.npy, series.csv, summary.json and state.pfcz",
                 .target = &folder_,
                 .required = true,
                 .valueName = "DIR"},
                fieldOption(fieldFile_),
                setOption(settings_),
                {.name = "--restart",
                 .help = "Run a project's scene again from t = 0",
                 .target = &restart_},
                {.name = "--measures",
                 .help = "Analyse the field at N evenly spaced times (default: up to 50, as the "
                         "run's length warrants)",
                 .target = &measureCount_,
                 .range = Range{0, 10'000},
                 .valueName = "N"},
                {.name = "--checkpoint",
                 .help = "Save state.pfcz this often; 0 is never",
                 .target = &checkpointSeconds_,
                 .range = Range{0, 1e9},
                 .valueName = "SECONDS"}};
    }

    void run() override
    {
#ifdef __GLIBC__
        // Freed fields then go back to the system, and leave no holes that add to the peak.
        mallopt(M_MMAP_THRESHOLD, 1 << 20);
#endif
        std::optional<Simulation> simulation = start();
        checkUntil(until_, simulation->time());
        catchInterruptions();
        makeFolder(folder_);

        MeasureSchedule schedule(*simulation, until_, measureCount_);
        try {
            advance(*simulation, schedule);
        } catch (const RunError&) {
            // The last checkpoint is worth more than a state that is about to diverge.
            saveSeries(simulation->series());
            throw;
        }

        const Sample last = simulation->sample();
        const bool finished = last.time >= until_;
        if (finished && schedule.dueAtEnd())
            measure(*simulation);
        Project project = projectOf(*simulation);
        simulation.reset();
        saveState(project);
        saveNpy(pathOf("psi.npy"), project.field);
        std::vector<Observation>& observations = charts_.observations;
        if (observations.empty() || observations.back().sample.time != last.time)
            observations.push_back({last});
        saveSeries(project.state->series);
        Json summary = toJson(Observation{last, observations.back().measures});
        summary["finished"] = finished;
        writeFile(pathOf("summary.json"), toText(summary));
        if (!finished)
            throw RunError("interrupted at t = " + toText(last.time, 8) + ". To go on, run " +
                           pathOf("state.pfcz").toStdString() + ".");
    }

private:
    QString pathOf(const QString& name) const { return QDir(folder_).filePath(name); }

    Simulation start()
    {
        if (restart_ && fieldFile_.isEmpty())
            return restartSource(source_, settings_);
        const Source source = openSource(source_, settings_, fieldFile_);
        extras_ = source.extras;
        return namingFile(source_, [&] {
            if (source.state)
                charts_ = chartsOf(source);
            Simulation simulation = simulationOf(source);
            // The window may have gone back in time since they were measured.
            std::erase_if(charts_.observations,
                          [&](const Observation& o) { return o.sample.time > simulation.time(); });
            return simulation;
        });
    }

    void advance(Simulation& simulation, MeasureSchedule& schedule)
    {
        ProgressBar bar;
        QElapsedTimer sinceCheckpoint;
        sinceCheckpoint.start();
        const double startTime = simulation.time();
        simulation.runTo(until_, [&] {
            const double time = simulation.time();
            if (const std::optional<Halt> halt = simulation.takePause(); halt && !halt->asked)
                printMessage("At t = " + toText(time, 6) + ": " + halt->reason + ".");
            if (schedule.dueAfterStep(time))
                measure(simulation);
            if (checkpointSeconds_ > 0 &&
                static_cast<double>(sinceCheckpoint.elapsed()) >= 1000 * checkpointSeconds_) {
                Project project = projectOf(simulation);
                saveState(project);
                sinceCheckpoint.restart();
            }
            bar.show((time - startTime) / (until_ - startTime), "t = " + toText(time, 6));
            return !interrupted();
        });
    }

    void measure(const Simulation& simulation)
    {
        const SnapshotPtr snapshot = simulation.snapshot();
        charts_.observations.push_back({snapshot->sample, analyse(*snapshot).measures});
    }

    void saveState(Project& project) const
    {
        project.extras = extras_;
        putCharts(project, charts_);
        saveProject(pathOf("state.pfcz"), project);
    }

    void saveSeries(const Series& series) const
    {
        writeFile(pathOf("series.csv"), toText(seriesTable(series, charts_.observations)));
    }

    QString source_;
    double until_ = 0;
    QString folder_;
    QString fieldFile_;
    SceneSettings settings_;
    bool restart_ = false;
    std::optional<int> measureCount_;
    double checkpointSeconds_ = 60;

    SavedCharts charts_;
    std::map<std::string, std::string> extras_;
};

const Registration<RunCommand> registration;

} // namespace
} // namespace pfc::cli
