#pragma once

#include <atomic>
#include <cstddef>

// Long work that another thread can watch and cancel.
namespace pfc {

/// Unwinds work that the user has cancelled. It is no error, and so no std::exception.
struct Cancelled {};

/// What the two threads share.
struct JobControl {
    std::atomic<bool> running = false;
    std::atomic<bool> cancelled = false;
    std::atomic<double> done = 0; ///< from 0 to 1
};

/// While it lives, the work of this thread reports to `control`, and throws Cancelled once that is
/// asked for. Any parallel loop may throw it, so the work must only change what it made itself.
class JobScope {
public:
    /// With null, the work cannot be cancelled.
    explicit JobScope(JobControl* control);
    ~JobScope();
    JobScope(const JobScope&) = delete;
    JobScope& operator=(const JobScope&) = delete;

    /// That of this thread, or null.
    static JobControl* control();

private:
    friend class JobPart;

    JobControl* control_;
    JobScope* outer_;
    // The share of the whole job that the innermost JobPart stands for.
    double from_ = 0;
    double span_ = 1;
};

/// Throws Cancelled if this thread's job has been cancelled.
void checkCancelled();

/// While it lives, this thread does part `index` of `count` equal parts of the enclosing part.
/// Making one reports the progress, and may throw Cancelled.
class JobPart {
public:
    JobPart(std::size_t index, std::size_t count);
    ~JobPart();
    JobPart(const JobPart&) = delete;
    JobPart& operator=(const JobPart&) = delete;

private:
    JobScope* scope_;
    double outerFrom_ = 0;
    double outerSpan_ = 1;
};

} // namespace pfc
