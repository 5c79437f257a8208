#pragma once

#include <QObject>

#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

namespace pfc {

/// Runs jobs off the GUI thread, one at a time. Of those that are asked for meanwhile, only the
/// newest waits. The hand-off uses the standard library alone, which ThreadSanitizer can follow.
class LatestJob : public QObject {
public:
    /// Runs on another thread, and returns what to do with its result on this one.
    using Job = std::function<std::function<void()>()>;

    LatestJob();
    /// Waits for the running job, and drops its result.
    ~LatestJob() override;

    /// `prepare` makes the job on this thread, when its turn comes, so it sees the newest state.
    /// A job that runs out of memory is dropped.
    void request(std::function<Job()> prepare);
    bool busy() const { return running_; }

protected:
    void customEvent(QEvent* event) override;

private:
    void startNext();
    void serve();

    std::function<Job()> waiting_;
    bool running_ = false;

    std::mutex mutex_;
    std::condition_variable wake_;
    Job job_;
    std::function<void()> result_;
    bool stopping_ = false;
    std::thread thread_;
};

} // namespace pfc
