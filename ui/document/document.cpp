#include "ui/document/document.h"

#include "core/base/errors.h"
#include "core/io/scenes/setting_effects.h"
#include "core/scene/validation.h"
#include "core/simulation/ramps.h"

#include <QCoreApplication>
#include <QEvent>

namespace pfc {

Document::Document(QObject* parent)
    : QObject(parent),
      worker_([this] { QCoreApplication::postEvent(this, new QEvent(QEvent::User)); })
{
    connect(&analyst_, &Analyst::analysed, this, &Document::analysisChanged);
}

void Document::customEvent(QEvent* /*event*/)
{
    Worker::News news = worker_.takeNews();
    if (news.frame) {
        frame_ = std::move(*news.frame);
        if (settled()) {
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
    if (settled())
        Q_EMIT caughtUp();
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
    worker_.open([=, this, read = std::move(read)] {
        Source source = read();
        const bool play = start == Start::Playing || (start == Start::PlayingUnlessProject &&
                                                      source.kind != SourceKind::ProjectFile);
        auto reply = [this, name, kind = source.kind, extras = source.extras] {
            Q_EMIT opened(name, kind, extras);
        };
        return Worker::Opening{static_cast<Project&&>(source), play, std::move(reply)};
    });
}

void Document::continueGesture(const Command& command)
{
    try {
        validate(command);
    } catch (const InputError& error) {
        Q_EMIT failed(QString::fromUtf8(error.what()));
        return;
    }
    worker_.apply(command, gesture_);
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

void Document::replaceScene(Scene scene)
{
    worker_.ask([scene = std::move(scene)](Workbench& bench) {
        validate(scene);
        Scene fitted = scene;
        keepBoxFitted(*bench.scene(), fitted);
        bench.replaceScene(std::move(fitted));
        return nullptr;
    });
}

void Document::change(void (Workbench::*action)())
{
    worker_.ask([action](Workbench& bench) {
        (bench.*action)();
        return nullptr;
    });
}

void Document::setPlaying(bool playing)
{
    wantsToPlay_ = playing;
    worker_.setPlaying(playing);
    Q_EMIT controlsChanged();
}

void Document::step()
{
    wantsToPlay_ = false;
    worker_.stepOnce();
}

void Document::reset()
{
    change(&Workbench::reset);
    if (isOpen())
        Q_EMIT wasReset();
}

void Document::replay()
{
    change(&Workbench::replay);
}

void Document::undo()
{
    change(&Workbench::undo);
}

void Document::redo()
{
    change(&Workbench::redo);
}

void Document::scrubTo(double time)
{
    wantsToPlay_ = false;
    worker_.scrubTo(time);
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
    worker_.ask([mark](Workbench& bench) {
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
