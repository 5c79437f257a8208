#include "ui/document/saver.h"

namespace pfc {

Saver::Saver(Document& document, Dress dress) : document_(document), dress_(std::move(dress))
{
    // It runs only after a change, so that a paused window stays asleep.
    autosaveTimer_.setSingleShot(true);
    autosaveTimer_.setInterval(30'000);
    connect(&autosaveTimer_, &QTimer::timeout, this, [this] { autosaveNow(); });
    connect(&document, &Document::frameChanged, this, [this] {
        const Frame& frame = document_.frame();
        if ((frame.edits != autosavedEdits_ || frame.effort != autosavedEffort_) &&
            !autosaveTimer_.isActive())
            autosaveTimer_.start();
    });
}

void Saver::saveProject(const QString& path, Saved then)
{
    writeProject(path, [this, then = std::move(then)](const Scene& scene, double time) {
        autosave_.discard(); // it is older
        if (then)
            then(scene, time);
    });
}

void Saver::autosaveNow(const std::function<void()>& then)
{
    if (busy()) {
        autosaveTimer_.start();
        return;
    }
    autosavedEdits_ = document_.frame().edits;
    autosavedEffort_ = document_.frame().effort;
    writeProject(autosave_.path(), [then](const Scene&, double) {
        if (then)
            then();
    });
}

void Saver::writeProject(const QString& path, Saved then)
{
    if (!document_.isOpen())
        return;
    ++pending_;
    document_.capture([=, this, then = std::move(then)](const std::shared_ptr<Project>& project,
                                                        const SavedCharts& charts) {
        --pending_;
        const bool automatic = path == autosave_.path();
        if (project)
            dress_(*project);
        if (project && automatic)
            project->extras[homeExtra] = home_.toStdString();
        const auto work = [=] {
            if (!project)
                throw std::bad_alloc();
            putCharts(*project, charts);
            pfc::saveProject(path, *project);
        };
        enqueue({work, [=] { then(project->scene, project->state->time()); }, automatic});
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

} // namespace pfc
