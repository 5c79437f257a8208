#pragma once

#include "ui/document/frame.h"
#include "ui/document/workbench.h"

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <set>
#include <thread>

namespace pfc {

/// The thread that owns the simulation. It serves requests between steps, keeps the pace, and
/// sleeps while paused.
class Worker {
public:
    /// What the worker has to tell. Of its frames only the newest waits.
    struct News {
        std::optional<Frame> frame;
        std::vector<std::string> notices;  ///< such as why it paused
        std::vector<std::string> problems; ///< why a request failed
        std::vector<std::string> warnings;
        std::vector<std::function<void()>> replies;
        bool cancelled = false; ///< a request was
    };

    struct Opening {
        Project project;
        bool play = false;
        std::function<void()> reply;
        bool carriesNotebook = false; ///< it begins with that of the document before
    };

    /// `ring` is called on the worker's thread when there is news after takeNews().
    explicit Worker(std::function<void()> ring);
    ~Worker();
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;

    // Any thread may call these. Each returns at once.
    News takeNews();
    /// How many requests have been made, to compare with Frame::served.
    std::int64_t requests() const;

    /// Of the opening or the restart that is under way. Cancelling leaves the workbench as it was.
    JobControl& job() { return job_; }

    /// Replaces the workbench, unless `read`, which runs on the worker's thread, throws.
    void open(std::function<Opening()> read);
    /// While the worker is busy, the commands of one drag are joined.
    void apply(const Command& command, int drag);
    void scrubTo(double time);
    /// Does something with the workbench, and then has the caller's thread run what that returns.
    using Work = std::function<std::function<void()>(Workbench&)>;
    void ask(Work work);
    /// The same for a change. Like an edit and a scrub, it is meant for the document of the last
    /// news that was taken, and is dropped if another has been opened since.
    void change(Work work);
    /// Starts again with all that was done by hand, and plays.
    void replay();
    void setPlaying(bool playing);
    /// Pauses exactly this much simulated time from now, whatever the pace. None takes that back.
    void pauseAfter(std::optional<double> duration);
    /// Pauses, after the steps that a tenth of a second at the pace would take, and at least one.
    void stepOnce();
    /// Simulated time a second; infinity is as fast as possible.
    void setPace(double pace);
    void setHistoryBytes(std::size_t bytes);
    /// How long the last frame took to draw.
    void setDrawingTime(double seconds) { drawingTime_ = seconds; }
    /// Ends a settling that is under way, or that an earlier request starts.
    void stopSettling();

private:
    using Clock = std::chrono::steady_clock;
    struct Edit {
        Command command;
        int drag;
    };
    struct Scrub {
        double time;
    };
    using Action = std::variant<Edit, Scrub, std::function<void()>>;
    struct Request {
        Action action;
        int document; ///< the Frame::opened that it is meant for, or 0 for any
    };
    /// Changes whenever the run is replaced or edited.
    using Revision = std::tuple<int, int, int>;

    void post(Action action, bool forThisDocument = false);
    void tell(const std::function<void(News&)>& write);
    void run();
    /// If `work` throws, it pauses the run, reports why, and returns false.
    bool guarded(const std::function<void()>& work);
    /// Whether this reason to stop the run has not been shown since the run last changed.
    bool isNewStop(const std::string& reason);
    Revision revision() const;
    void serve(const Request& request);
    void serve(const Edit& edit);
    void perform(const Work& work);
    void advance();
    void stepAndWatch();
    /// Shows a settling as it goes, and returns whether it is to go on.
    bool watchSettling(const Simulation& simulation);
    void finishSettling(bool byHand);
    void startClock();
    void publish();
    Frame frameNow();
    Clock::duration framePeriodAfter(Clock::duration making) const;

    std::function<void()> ring_;
    mutable std::mutex mutex_;
    std::condition_variable wake_;
    std::vector<Request> queue_;
    std::int64_t requests_ = 0;
    bool stopping_ = false;
    bool rung_ = false;
    std::atomic<int> stopsWaiting_ = 0; ///< requests to stop settling
    News news_;
    int documentSeen_ = 0;
    JobControl job_;
    std::atomic<double> drawingTime_ = 0;

    // Of the worker's thread alone.
    std::unique_ptr<Workbench> bench_;
    std::vector<std::function<void()>> replies_; ///< these go with the frame that shows their cause
    std::vector<std::string> notices_;
    std::set<std::string> warned_; ///< a run that is played again does not say the same again
    std::pair<std::string, Revision> lastStop_;
    int failedDrag_ = 0; ///< it has said once what is wrong with it
    SnapshotPtr shown_;
    double openedAt_ = 0;
    double effort_ = 0;
    std::size_t historyBytes_ = History::defaultBudget;
    std::int64_t served_ = 0;
    int opened_ = 0;
    bool playing_ = false;
    bool flatOut_ = false;
    bool settling_ = false;
    bool settlingStopped_ = false;
    std::int64_t answered_ = 0; ///< the requests that the last whole frame answered
    /// The time that a scrub must run to, and the jumps before it. It then pauses.
    std::optional<std::pair<double, int>> scrubbedTo_;
    double pauseAt_ = Simulation::forever;
    double pace_ = 50;
    double shownTime_ = 0; ///< runs evenly, while the solver's time goes ahead of it in steps
    Clock::time_point lastTick_;
    Clock::time_point nextFrame_;
    Clock::time_point nextKept_;
    Clock::time_point busyUntil_; ///< a run that is behind its pace takes no request until then
    std::thread thread_;
};

} // namespace pfc
