#include "ui/lab/study_session.h"

#include "core/base/errors.h"

#include <QDir>
#include <QStandardPaths>

namespace pfc {
namespace {

QString cachePath(const StudyRequest& request)
{
    return QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + "/studies/" +
           QString::fromStdString(request.name) + u'-' +
           QString::number(static_cast<int>(request.size));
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
    const auto known = std::ranges::find(complete_, request,
                                         [](const auto& done) { return done->plan().request; });
    const std::shared_ptr<StudyRunner> earlier =
        known == complete_.end() || thenRun ? nullptr : *known;
    if (thenRun && known != complete_.end())
        complete_.erase(known);
    const int generation = ++generation_;
    state_ = thenRun ? State::Running : State::Planning;
    runner_.reset();
    LatestJob::Job job = [=, this] {
        const Outcome outcome = Outcome::of([&] {
            return earlier ? earlier
                           : std::make_shared<StudyRunner>(planStudy(request), cacheFor(request));
        });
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
            runner->run(runner->pending());
            if (runner->pending().empty())
                QDir(cachePath(runner->plan().request)).removeRecursively();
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
    if (state_ == State::Complete && std::ranges::find(complete_, runner_) == complete_.end())
        complete_.push_back(runner_);
    Q_EMIT changed();
}

} // namespace pfc
