#include "app/cli/interruption.h"
#include "app/cli/progress_bar.h"
#include "app/cli/subcommand.h"
#include "core/analysis/grain_lineage.h"
#include "core/analysis/observer.h"
#include "core/base/numbers.h"
#include "core/base/parallel.h"
#include "core/free_energy/model_kind.h"
#include "core/io/files.h"
#include "core/io/folders/result_folder.h"
#include "core/io/npy.h"
#include "core/io/runs/recording.h"
#include "core/io/runs/saved_charts.h"
#include "core/io/scenes/source.h"
#include "core/scene/properties.h"
#include "core/simulation/memory_need.h"

#include <QDir>
#include <QScopeGuard>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace pfc::cli {
namespace {

/// When to analyse the field: at evenly spaced times. It goes by simulated time and steps alone, so
/// results repeat, and a run that was broken off goes on with the same times.
class MeasureSchedule {
public:
    MeasureSchedule(const Simulation& simulation, double until, std::optional<int> count,
                    const Project::Extras& extras)
        : start_(simulation.time()), until_(until), count_(count.value_or(usualCount)),
          leastSteps_(count ? 0 : usualLeastSteps),
          alwaysAtEnd_(count || simulation.scene().grid.cells() <= smallGrid),
          firstSteps_(simulation.steps())
    {
        const auto saved = extras.find(extra);
        const QByteArrayList numbers =
            QByteArray::fromStdString(saved == extras.end() ? "" : saved->second).split(' ');
        if (numbers.size() == 3 && numbers[1].toDouble() == until && numbers[0].toDouble() >= 0) {
            start_ = std::min(start_, numbers[0].toDouble());
            firstSteps_ = std::clamp<std::int64_t>(numbers[2].toLongLong(), 0, firstSteps_);
        }
    }

    /// The times between the start and the end.
    void addTo(Observer::Plan& plan) const
    {
        plan.measures = [this, even = evenTimes(start_, until_, count_)](double from) {
            const double time =
                even(std::max(from, std::nextafter(start_ + 1e-9, Simulation::forever)));
            return time < until_ ? time : Simulation::forever;
        };
        plan.tooSoon = [this](std::int64_t last, std::int64_t now) {
            return leastSteps_ > 0 && now - std::max(last, firstSteps_) < leastSteps_;
        };
    }

    bool takesEnd(std::int64_t steps) const
    {
        return count_ > 0 && (alwaysAtEnd_ || steps - firstSteps_ >= leastSteps_);
    }

    void save(Project& project) const
    {
        project.extras.erase(extra);
        if (project.state->time() < until_)
            project.extras[extra] =
                toText(start_, 17) + ' ' + toText(until_, 17) + ' ' + std::to_string(firstSteps_);
    }

private:
    static constexpr const char* extra = "measure-schedule.txt";
    static constexpr int usualCount = 50;
    /// An analysis costs as much as some tens of steps.
    static constexpr int usualLeastSteps = 400;
    static constexpr std::size_t smallGrid = 512 * 512;

    double start_;
    double until_;
    int count_;
    int leastSteps_;
    bool alwaysAtEnd_;
    std::int64_t firstSteps_;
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
                {.name = "--every",
                 .help = "Also write the field, the atoms, the grains, the dislocations and the "
                         "cracks at 0, DT, 2 DT and on",
                 .target = &every_,
                 .range = Range{1e-9, limits::time},
                 .valueName = "DT"},
                {.name = "--checkpoint",
                 .help = "Save state.pfcz this often; 0 is never",
                 .target = &checkpointSeconds_,
                 .range = Range{0, 1e9},
                 .valueName = "SECONDS"}};
    }

    void run() override
    {
#ifdef __GLIBC__
        // Large freed fields then go back to the system, and leave no holes that add to the peak.
        mallopt(M_MMAP_THRESHOLD, 512 << 10);
        mallopt(M_TRIM_THRESHOLD, 4 << 20);
#endif
        std::optional<Simulation> simulation = start();
        checkUntil(until_, *simulation);
        if (const double need = memoryNeed(simulation->scene()); need >= 2e8)
            printMessage("This run needs about " + memoryText(need) + " of memory.");
        catchInterruptions();
        // A run that goes on from the folder's own project is the run that the folder holds.
        const bool continues = !restart_ && fieldFile_.isEmpty() && isProjectFile(source_) &&
                               QFileInfo(source_) == QFileInfo(QDir(folder_).filePath(stateName));
        if (every_)
            recording_.emplace(*every_, until_, *simulation, extras_,
                               continues ? folder_ : QString());
        watch(*simulation);
        ResultFolder::Job job;
        if (continues) {
            // Frames that the new ones would not follow are still the only record of their time.
            std::ranges::copy_if(
                FileList::read(folder_, JobKind::Run).files,
                std::back_inserter(!recording_ || recording_->appends() ? job.keeps : job.spares),
                Recording::writes);
            job.keeps << stateName;
        }
        hasCheckpoint_ = continues;

        ResultFolder results(folder_, job);
        if (!continues && ResultFolder::holdsResults(folder_, JobKind::Run))
            printMessage("This run replaces the results of an earlier one in " +
                         folder_.toStdString() + ".");
        if (recording_)
            recording_->writeTo([&](const QString& name) { return results.inPlace(name); });
        const auto waitForFrame =
            qScopeGuard([this] { observer_.reset(); }); // it writes into `results`
        const std::string stop = advanceToEnd(*simulation, results);
        const double time = simulation->time();
        save(simulation, stop.empty(), results);
        if (stop.empty() || continues) // the new files then hold all that the old ones did
            results.finish();
        if (!stop.empty())
            throw RunError(stop + " at t = " + toText(time, 8) + ". To go on, run " +
                           results.pathOf(stateName).toStdString() + ".");
    }

private:
    static constexpr const char* stateName = "state.pfcz";

    void watch(Simulation& simulation)
    {
        // Analysis runs beside the solver, unless the grid is so large that a second copy of
        // the run would add much to the memory that it needs.
        Observer::Plan plan;
        if (threadCount() > 1 && simulation.scene().grid.cells() <= 1024 * 1024)
            plan.where = Observer::Where::Beside;
        schedule_.emplace(simulation, until_, measureCount_, extras_);
        if (measureCount_ || !recording_)
            schedule_->addTo(plan);
        if (recording_)
            recording_->addTo(plan);
        if (recording_ ||
            simulation.scene().grid.nz > 1) // spheres are coloured by their grains' ids
            keepGrainIds(simulation);
        observer_.emplace(std::move(plan), std::move(charts_.observations),
                          recording_ ? recording_->earlierTracks() : Tracks());
    }

    /// Returns why the run stopped short, or nothing.
    std::string advanceToEnd(Simulation& simulation, ResultFolder& results)
    {

        try {
            advance(simulation, results);
            if (simulation.time() < until_)
                return "interrupted";
            if (schedule_->takesEnd(simulation.steps()))
                observer_->measureNow(simulation);
            return {};
        } catch (const Diverged&) {
            // The field is no result, and a checkpoint is worth more than a state about to diverge.
            Project project = projectOf(simulation);
            std::vector files{stateFile(project), seriesFile(simulation.series()),
                              summaryFile({simulation.sample()}, false, simulation.isDraft())};
            if (hasCheckpoint_)
                files.erase(files.begin());
            results.publish(files);
            throw;
        } catch (const std::bad_alloc&) {
            return "out of memory";
        } catch (const std::runtime_error& error) {
            printMessage(error.what());
            return "the run stopped";
        }
    }

    /// It frees the simulation first, to make room.
    void save(std::optional<Simulation>& simulation, bool finished, ResultFolder& results)
    {
        const Sample last = simulation->sample();
        const bool draft = simulation->isDraft();
        if (draft)
            printMessage(simulation->wasQuasiStatic()
                             ? "This run was pulled quasi-statically: it has no clock, and its "
                               "time only counts the strain."
                             : "This run is a draft: its clock is not exact.");
        Project project = projectToSave(*simulation);
        simulation.reset();
        const std::vector<Observation>& observations = observer_->observations();
        observer_->finish();
        const bool measured = !observations.empty() && observations.back().sample.time == last.time;
        const Observation end{last, measured ? observations.back().measures : Measures{}};

        std::vector files{stateFile(project), seriesFile(project.state->series, end)};
        for (const auto& field : project.fields)
            files.push_back({QString::fromStdString(field.name) + ".npy",
                             [&field](const QString& path) { saveNpy(path, field.values); }});
        files.push_back(summaryFile(end, finished, draft));
        results.publish(files, true);
    }

    Simulation start()
    {
        if (restart_ && fieldFile_.isEmpty())
            return restartSource(source_, settings_);
        const Source source = openSource(source_, settings_, fieldFile_);
        extras_ = source.extras;
        return namingFile(source_, [&] {
            if (source.state)
                charts_ = chartsOf(source);
            charts_.observations = observationsOf(source);
            return simulationOf(source);
        });
    }

    void advance(Simulation& simulation, ResultFolder& results)
    {
        ProgressBar bar;
        QElapsedTimer sinceCheckpoint;
        sinceCheckpoint.start();
        const double startTime = simulation.time();
        const auto afterStep = [&] {
            const double time = simulation.time();
            if (checkpointSeconds_ > 0 &&
                static_cast<double>(sinceCheckpoint.elapsed()) >= 1000 * checkpointSeconds_) {
                Project project = projectToSave(simulation);
                results.publish({stateFile(project)});
                hasCheckpoint_ = true;
                sinceCheckpoint.restart();
            }
            bar.show((time - startTime) / (until_ - startTime), "t = " + toText(time, 6));
            return !interrupted();
        };
        observer_->runTo(simulation, until_, afterStep);
    }

    /// A run takes the most memory while it is saved, so what the analysis has left goes first.
    Project projectToSave(const Simulation& simulation)
    {
        observer_->finish();
#ifdef __GLIBC__
        malloc_trim(0);
#endif
        return projectOf(simulation);
    }

    ResultFolder::File stateFile(Project& project)
    {
        observer_->finish();
        if (recording_)
            recording_->save(extras_, observer_->tracks());
        project.extras = extras_;
        schedule_->save(project);
        charts_.observations = observer_->observations();
        putCharts(project, charts_);
        return {stateName, [&](const QString& path) { saveProject(path, project); }};
    }

    ResultFolder::File seriesFile(const Series& series, std::optional<Observation> end = {}) const
    {
        std::vector<Observation> observations = observer_->observations();
        if (end)
            observations.push_back(*end);
        return {"series.csv", [text = toText(seriesTable(series, observations))](
                                  const QString& path) { writeFile(path, text); }};
    }

    static ResultFolder::File summaryFile(const Observation& end, bool finished, bool draft)
    {
        Json summary = toJson(end);
        summary["finished"] = finished;
        summary["draft"] = draft;
        return {"summary.json",
                [text = toText(summary)](const QString& path) { writeFile(path, text); }};
    }

    QString source_;
    double until_ = 0;
    QString folder_;
    QString fieldFile_;
    SceneSettings settings_;
    bool restart_ = false;
    std::optional<int> measureCount_;
    double checkpointSeconds_ = 60;

    std::optional<double> every_;
    bool hasCheckpoint_ = false;
    std::optional<Recording> recording_;
    std::optional<MeasureSchedule> schedule_;
    std::optional<Observer> observer_;
    SavedCharts charts_;
    std::map<std::string, std::string> extras_;
};

const Listing<RunCommand> runCommand;

} // namespace
} // namespace pfc::cli
