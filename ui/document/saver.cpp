#include "ui/document/saver.h"

namespace pfc {
namespace {

constexpr const char* homeExtra = "home.txt";
constexpr const char* homeStampExtra = "home-stamp.txt";

auto progressOf(const Frame& frame)
{
    return std::tuple(frame.edits, frame.effort, frame.notebook);
}

} // namespace

Saver::Home Saver::Home::in(const Project::Extras& extras)
{
    const auto text = [&](const char* name) {
        return extras.contains(name) ? QByteArray::fromStdString(extras.at(name)) : QByteArray();
    };
    return {QString::fromUtf8(text(homeExtra)), text(homeStampExtra)};
}

Saver::Saver(Document& document, AddWindowState addWindowState)
    : document_(document), addWindowState_(std::move(addWindowState))
{
    // It runs only after a change, so that a paused window stays asleep.
    autosaveTimer_.setSingleShot(true);
    autosaveTimer_.setInterval(30'000);
    connect(&autosaveTimer_, &QTimer::timeout, this, [this] { autosaveNow(); });
    connect(&document, &Document::frameChanged, this, [this] {
        if (progressOf(document_.frame()) != autosaved_ && !autosaveTimer_.isActive())
            autosaveTimer_.start();
    });
    // The last document was saved or given up, and must not come back after a crash.
    connect(&document, &Document::opened, this, [this] {
        autosaveTimer_.stop();
        autosaved_ = {0, 0, document_.carriesNotebook() ? nullptr : document_.frame().notebook};
        if (progressOf(document_.frame()) != autosaved_)
            autosaveTimer_.start();
        if (!document_.carriesNotebook()) // until the next autosave, it alone holds that
            enqueue({[this] { autosave_.discard(); }, {}, true});
    });
}

void Saver::saveProject(const QString& path, const std::optional<FileStamp>& expected, Saved then)
{
    writeProject(path, expected,
                 [this, then = std::move(then)](const Project& project, const FileStamp& stamp) {
                     autosave_.discard(); // it is older
                     if (then)
                         then(project, stamp);
                 });
}

void Saver::autosaveNow(const std::function<void()>& then)
{
    if (busy()) {
        autosaveTimer_.start();
        return;
    }
    autosaved_ = progressOf(document_.frame());
    writeProject(autosave_.path(), {}, [then](const Project&, const FileStamp&) {
        if (then)
            then();
    });
}

void Saver::writeProject(const QString& path, const std::optional<FileStamp>& expected, Saved then)
{
    if (!document_.isOpen())
        return;
    ++pending_;
    document_.capture([=, this, then = std::move(then)](const std::shared_ptr<Project>& project,
                                                        const SavedCharts& charts) {
        --pending_;
        const bool automatic = path == autosave_.path();
        if (project) {
            addWindowState_(*project);
            project->extras.erase(homeExtra);
            project->extras.erase(homeStampExtra);
        }
        if (project && automatic) {
            project->extras[homeExtra] = home_.path.toStdString();
            project->extras[homeStampExtra] = home_.stamp.toStdString();
        }
        const auto stamp = std::make_shared<FileStamp>();
        const auto work = [=] {
            if (!project)
                throw std::bad_alloc();
            putCharts(*project, charts);
            pfc::saveProject(path, *project, expected);
            *stamp = stampOf(path);
        };
        enqueue({work, [=] { then(*project, *stamp); }, automatic});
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
