#include "ui/document/workbench.h"

#include "core/analysis/grain_lineage.h"
#include "core/analysis/observing.h"
#include "core/editing/entries.h"
#include "core/io/runs/recording.h"
#include "core/io/runs/saved_charts.h"
#include "core/io/scenes/source.h"

#include <algorithm>
#include <ranges>

namespace pfc {
namespace {

/// An event may shorten a step that is tried so long before it.
constexpr double lookAhead = 20;

double justAfter(double time)
{
    return time + 1e-9 * (1 + time);
}

/// Whether the scene differs from the simulation's only in what has yet to happen.
bool samePast(Scene scene, const Simulation& simulation)
{
    const std::size_t applied = simulation.eventsApplied();
    if (scene.events.size() < applied ||
        (scene.events.size() > applied && scene.events[applied].time < simulation.time()))
        return false;
    Scene past = simulation.scene();
    past.events.resize(applied);
    scene.events.resize(applied);
    return scene == past;
}

/// The time up to which two scenes have the same run.
double sharedUntil(const Scene& one, const Scene& other)
{
    Scene sameEvents = one;
    sameEvents.events = other.events;
    sameEvents.about = other.about;
    sameEvents.view = other.view;
    sameEvents.lesson = other.lesson;
    sameEvents.analysis = other.analysis;
    if (sameEvents != other)
        return 0;
    const auto [ours, theirs] = std::ranges::mismatch(one.events, other.events);
    return std::min(ours == one.events.end() ? Simulation::forever : ours->time,
                    theirs == other.events.end() ? Simulation::forever : theirs->time);
}

} // namespace

Workbench::Workbench(const Project& project, std::size_t historyBytes, JobControl* job)
    : simulation_(simulationOf(project)), job_(job), extras_(project.extras),
      notebook_(std::make_shared<const Notebook>(takeNotebook(extras_))),
      observer_(observingPlan()), openedAt_(simulation_.time()),
      unseenUntil_(project.scene.lesson.empty() ? simulation_.time() : 0),
      ownGestures_(ownGesturesOf(project)), lastGesture_(lastGestureOf(project.scene))
{
    SavedCharts charts = project.state ? chartsOf(project) : SavedCharts();
    keepGrainIds(simulation_);
    observer_.replace(
        std::make_shared<const std::vector<Observation>>(std::move(charts.observations)));
    // It may have been saved while the timeline was in the past.
    observer_.forgetFrom(justAfter(simulation_.time()));
    if (!charts.earlierSeries.samples.empty()) {
        earlier_ = std::make_shared<const Series>(std::move(charts.earlierSeries));
        earlierObservations_ =
            std::make_shared<const std::vector<Observation>>(std::move(charts.earlierObservations));
    }
    history_.setBudget(historyBytes);
    keepFrame();
}

Project Workbench::project() const
{
    Project project = projectOf(simulation_);
    project.extras = extras_;
    if (edits_ > 0 || simulation_.time() != openedAt_) // its frames would not follow on
        project.extras.erase(Recording::extra);
    putNotebook(project.extras, *notebook_);
    project.extras[ownGesturesExtra] = std::to_string(ownGestures_);
    return project;
}

SavedCharts Workbench::charts()
{
    finishMeasuring();
    return earlier_ ? SavedCharts{observer_.observations(), *earlierObservations_, *earlier_}
                    : SavedCharts{observer_.observations()};
}

double Workbench::lastTime() const
{
    const std::vector<StatePtr>& frames = history_.frames();
    return std::max(simulation_.time(), frames.empty() ? 0 : frames.back()->time());
}

bool Workbench::steered() const
{
    return lastGesture_ > ownGestures_ &&
           std::ranges::any_of(simulation_.scene().events | std::views::reverse,
                               [this](const Event& event) { return event.gesture > ownGestures_; });
}

std::shared_ptr<const Scene> Workbench::scene()
{
    if (!scene_)
        scene_ = std::make_shared<const Scene>(simulation_.scene());
    return scene_;
}

Checkpoint Workbench::checkpoint()
{
    finishMeasuring();
    return present();
}

Checkpoint Workbench::present()
{
    return {scene(), std::make_shared<const SimulationState>(simulation_.state()), ownGestures_,
            observations()};
}

Observer::Plan Workbench::observingPlan() const
{
    Observer::Plan plan = planOfPlots(simulation_);
    plan.where = Observer::Where::BesideOnOneCore;
    return plan;
}

void Workbench::step(double limit)
{
    observer_.step(simulation_, limit);
}

void Workbench::keepFrame()
{
    history_.addFrame(std::make_shared<const SimulationState>(simulation_.state()));
}

void Workbench::adopt(Simulation simulation)
{
    simulation_ = std::move(simulation);
    scene_ = nullptr;

    lastDrag_ = 0;
    ++jumps_;
}

Checkpoint Workbench::leave(Checkpoint now, double from)
{
    const std::vector<StatePtr>& frames = history_.frames();
    const StatePtr& end =
        !frames.empty() && frames.back()->time() > now.state->time() ? frames.back() : now.state;
    if (end->time() > from) {
        earlier_ = std::make_shared<const Series>(end->series);
        earlierObservations_ = now.observations;
    }
    observer_.forgetFrom(from);
    now.later = history_.takeFramesFrom(from);
    return now;
}

void Workbench::branchTo(Simulation next, Checkpoint now, double from)
{
    auto frame = std::make_shared<const SimulationState>(next.state());
    history_.beforeEdit(leave(std::move(now), from));
    adopt(std::move(next));
    history_.addFrame(std::move(frame));
}

void Workbench::apply(const Command& command, int drag)
{
    const double time = simulation_.time();
    if (drag == lastDrag_) {
        simulation_.apply(command, lastGesture_);
        // A frame from before this edit at this very time would replay it when taken up.
        history_.takeFramesFrom(time);
        observer_.forgetFrom(time);
    } else {
        Checkpoint before = present();
        // What was done by hand in the future that we now leave will not happen again.
        Scene branch = *before.scene;
        const auto future =
            branch.events.begin() + static_cast<std::ptrdiff_t>(simulation_.eventsApplied());
        branch.events.erase(
            std::remove_if(future, branch.events.end(),
                           [this](const Event& event) { return event.gesture > ownGestures_; }),
            branch.events.end());
        if (branch.events.size() == before.scene->events.size()) {
            simulation_.apply(command, lastGesture_ + 1);
        } else {
            Simulation next(std::move(branch), *before.state);
            next.apply(command, lastGesture_ + 1);
            adopt(std::move(next));
        }
        history_.beforeEdit(leave(std::move(before), time));
        lastDrag_ = drag;
        ++lastGesture_;
    }
    scene_ = nullptr;
    ++edits_;
    if (time == 0)
        keepFrame();
}

void Workbench::editNotebook(const std::function<void(Notebook&)>& edit, int drag)
{
    auto edited = std::make_shared<Notebook>(*notebook_);
    edit(*edited);
    if (std::exchange(lastDrag_, drag) != drag)
        history_.beforeEdit({.notebook = notebook_});
    notebook_ = std::move(edited);
}

void Workbench::addAnswer(const Notebook::Answer& answer)
{
    auto answered = std::make_shared<Notebook>(*notebook_);
    answered->add(answer);
    history_.addAnswer(answer);
    notebook_ = std::move(answered);
}

Simulation Workbench::fromTheStart(Scene scene) const
{
    const JobScope cancellable(job_);
    Simulation fresh = Simulation::anew(std::move(scene), simulation_.startField());
    keepGrainIds(fresh);
    return fresh;
}

void Workbench::restart(Scene scene)
{
    Simulation fresh = fromTheStart(std::move(scene));
    branchTo(std::move(fresh), checkpoint(), 0);
}

void Workbench::replaceScene(Scene scene)
{
    if (samePast(scene, simulation_)) {
        Checkpoint before = checkpoint();
        Simulation continued(std::move(scene), *before.state);
        branchTo(std::move(continued), std::move(before), simulation_.time());
    } else if (const StatePtr frame = history_.frameUpTo(std::min(
                   sharedUntil(scene, simulation_.scene()) - lookAhead, simulation_.time()))) {
        Simulation resumed(std::move(scene), *frame);
        branchTo(std::move(resumed), checkpoint(), justAfter(frame->time()));
    } else {
        restart(std::move(scene));
    }
    if (simulation_.scene().lesson.empty())
        ownGestures_ = lastGestureOf(simulation_.scene());
    lastGesture_ = std::max(lastGesture_, ownGestures_);
    ++edits_;
}

void Workbench::setGrainRule(const GrainRule& rule)
{
    history_.beforeEdit(checkpoint());
    simulation_.setGrainRule(rule);
    scene_ = nullptr;
    lastDrag_ = 0;
    ++edits_;
}

void Workbench::setLesson(std::vector<LessonStep> steps, int drag)
{
    if (drag != lastDrag_)
        history_.beforeEdit(checkpoint());
    simulation_.setLesson(std::move(steps));
    scene_ = nullptr;
    lastDrag_ = drag;
    ++edits_;
}

void Workbench::replay()
{
    restart(simulation_.scene());
}

void Workbench::reset()
{
    Scene scene = simulation_.scene();
    const bool keepSetUp =
        simulation_.time() > 0 && scene.lesson.empty(); // a lesson sets itself up
    std::erase_if(scene.events, [&](const Event& event) {
        return event.gesture > ownGestures_ && (!keepSetUp || event.time != 0);
    });
    restart(std::move(scene));
    if (!simulation_.scene()
             .lesson.empty()) { // the next student must not get the last one's curves
        earlier_ = nullptr;
        earlierObservations_ = nullptr;
    }
}

void Workbench::undo()
{
    if (history_.canUndo())
        switchTo(history_.toUndo(),
                 [this](Checkpoint now) { return history_.undo(std::move(now)); });
}

void Workbench::redo()
{
    if (history_.canRedo())
        switchTo(history_.toRedo(),
                 [this](Checkpoint now) { return history_.redo(std::move(now)); });
}

void Workbench::returnTo(const Checkpoint& target)
{
    if (target.state->time() == simulation_.time() && *target.scene == simulation_.scene())
        return;
    switchTo(target, [&](Checkpoint now) {
        history_.beforeEdit(std::move(now));
        return target;
    });
}

void Workbench::switchTo(const Checkpoint& target,
                         const std::function<Checkpoint(Checkpoint)>& exchange)
{
    if (target.notebook) {
        notebook_ = exchange({.notebook = notebook_}).notebook;
        lastDrag_ = 0;
        return;
    }
    // What needs memory comes before any change.
    Simulation next(*target.scene, *target.state);
    Checkpoint now = checkpoint();
    const double shared = sharedUntil(*now.scene, *target.scene);

    Checkpoint reached = exchange(leave(std::move(now), shared));
    adopt(std::move(next));
    ownGestures_ = reached.ownGestures;
    if (reached.observations->size() > observer_.observations().size())
        observer_.replace(reached.observations);
    reached.later.push_back(reached.state);
    history_.addFrames(reached.later);
    ++edits_;
}

double Workbench::firstTime() const
{
    const std::vector<StatePtr>& frames = history_.frames();
    return unseenUntil_ > 0 ? 0 : frames.empty() ? simulation_.time() : frames.front()->time();
}

bool Workbench::scrubTo(double time)
{
    finishMeasuring();
    if (history_.frames().empty() || history_.frames().back()->time() < simulation_.time())
        keepFrame();
    const StatePtr frame = history_.frameNear(time);
    if (time < unseenUntil_ && (!frame || std::abs(frame->time() - time) > lastTime() / 100)) {
        const StatePtr before = history_.frameUpTo(time);
        if (!before) {
            adopt(fromTheStart(simulation_.scene()));
            keepFrame();
        } else if (simulation_.time() > time || simulation_.time() < before->time()) {
            adopt(Simulation(simulation_.scene(), *before));
        }
        return simulation_.time() >= time;
    }
    if (frame && frame->time() != simulation_.time())
        adopt(Simulation(simulation_.scene(), *frame));
    return true;
}

} // namespace pfc
