#include "ui/document/saver.h"

namespace pfc {
namespace {

std::vector<Command> paintingOf(const Scene& scene)
{
    std::vector<Command> painting = scene.initial;
    for (const Event& event : scene.events) {
        const bool control = std::holds_alternative<SetParameter>(event.command) ||
                             std::holds_alternative<SetLoadingMode>(event.command) ||
                             std::holds_alternative<SetSolver>(event.command) ||
                             std::holds_alternative<ZeroStrain>(event.command);
        if (event.gesture == 0 || !control)
            painting.push_back(event.command);
    }
    return painting;
}

} // namespace

Saver::Saver(Document& document, Dress dress) : document_(document), dress_(std::move(dress))
{
    // It runs only after a change, so that a paused window stays asleep.
    autosaveTimer_.setSingleShot(true);
    autosaveTimer_.setInterval(30'000);
    connect(&autosaveTimer_, &QTimer::timeout, this, [this] { autosaveNow(); });
    connect(&document, &Document::frameChanged, this, [this] {
        const Frame& frame = document_.frame();
        if ((frame.edits != autosavedEdits_ || frame.playing) && !autosaveTimer_.isActive())
            autosaveTimer_.start();
    });
    connect(&document, &Document::opened, this, [this] { markSaved(*document_.frame().scene); });
}

void Saver::saveProject(const QString& path, std::function<void()> then)
{
    writeProject(path, [this, then = std::move(then),
                        opened = document_.frame().opened](const Scene& scene) {
        if (opened != document_.frame().opened)
            return;
        markSaved(scene);
        if (then)
            then();
    });
}

void Saver::autosaveNow(const std::function<void()>& then)
{
    if (busy()) {
        autosaveTimer_.start();
        return;
    }
    autosavedEdits_ = document_.frame().edits;
    writeProject(autosave_.path(), [then](const Scene&) {
        if (then)
            then();
    });
}

void Saver::writeProject(const QString& path, std::function<void(const Scene&)> then)
{
    if (!document_.isOpen())
        return;
    ++pending_;
    document_.capture([=, this, then = std::move(then)](const std::shared_ptr<Project>& project,
                                                        const SavedCharts& charts) {
        --pending_;
        if (project)
            dress_(*project);
        const auto work = [=] {
            if (!project)
                throw std::bad_alloc();
            putCharts(*project, charts);
            pfc::saveProject(path, *project);
        };
        enqueue({work, [=] { then(project->scene); }, path == autosave_.path()});
    });
}

void Saver::write(std::function<void()> work, std::function<void()> then)
{
    enqueue({std::move(work), std::move(then)});
}

void Saver::enqueue(Task task)
{
    ++pending_;
    queue_.push_back(std::move(task));
    startNext();
}

void Saver::startNext()
{
    if (job_.busy() || queue_.empty())
        return;
    const auto task = std::move(queue_.front());
    queue_.pop_front();
    job_.request([this, task]() -> LatestJob::Job {
        return [this, task] {
            QString problem;
            try {
                task.work();
            } catch (const std::bad_alloc&) {
                problem = tr("There is not enough memory to save this.");
            } catch (const std::exception& error) {
                problem = QString::fromUtf8(error.what());
            }
            return [this, problem, task] {
                --pending_;
                startNext();
                if (!problem.isEmpty())
                    Q_EMIT(this->*(task.automatic ? &Saver::autosaveFailed : &Saver::failed))(
                        problem);
                else if (task.then)
                    task.then();
                if (!busy())
                    Q_EMIT idle();
            };
        };
    });
}

bool Saver::hasUnsavedPainting() const
{
    return document_.isOpen() && paintingOf(*document_.frame().scene) != saved_;
}

bool Saver::hasUnsavedEvents() const
{
    return document_.isOpen() && document_.frame().scene->events != savedEvents_;
}

void Saver::markSaved(const Scene& scene)
{
    savedEvents_ = scene.events;
    saved_ = paintingOf(scene);
}

} // namespace pfc
