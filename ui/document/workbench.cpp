#include "ui/document/workbench.h"

#include "core/io/saved_charts.h"
#include "core/io/source.h"

#include <algorithm>
#include <ranges>

namespace pfc {
namespace {

constexpr const char* ownGesturesExtra = "own-gestures.txt";

int lastGestureOf(const Scene& scene)
{
    // Far below the largest int, whatever a file says, so that counting on cannot overflow.
    constexpr int most = 1'000'000'000;
    return scene.events.empty()
               ? 0
               : std::min(most, std::ranges::max(scene.events, {}, &Event::gesture).gesture);
}

/// A project tells its scene's own gestures from those made since, so that a reset does the same
/// after it is opened again.
int ownGesturesOf(const Project& project)
{
    const int all = lastGestureOf(project.scene);
    const auto saved = project.extras.find(ownGesturesExtra);
    return saved == project.extras.end()
               ? all
               : std::clamp(QByteArray::fromStdString(saved->second).toInt(), 0, all);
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

} // namespace

Workbench::Workbench(const Project& project, std::size_t historyBytes)
    : simulation_(simulationOf(project)), ownGestures_(ownGesturesOf(project)),
      lastGesture_(lastGestureOf(project.scene))
{
    if (Series earlier = chartsOf(project).earlierSeries; !earlier.samples.empty())
        earlier_ = std::make_shared<const Series>(std::move(earlier));
    history_.setBudget(historyBytes);
    keepFrame();
}

Project Workbench::project() const
{
    Project project = projectOf(simulation_);
    project.extras[ownGesturesExtra] = std::to_string(ownGestures_);
    return project;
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
    return {scene(), std::make_shared<const SimulationState>(simulation_.state()), ownGestures_};
}

void Workbench::step()
{
    simulation_.step();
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

void Workbench::leaveBranch(const Series& abandoned, double from)
{
    const std::vector<StatePtr>& frames = history_.frames();
    const auto endOf = [](const Series& series) {
        return series.samples.empty() ? 0 : series.samples.back().time;
    };
    const Series& longest = !frames.empty() && frames.back()->time() > endOf(abandoned)
                                ? frames.back()->series
                                : abandoned;
    if (endOf(longest) > from)
        earlier_ = std::make_shared<const Series>(longest);
    history_.dropFramesFrom(from);
}

void Workbench::apply(const Command& command, int drag)
{
    if (drag != lastDrag_) {
        const Checkpoint before = checkpoint();
        // What was done by hand in the future that we now leave will not happen again.
        Scene branch = *before.scene;
        const auto future =
            branch.events.begin() + static_cast<std::ptrdiff_t>(simulation_.eventsApplied());
        branch.events.erase(
            std::remove_if(future, branch.events.end(),
                           [this](const Event& event) { return event.gesture > ownGestures_; }),
            branch.events.end());
        if (branch.events.size() != before.scene->events.size())
            adopt(Simulation(std::move(branch), *before.state));
        leaveBranch(simulation_.series(), simulation_.time());
        history_.beforeEdit(before);
        lastDrag_ = drag;
        ++lastGesture_;
    }
    simulation_.apply(command, lastGesture_);
    scene_ = nullptr;
    // A frame from before this edit at this very time would replay it when taken up.
    if (simulation_.time() == 0)
        keepFrame();
    else
        history_.dropFramesFrom(simulation_.time());
    ++edits_;
}

void Workbench::restart(Scene scene)
{
    Simulation fresh = Simulation::anew(std::move(scene), simulation_.startField());
    history_.beforeEdit(checkpoint());
    leaveBranch(simulation_.series(), 0);
    adopt(std::move(fresh));
    keepFrame();
}

void Workbench::replaceScene(Scene scene)
{
    if (samePast(scene, simulation_)) {
        const Checkpoint before = checkpoint();
        Simulation continued(std::move(scene), *before.state);
        history_.beforeEdit(before);
        leaveBranch(simulation_.series(), simulation_.time());
        adopt(std::move(continued));
        keepFrame();
    } else {
        restart(std::move(scene));
    }
    if (simulation_.scene().lesson.empty())
        ownGestures_ = lastGestureOf(simulation_.scene());
    lastGesture_ = std::max(lastGesture_, ownGestures_);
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
}

void Workbench::undo()
{
    if (!history_.canUndo())
        return;
    const Checkpoint now = checkpoint();
    switchTo(history_.undo(now), now);
}

void Workbench::redo()
{
    if (!history_.canRedo())
        return;
    const Checkpoint now = checkpoint();
    switchTo(history_.redo(now), now);
}

void Workbench::returnTo(const Checkpoint& target)
{
    const Checkpoint now = checkpoint();
    history_.beforeEdit(now);
    switchTo(target, now);
}

void Workbench::switchTo(const Checkpoint& target, const Checkpoint& now)
{
    adopt(Simulation(*target.scene, *target.state));
    ownGestures_ = target.ownGestures;

    // Frames hold for both scenes up to the first event in which they differ.
    const auto [ours, theirs] = std::ranges::mismatch(now.scene->events, target.scene->events);
    double shared = simulation_.time();
    if (ours != now.scene->events.end())
        shared = std::min(shared, ours->time);
    if (theirs != target.scene->events.end())
        shared = std::min(shared, theirs->time);
    Scene sameEvents = *now.scene;
    sameEvents.events = target.scene->events;
    leaveBranch(now.state->series, sameEvents == *target.scene ? shared : 0);
    history_.addFrame(target.state);
    ++edits_;
}

void Workbench::scrubTo(double time)
{
    if (history_.frames().empty() || history_.frames().back()->time() < simulation_.time())
        keepFrame();
    const StatePtr frame = history_.frameNear(time);
    if (frame && frame->time() != simulation_.time())
        adopt(Simulation(simulation_.scene(), *frame));
}

} // namespace pfc
