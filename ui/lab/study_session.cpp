#include "ui/lab/study_session.h"

#include "core/base/errors.h"
#include "core/io/files.h"
#include "core/io/scenes/scene_file.h"

#include <QCryptographicHash>
#include <QUuid>

#include <numeric>

namespace pfc {
namespace {

/// Each request has a folder of its own, so that no study's runs replace another's.
QString cachePath(const StudyRequest& request)
{
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const std::string& setting : request.settings)
        hash.addData(QByteArray::fromStdString(setting + '\n'));
    if (const std::optional<SweepRequest>& sweep = request.sweep) {
        Scene scene = sweep->scene;
        scene.view = {};
        std::string text = sceneText(scene) + toText(sweep->until) + ' ' +
                           std::to_string(sweep->samples) + sweep->stop;
        for (const std::string& variation : sweep->vary)
            text += '\n' + variation;
        hash.addData(QByteArray::fromStdString(text));
    }
    return QStringLiteral("%1/studies/%2-%3%4-%5")
        .arg(userDataFolder(), QString::fromStdString(request.name),
             QString::number(static_cast<int>(request.size)), request.paperSetup ? "p" : "",
             hash.result().toHex().left(12));
}

std::optional<StudyFolder> cacheFor(const StudyRequest& request)
{
    try {
        return StudyFolder(cachePath(request));
    } catch (const InputError&) {
        return std::nullopt; // the study runs all the same
    }
}

} // namespace

/// What comes back from the other thread.
struct StudySession::Outcome {
    std::shared_ptr<StudyRunner> runner;
    Report report;
    QString problem;

    template <class Work>
    static Outcome of(const Work& work)
    {
        try {
            const std::shared_ptr<StudyRunner> runner = work();
            return {runner, runner->report()};
        } catch (const std::bad_alloc&) {
            return {.problem = StudySession::tr("There is not enough memory. Try a smaller size.")};
        } catch (const std::exception& error) {
            return {.problem = QString::fromUtf8(error.what())};
        }
    }
};

StudySession::StudySession(QObject* parent) : QObject(parent)
{
    refresher_.setInterval(250);
    connect(&refresher_, &QTimer::timeout, this, &StudySession::refresh);
}

StudySession::~StudySession()
{
    if (runner_)
        runner_->stop();
}

void StudySession::choose(const StudyRequest& request)
{
    if (!isRunning())
        plan(request, false);
}

void StudySession::start(const StudyRequest& request)
{
    if (!isRunning())
        plan(request, true);
}

void StudySession::stop()
{
    if (state_ != State::Running)
        return;
    if (runner_)
        runner_->stop();
    state_ = State::Stopping;
    Q_EMIT changed();
}

void StudySession::plan(const StudyRequest& request, bool thenRun)
{
    const int generation = ++generation_;
    state_ = thenRun ? State::Running : State::Planning;
    runner_.reset();
    LatestJob::Job job = [=, this] {
        const Outcome outcome = Outcome::of(
            [&] { return std::make_shared<StudyRunner>(planStudy(request), cacheFor(request)); });
        return [=, this] {
            if (generation != generation_)
                return;
            if (state_ != State::Running || !outcome.runner) {
                take(outcome);
                return;
            }
            runner_ = outcome.runner;
            report_ = outcome.report;
            run();
        };
    };
    work_.request([job] { return job; });
    Q_EMIT changed();
}

void StudySession::run()
{
    LatestJob::Job job = [this, runner = runner_] {
        const Outcome outcome = Outcome::of([&] {
            std::vector<std::size_t> runs = runner->pending();
            if (runs.empty()) { // again: each kept run stays until its successor is done
                runs.resize(runner->plan().runs.size());
                std::iota(runs.begin(), runs.end(), 0);
            }
            // As a part of the job, since another window may be running the same study.
            const StudyPlan& plan = runner->plan();
            const std::optional<StudyFolder> cache = cacheFor(plan.request);
            const std::unique_ptr<ResultFolder> results =
                cache ? cache->claim(plan, QUuid::createUuid().toString(QUuid::Id128)) : nullptr;
            runner->run(runs, results.get());
            if (results && runner->pending().empty())
                results->finish();
            return runner;
        });
        return [=, this] { take(outcome); };
    };
    work_.request([job] { return job; });
    refresher_.start();
    Q_EMIT changed();
}

void StudySession::refresh()
{
    LatestJob::Job job = [this, runner = runner_] {
        const Outcome outcome = Outcome::of([&] { return runner; });
        return [=, this] {
            if (!isRunning() || outcome.runner != runner_)
                return;
            report_ = outcome.report;
            Q_EMIT changed();
        };
    };
    reporting_.request([job] { return job; });
}

void StudySession::take(const Outcome& outcome)
{
    refresher_.stop();
    runner_ = outcome.runner;
    report_ = outcome.report;
    problem_ = outcome.problem;
    state_ = !runner_ ? State::Failed : runner_->pending().empty() ? State::Complete : State::Ready;
    Q_EMIT changed();
}

} // namespace pfc
