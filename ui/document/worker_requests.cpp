// What other threads ask of the Worker. Each request is queued here, and worker.cpp serves it.
#include "core/base/errors.h"
#include "core/base/overloaded.h"
#include "core/base/phrase.h"
#include "core/base/warnings.h"
#include "core/editing/gesture.h"
#include "ui/document/worker.h"

#include <cmath>
#include <utility>

namespace pfc {

Worker::News Worker::takeNews()
{
    const std::scoped_lock lock(mutex_);
    rung_ = false;
    if (news_.frame)
        documentSeen_ = news_.frame->opened;
    return std::exchange(news_, {});
}

std::int64_t Worker::requests() const
{
    const std::scoped_lock lock(mutex_);
    return requests_;
}

void Worker::post(Action action, bool forThisDocument)
{
    {
        const std::scoped_lock lock(mutex_);
        ++requests_;

        const auto absorbs =
            Overloaded{[](Edit& waiting, const Edit& next) {
                           return waiting.drag == next.drag && join(waiting.command, next.command);
                       },
                       [](Scrub& waiting, const Scrub& next) {
                           waiting = next;
                           return true;
                       },
                       [](auto&, const auto&) { return false; }};
        Request request{std::move(action), forThisDocument ? documentSeen_ : 0};
        const auto joins = [&](Request& waiting) {
            return waiting.document == request.document &&
                   std::visit(absorbs, waiting.action, std::as_const(request.action));
        };
        // The phase diagram's marker sets two parameters in turn.
        const auto setsParameter = [](const Request& held) {
            const Edit* edit = std::get_if<Edit>(&held.action);
            return edit && std::holds_alternative<SetParameter>(edit->command);
        };
        const std::size_t count = queue_.size();
        const bool absorbed = (count > 0 && joins(queue_[count - 1])) ||
                              (count > 1 && setsParameter(request) &&
                               setsParameter(queue_[count - 1]) && joins(queue_[count - 2]));
        if (!absorbed)
            queue_.push_back(std::move(request));
    }
    wake_.notify_one();
}

void Worker::stopSettling()
{
    ++stopsWaiting_;
    post([this] { --stopsWaiting_; });
}

void Worker::open(std::function<Opening()> read)
{
    post([this, read = std::move(read)] {
        const JobScope cancellable(&job_);
        Opening opening = read();
        auto bench = std::make_unique<Workbench>(opening.project, historyBytes_, &job_);
        shown_ = bench->simulation().snapshot(); // there is memory to show it, too
        if (opening.carriesNotebook && bench_)
            bench->takeNotebookOf(*bench_);
        bench_ = std::move(bench);
        ++opened_;
        openedAt_ = bench_->simulation().time();
        effort_ = 0;
        pauseAt_ = Simulation::forever;
        warned_.clear();
        pace_ = opening.project.scene.view.pace;
        playing_ = opening.play;
        scrubbedTo_.reset();
        replies_.push_back(std::move(opening.reply));
        try {
            bench_->simulation().checkEventsUpTo(Simulation::forever);
        } catch (const EventError& error) { // it opens all the same, so that it can be mended
            isNewStop(error.what());
            warn(phrase("The run will pause at an event that cannot be carried out. You can change "
                        "or delete it under Edit → Scene List.") +
                 "\n\n" + error.what());
        }
    });
}

void Worker::apply(const Command& command, int drag)
{
    post(Edit{command, drag}, true);
}

void Worker::scrubTo(double time)
{
    post(Scrub{time}, true);
}

void Worker::ask(Work work)
{
    post([this, work = std::move(work)] { perform(work); });
}

void Worker::change(Work work)
{
    post([this, work = std::move(work)] { perform(work); }, true);
}

void Worker::replay()
{
    change([this](Workbench& bench) {
        bench.replay();
        playing_ = true;
        scrubbedTo_.reset();
        return nullptr;
    });
}

void Worker::setPlaying(bool playing)
{
    post([this, playing] {
        playing_ = playing && bench_;
        scrubbedTo_.reset();
    });
}

void Worker::pauseAfter(std::optional<double> duration)
{
    post([this, duration] {
        pauseAt_ =
            duration && bench_ ? bench_->simulation().time() + *duration : Simulation::forever;
    });
}

void Worker::stepOnce()
{
    post([this] {
        if (!bench_)
            return;
        const double until = bench_->simulation().time() + (std::isfinite(pace_) ? pace_ / 10 : 0);
        const auto deadline = Clock::now() + std::chrono::milliseconds(100);
        playing_ = true;
        scrubbedTo_.reset();
        do
            stepAndWatch();
        while (playing_ && bench_->simulation().time() < until && Clock::now() < deadline);
        playing_ = false;
        bench_->keepFrame();
    });
}

void Worker::setPace(double pace)
{
    post([this, pace] { pace_ = pace; });
}

void Worker::setHistoryBytes(std::size_t bytes)
{
    post([this, bytes] {
        historyBytes_ = bytes;
        if (bench_)
            bench_->history().setBudget(bytes);
    });
}

} // namespace pfc
