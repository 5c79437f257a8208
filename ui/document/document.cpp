#include "ui/document/document.h"

#include "core/base/errors.h"
#include "core/editing/gesture.h"
#include "core/io/scenes/setting_effects.h"
#include "core/scene/validation.h"
#include "core/simulation/rehearsal.h"
#include "ui/document/selection.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QEvent>
#include <QFileInfo>

namespace pfc {
namespace {

/// Up to this size, the solver takes a dab within a frame.
constexpr std::size_t mostCellsToWaitFor = 1024 * 1024;

/// Why the scene cannot run to its end, or nothing.
std::string faultOf(const Scene& scene)
{
    try {
        checkRun(scene);
        return {};
    } catch (const InputError& error) {
        return error.what();
    }
}

} // namespace

Document::Document(QObject* parent)
    : QObject(parent), selection_(new Selection(*this)),
      worker_([this] { QCoreApplication::postEvent(this, new QEvent(QEvent::User)); })
{
    connect(&analyst_, &Analyst::analysed, this, &Document::analysisChanged);
}

void Document::customEvent(QEvent* /*event*/)
{
    Worker::News news = worker_.takeNews();
    if (news.frame) {
        const bool another = news.frame->opened != frame_.opened;
        frame_ = std::move(*news.frame);
        dabs_.erase(dabs_.begin(), dabs_.upper_bound(frame_.served));
        if (isOpen() && (another || upToDate()) &&
            std::exchange(notebook_, frame_.notebook) != frame_.notebook)
            Q_EMIT notebookChanged();
        if (upToDate()) {
            pending_.clear();
            wantsToPlay_ = frame_.playing;
        }
        if (isOpen()) {
            analyst_.see(frame_);
            Q_EMIT frameChanged();
        }
    }
    for (const std::function<void()>& reply : news.replies)
        reply();
    if (isOpen())
        Q_EMIT controlsChanged();
    for (const std::string& notice : news.notices)
        Q_EMIT noticed(QString::fromStdString(notice));
    if (!news.warnings.empty())
        Q_EMIT warned(news.warnings);
    for (const std::string& problem : news.problems)
        Q_EMIT failed(QString::fromStdString(problem));
    if (news.cancelled)
        Q_EMIT cancelled();
    if (upToDate())
        Q_EMIT caughtUp();
}

std::vector<Paint> Document::unansweredDabs() const
{
    std::vector<Command> joined;
    for (const auto& [request, dab] : dabs_)
        if (joined.empty() || !join(joined.back(), dab))
            joined.emplace_back(dab);
    std::vector<Paint> dabs(joined.size());
    std::ranges::transform(joined, dabs.begin(),
                           [](const Command& dab) { return std::get<Paint>(dab); });
    return dabs;
}

double Document::parameter(const Parameter& parameter) const
{
    if (const auto pending = pending_.find(parameter); pending != pending_.end())
        return pending->second;
    return isOpen() ? parameter.in(frame_.snapshot->model, frame_.snapshot->loading)
                    : parameter.in({}, {});
}

Model Document::model() const
{
    Model model = isOpen() ? frame_.snapshot->model : Model{};
    Loading unused;
    for (const auto& [parameter, value] : pending_)
        if (model.find(parameter.name)) // it may have been meant for another formula
            parameter.set(value, model, unused);
    return model;
}

void Document::open(const QString& nameOrPath, Start start)
{
    openWith(nameOrPath, [nameOrPath] { return openSource(nameOrPath); }, start);
}

void Document::openScene(Scene scene, Start start)
{
    openWith(
        {},
        [scene = std::move(scene)] {
            validate(scene);
            return Source{{scene}, SourceKind::SceneFile};
        },
        start);
}

void Document::openWith(const QString& name, std::function<Source()> read, Start start)
{
    abandonSettling();
    worker_.open([=, this, read = std::move(read), carries = carriesNotebook_] {
        Source source = read();
        const bool isProject = source.kind == SourceKind::ProjectFile;
        // A lesson plays when its step says so.
        const bool play = isProject ? start == Start::Playing
                                    : start != Start::Paused && source.scene.lesson.empty();
        auto reply = [=, this, kind = source.kind, extras = source.extras, stamp = source.stamp] {
            if (isProject)
                setCarriesNotebook(false);
            Q_EMIT opened(name, kind, extras, stamp);
            setCarriesNotebook(false); // whoever opens the next may be another student
            if (carries && !isProject && !notebook().isEmpty())
                Q_EMIT noticed(tr("Your notebook has come along, as you asked. Shift+K shows it."));
        };
        return Worker::Opening{static_cast<Project&&>(source), play, std::move(reply),
                               carries && !isProject};
    });
    Q_EMIT jobRequested(name.isEmpty() ? tr("Setting up the scene…")
                                       : tr("Opening %1…").arg(QFileInfo(name).fileName()));
}

void Document::editNotebook(const std::function<void(Notebook&)>& edit, bool goesOn)
{
    if (!isOpen())
        return;
    notebookStep_ -= goesOn && notebookStep_ != 0 ? 0 : 1;
    worker_.change([edit, step = notebookStep_](Workbench& bench) {
        bench.editNotebook(edit, step);
        return nullptr;
    });
    auto edited = std::make_shared<Notebook>(*notebook_);
    edit(*edited);
    notebook_ = std::move(edited);
    Q_EMIT notebookChanged();
    Q_EMIT controlsChanged();
}

void Document::setGrainRule(const GrainRule& rule)
{
    worker_.change([rule](Workbench& bench) {
        bench.setGrainRule(rule);
        return nullptr;
    });
}

void Document::addAnswer(const Notebook::Answer& answer)
{
    worker_.change([answer](Workbench& bench) {
        bench.addAnswer(answer);
        return nullptr;
    });
}

void Document::recordPoint(std::function<void(const Observation&, const Model&)> then)
{
    abandonSettling();
    worker_.change([then = std::move(then), step = --notebookStep_](Workbench& bench) {
        const SnapshotPtr now = bench.simulation().snapshot();
        const Notebook::Record point{{now->sample, analyse(*now).measures},
                                     bench.simulation().scene().about.title};
        bench.editNotebook([&](Notebook& notebook) { notebook.points.push_back(point); }, step);
        return [then, point, model = now->model] { then(point, model); };
    });
    --notebookStep_; // what is typed next is a step of its own
    Q_EMIT controlsChanged();
}

void Document::setCarriesNotebook(bool carries)
{
    if (std::exchange(carriesNotebook_, carries) != carries)
        Q_EMIT notebookChanged();
}

void Document::continueGesture(const Command& command)
{
    try {
        validate(command);
    } catch (const InputError& error) {
        Q_EMIT failed(QString::fromUtf8(error.what()));
        return;
    }
    abandonSettling();
    worker_.apply(command, gesture_);
    if (const auto* dab = std::get_if<Paint>(&command);
        dab && isOpen() && frame_.scene->grid.cells() > mostCellsToWaitFor) {
        dabs_[requests()] = *dab;
        Q_EMIT dabbed();
    }
    if (const auto* set = std::get_if<SetParameter>(&command); set && set->duration == 0) {
        pending_[set->parameter] = set->value;
        Q_EMIT controlsChanged();
    }
}

void Document::apply(const Command& command)
{
    beginGesture();
    continueGesture(command);
}

void Document::setLesson(std::vector<LessonStep> steps, bool goesOn)
{
    notebookStep_ -= goesOn && notebookStep_ != 0 ? 0 : 1;
    worker_.change([steps = std::move(steps), step = notebookStep_](Workbench& bench) {
        validate(
            Scene{.grid = bench.scene()->grid, .model = bench.scene()->model, .lesson = steps});
        bench.setLesson(steps, step);
        return nullptr;
    });
    Q_EMIT controlsChanged();
}

void Document::replaceScene(Scene scene, double shown)
{
    abandonSettling();
    worker_.change([scene = std::move(scene), shown](Workbench& bench) {
        validate(scene);
        Scene fitted = scene;
        keepBoxFitted(*bench.scene(), fitted);
        // A scene that has several faults must be mended one at a time.
        if (const std::string fault = faultOf(fitted);
            !fault.empty() && faultOf(*bench.scene()).empty())
            throw InputError(fault);
        const double until = std::min(shown, bench.simulation().time()) - Simulation::sameTime;
        bench.replaceScene(std::move(fitted));
        for (const QDeadlineTimer patience(1500);
             bench.simulation().time() < until && !patience.hasExpired();)
            bench.step();
        return nullptr;
    });
    Q_EMIT jobRequested(tr("Setting up the scene…"));
}

void Document::moveInHistory(void (Workbench::*move)(), const QString& ifNotebook)
{
    abandonSettling();
    worker_.change([=, this](Workbench& bench) -> std::function<void()> {
        const NotebookPtr before = bench.notebook();
        (bench.*move)();
        if (bench.notebook() == before)
            return nullptr;
        return [=, this] { Q_EMIT noticed(ifNotebook); }; // since it may be out of sight
    });
    Q_EMIT controlsChanged();
}

bool Document::refusesToRun()
{
    if (!heldStill_.isEmpty())
        Q_EMIT noticed(heldStill_);
    return !heldStill_.isEmpty();
}

void Document::setPlaying(bool playing)
{
    if (playing && refusesToRun())
        return;
    wantsToPlay_ = playing;
    worker_.setPlaying(playing);
    Q_EMIT controlsChanged();
}

void Document::step()
{
    if (refusesToRun())
        return;
    wantsToPlay_ = false;
    worker_.stepOnce();
}

void Document::settle()
{
    if (!refusesToRun())
        apply(Settle{});
    Q_EMIT controlsChanged();
}

void Document::abandonSettling()
{
    if (frame_.settling)
        stopSettling();
}

void Document::reset()
{
    abandonSettling();
    worker_.change([](Workbench& bench) {
        bench.reset();
        return nullptr;
    });
    Q_EMIT jobRequested(tr("Starting again…"));
    if (isOpen())
        Q_EMIT wasReset();
}

void Document::replay()
{
    if (refusesToRun())
        return;
    wantsToPlay_ = true;
    abandonSettling();
    worker_.replay();
    Q_EMIT jobRequested(tr("Starting again…"));
    Q_EMIT controlsChanged();
}

void Document::undo()
{
    moveInHistory(&Workbench::undo, tr("A change to the notebook was undone."));
}

void Document::redo()
{
    moveInHistory(&Workbench::redo, tr("A change to the notebook was redone."));
}

void Document::scrubTo(double time)
{
    wantsToPlay_ = false;
    abandonSettling();
    worker_.scrubTo(time);
    Q_EMIT jobRequested(tr("Starting again…"));
}

Document::Mark Document::mark()
{
    auto mark = std::make_shared<Checkpoint>();
    worker_.ask([mark](Workbench& bench) {
        *mark = bench.checkpoint();
        return nullptr;
    });
    return mark;
}

void Document::returnTo(const Mark& mark)
{
    abandonSettling();
    worker_.change([mark](Workbench& bench) {
        if (mark->state)
            bench.returnTo(*mark);
        return nullptr;
    });
}

void Document::askPlace(std::function<void(const Place&)> then)
{
    worker_.ask([then = std::move(then)](Workbench& bench) {
        const Simulation& now = bench.simulation();
        return [then, place = Place{now.time(), now.eventsApplied(), bench.jumps(), now.model()}] {
            then(place);
        };
    });
}

void Document::capture(
    std::function<void(const std::shared_ptr<Project>&, const SavedCharts&)> then)
{
    worker_.ask([then = std::move(then)](Workbench& bench) -> std::function<void()> {
        try {
            return [then, project = std::make_shared<Project>(bench.project()),
                    charts = bench.charts()] { then(project, charts); };
        } catch (const std::bad_alloc&) {
            bench.history().thin(); // a second try may then succeed
            return [then] { then(nullptr, {}); };
        }
    });
}

} // namespace pfc
