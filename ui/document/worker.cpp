#include "ui/document/worker.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/overloaded.h"
#include "core/base/parallel.h"
#include "core/base/phrase.h"
#include "core/base/warnings.h"
#include "core/simulation/settling_watcher.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace pfc {
namespace {

using namespace std::chrono_literals;

constexpr auto framePeriod = 16ms;
/// When the run is played as fast as possible, frames get this share of the time, unless that would
/// make the picture jerk.
constexpr double shareOfFrames = 0.085;
constexpr auto longestFramePeriod = 66ms;
/// About what the GUI thread and the window system take to put a frame on the screen.
constexpr auto showingTime = 3ms;
constexpr auto keepPeriod = 200ms;

} // namespace

Worker::Worker(std::function<void()> ring) : ring_(std::move(ring)), thread_([this] { run(); }) {}

Worker::~Worker()
{
    {
        const std::scoped_lock lock(mutex_);
        stopping_ = true;
        job_.cancelled = true;
    }
    wake_.notify_one();
    thread_.join();
}

void Worker::tell(const std::function<void(News&)>& write)
{
    const std::scoped_lock lock(mutex_);
    write(news_);
    if (!std::exchange(rung_, true))
        ring_();
}

void Worker::perform(const Work& work)
{
    if (std::function<void()> reply = bench_ ? work(*bench_) : nullptr)
        replies_.push_back(std::move(reply));
}

void Worker::run()
{
    const SettlingWatcher watcher(
        [this](const Simulation& simulation, const Settled&) { return watchSettling(simulation); });
    std::unique_lock lock(mutex_);
    while (true) {
        const auto called = [this] { return stopping_ || !queue_.empty(); };
        if (!playing_)
            wake_.wait(lock, called);
        else if (!flatOut_)
            wake_.wait_until(lock, nextFrame_, called);
        if (stopping_)
            return;
        const std::vector<Request> requests = std::exchange(queue_, {});
        served_ = requests_;
        job_.cancelled = false;

        lock.unlock();

        if (!requests.empty()) {
            const bool wasPlaying = playing_;
            const Revision before = revision();
            const auto start = Clock::now();
            for (const Request& request : requests)
                guarded([&] { serve(request); });
            if (!wasPlaying || revision() != before)
                startClock();
            if (!wasPlaying)
                lastTick_ = Clock::now();
            guarded([this] { publish(); });
            // However fast the hand, the run keeps half of the time. Dabs join while they wait.
            const auto* edit = std::get_if<Edit>(&requests.back().action);
            if (edit && std::holds_alternative<Paint>(edit->command))
                busyUntil_ = Clock::now() + (Clock::now() - start);
        }
        if (playing_ && !guarded([this] { advance(); }))
            guarded([this] { publish(); });
        lock.lock();
    }
}

Worker::Revision Worker::revision() const
{
    return bench_ ? Revision(opened_, bench_->jumps(), bench_->edits()) : Revision();
}

bool Worker::isNewStop(const std::string& reason)
{
    const std::pair stop(reason, revision());
    return std::exchange(lastStop_, stop) != stop;
}

bool Worker::guarded(const std::function<void()>& work)
{
    std::string problem;
    bool succeeded = false;
    WarningCatcher warnings;
    const auto stop = [&](const std::exception& error) {
        const std::string text = phrase("Paused on the last good state: %1", {error.what()});
        if (isNewStop(error.what()))
            problem = text;
        else
            notices_.push_back(text);
    };
    try {
        work();
        succeeded = true;
    } catch (const Cancelled&) {
        notices_.push_back(phrase("Cancelled. Nothing has changed."));
        tell([](News& news) { news.cancelled = true; });
    } catch (const RunError& error) {
        stop(error);
    } catch (const EventError& error) {
        stop(error);
    } catch (const std::bad_alloc&) {
        if (bench_)
            bench_->history().thin();
        problem = phrase("There is not enough memory for this. Your work is still here, and the "
                         "timeline was thinned to make room. Try a smaller grid, or keep less "
                         "history.");
    } catch (const std::exception& error) {
        problem = error.what();
    }
    if (!succeeded) {
        settling_ = false;
        playing_ = false;
        scrubbedTo_.reset();
    }
    std::erase_if(warnings.texts,
                  [this](const std::string& text) { return !warned_.insert(text).second; });
    if (!problem.empty() || !warnings.texts.empty())
        tell([&](News& news) {
            std::ranges::move(warnings.texts, std::back_inserter(news.warnings));
            if (!problem.empty())
                news.problems.push_back(problem);
        });
    return succeeded;
}

void Worker::serve(const Request& request)
{
    if (request.document != 0 && request.document != opened_)
        return;
    std::visit(Overloaded{[this](const Edit& edit) { serve(edit); },
                          [this](const Scrub& scrub) {
                              playing_ = false;
                              scrubbedTo_.reset();
                              if (!bench_ || bench_->scrubTo(scrub.time))
                                  return;
                              scrubbedTo_ = {scrub.time, bench_->jumps()};
                              playing_ = flatOut_ = true;
                          },
                          [](const std::function<void()>& work) { work(); }},
               request.action);
    if (settling_) // the request replayed a part of the run that settles
        finishSettling(false);
}

void Worker::serve(const Edit& edit)
{
    if (!bench_)
        return;
    if (std::exchange(scrubbedTo_, std::nullopt))
        playing_ = false;
    const double end = bench_->lastTime();
    try {
        bench_->apply(edit.command, edit.drag);
    } catch (const InputError&) {
        if (std::exchange(failedDrag_, edit.drag) != edit.drag)
            throw;
    }
    if (std::holds_alternative<Settle>(edit.command))
        finishSettling(true);
    if (bench_->lastTime() < end)
        notices_.push_back(
            phrase("The run up to t = %1 is set aside. Undo brings it back.", {toText(end, 5)}));
}

void Worker::startClock()
{
    shownTime_ = bench_ ? bench_->simulation().time() : 0;
}

bool Worker::watchSettling(const Simulation& simulation)
{
    // A run that is being opened, or the other run of a comparison, settles unseen and to the end.
    const bool shown = bench_ && &simulation == &bench_->simulation();
    if (shown) {
        settling_ = true;
        if (Clock::now() >= nextFrame_)
            publish();
    }
    const std::scoped_lock lock(mutex_);
    settlingStopped_ = stopping_ || (shown ? stopsWaiting_ > 0 : job_.cancelled.load());
    return !settlingStopped_;
}

void Worker::finishSettling(bool byHand)
{
    settling_ = false;
    if (std::exchange(settlingStopped_, false)) {
        bench_->noteStoppedSettling();
        notices_.push_back(phrase("Settling was stopped before it reached a minimum."));
    } else if (byHand && bench_->simulation().lastSettling().reached()) {
        notices_.push_back(
            phrase("Settled in the nearest minimum of the free energy. No time has passed."));
    }
}

void Worker::stepAndWatch()
{
    const auto start = Clock::now();
    bench_->step(scrubbedTo_ ? bench_->lastTime() : pauseAt_); // a scrub adds nothing
    if (settling_)
        finishSettling(false);
    if (!scrubbedTo_ && bench_->simulation().time() >= pauseAt_) {
        playing_ = false;
        pauseAt_ = Simulation::forever;
    }
    effort_ += std::chrono::duration<double>(Clock::now() - start).count();
    if (std::optional<Halt> halt = bench_->takePause(); halt && !scrubbedTo_) {
        playing_ = false;
        notices_.push_back(std::move(halt->reason));
    }
}

/// Steps until the pace is met, a frame is due or a request comes.
void Worker::advance()
{
    const Simulation& simulation = bench_->simulation();
    const auto now = Clock::now();
    if (scrubbedTo_ && scrubbedTo_->second != bench_->jumps()) // it has been taken elsewhere
        scrubbedTo_->first = 0;
    const double wanted =
        scrubbedTo_
            ? std::min(scrubbedTo_->first, bench_->lastTime())
            : shownTime_ +
                  pace_ * std::max(1e-6, std::chrono::duration<double>(now - lastTick_).count());
    lastTick_ = now;
    const auto deadline = nextFrame_ > now ? nextFrame_ : now + framePeriod / 2;
    const auto interrupted = [this] {
        const std::scoped_lock lock(mutex_);
        return stopping_ || !queue_.empty();
    };
    while (playing_ && simulation.time() < wanted) {
        stepAndWatch();
        if (const auto time = Clock::now();
            time >= busyUntil_ && (time >= deadline || interrupted()))
            break;
    }
    flatOut_ = simulation.time() < wanted;
    shownTime_ = std::min(wanted, simulation.time());
    if (scrubbedTo_ && !flatOut_) {
        scrubbedTo_.reset();
        playing_ = false;
        nextKept_ = now;
    }

    // The answer to a waiting request brings a frame of its own.
    if (!playing_ || (Clock::now() >= nextFrame_ && !interrupted()))
        publish();
    if (const auto start = Clock::now(); start >= nextKept_) {
        bench_->keepFrame();
        nextKept_ = start + std::max<Clock::duration>(keepPeriod, 60 * (Clock::now() - start));
    }
}

Frame Worker::frameNow()
{
    Frame frame{.playing = playing_,
                .flatOut = (playing_ && flatOut_) || settling_,
                .settling = settling_,
                .opened = opened_,
                .effort = effort_,
                .served = settling_ ? answered_ : served_};
    if (!bench_)
        return frame;
    const Simulation& simulation = bench_->simulation();
    const History& history = bench_->history();
    frame.snapshot = shown_;
    // Without memory for a picture the last one stands in, so that the work can still be saved.
    if (!guarded([&] {
            frame.snapshot =
                playing_ && !settling_ ? simulation.snapshotAt(shownTime_) : simulation.snapshot();
        }))
        frame.playing = frame.flatOut = false;
    frame.scene = bench_->scene();
    frame.series = std::make_shared<const Series>(simulation.series());
    frame.earlier = bench_->earlier();
    if (const Simulation* other = simulation.unchanged())
        frame.unchanged = std::make_shared<const Series>(other->series());
    frame.ownGestures = bench_->ownGestures();
    frame.observations = bench_->observations();
    frame.earlierObservations = bench_->earlierObservations();
    frame.notebook = bench_->notebook();
    frame.eventsApplied = simulation.eventsApplied();
    frame.lastTime = frame.snapshot->sample.time;
    frame.firstTime = std::min(frame.lastTime, bench_->firstTime());
    if (bench_->lastTime() > simulation.time())
        frame.lastTime = bench_->lastTime();
    frame.reached = simulation.time();
    frame.openedAt = openedAt_;
    frame.steered = bench_->steered();
    frame.canUndo = history.canUndo();
    frame.canRedo = history.canRedo();
    frame.jumps = bench_->jumps();
    frame.edits = bench_->edits();
    return frame;
}

/// `making` is the time that the last snapshot took, during which the solver stood still.
Worker::Clock::duration Worker::framePeriodAfter(Clock::duration making) const
{
    // On a grid so large that a picture costs as much as many steps, the frame rate gives way.
    const auto least = std::max<Clock::duration>(framePeriod, 5 * making);
    if (std::isfinite(pace_) && !scrubbedTo_ && !settling_)
        return least;
    // The user wants speed. Drawing takes one core from the solver, and so does the screen.
    const std::chrono::duration<double> beside =
        std::chrono::duration<double>(drawingTime_.load()) + showingTime;
    const auto period = std::chrono::duration_cast<Clock::duration>(
        (making + beside / slotCount()) / shareOfFrames);
    return std::max(least, std::min<Clock::duration>(period, longestFramePeriod));
}

void Worker::publish()
{
    if (bench_ && !playing_)
        guarded([this] { bench_->finishMeasuring(); });
    const auto start = Clock::now();
    Frame frame = frameNow();
    shown_ = frame.snapshot;
    answered_ = frame.served;
    const Clock::duration period = framePeriodAfter(Clock::now() - start);
    nextFrame_ = std::clamp(nextFrame_ + period, start + period / 2, start + period);
    tell([&](News& news) {
        news.frame = std::move(frame);
        if (settling_)
            return;
        std::ranges::move(std::exchange(replies_, {}), std::back_inserter(news.replies));
        std::ranges::move(std::exchange(notices_, {}), std::back_inserter(news.notices));
    });
}

} // namespace pfc
