#include "ui/controls/latest_job.h"

#include <QCoreApplication>
#include <QEvent>

#include <new>
#include <utility>

namespace pfc {

LatestJob::LatestJob() : thread_([this] { serve(); }) {}

LatestJob::~LatestJob()
{
    {
        const std::scoped_lock lock(mutex_);
        stopping_ = true;
    }
    wake_.notify_one();
    thread_.join();
}

void LatestJob::request(std::function<Job()> prepare)
{
    waiting_ = std::move(prepare);
    startNext();
}

void LatestJob::startNext()
{
    if (running_ || !waiting_)
        return;
    Job job = std::exchange(waiting_, {})();
    running_ = true;
    {
        const std::scoped_lock lock(mutex_);
        job_ = std::move(job);
    }
    wake_.notify_one();
}

void LatestJob::serve()
{
    std::unique_lock lock(mutex_);
    while (true) {
        wake_.wait(lock, [this] { return stopping_ || job_; });
        if (!job_)
            return;
        Job job = std::exchange(job_, {});
        lock.unlock();
        std::function<void()> result;
        try {
            result = job();
        } catch (const std::bad_alloc&) {
            qWarning("There is not enough memory to draw or analyse this field.");
        }
        job = {};
        lock.lock();
        result_ = std::move(result);
        QCoreApplication::postEvent(this, new QEvent(QEvent::User));
    }
}

void LatestJob::customEvent(QEvent* /*event*/)
{
    std::unique_lock lock(mutex_);
    const std::function<void()> result = std::exchange(result_, {});
    lock.unlock();
    running_ = false;
    if (result)
        result();
    startNext();
}

} // namespace pfc
