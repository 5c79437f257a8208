#include "core/base/parallel.h"

#include "core/base/job.h"

#include <tbb/global_control.h>
#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <atomic>
#include <memory>
#include <utility>

#if defined(__SSE2__) || defined(_M_X64)
#include <xmmintrin.h>
#endif

namespace pfc {
namespace {

thread_local bool serial = false;
std::atomic<int> serialThreads = 0;

/// All cores but one. A loop's thread that loses its core in mid-task holds up all the others, so
/// it is faster to leave one free for work that runs beside it.
tbb::task_arena& sparingArena()
{
    static auto& arena = *new tbb::task_arena(slotCount() - 1); // outlives running threads
    return arena;
}

/// Damped modes decay into subnormal numbers, on which many processors are a hundred times slower.
class FlushSubnormals {
#if defined(__SSE2__) || defined(_M_X64)
public:
    FlushSubnormals() { _mm_setcsr(saved_ | flushToZero | subnormalsAreZero); }
    ~FlushSubnormals() { _mm_setcsr(saved_); }
    FlushSubnormals(const FlushSubnormals&) = delete;
    FlushSubnormals& operator=(const FlushSubnormals&) = delete;

private:
    static constexpr unsigned flushToZero = 0x8000;
    static constexpr unsigned subnormalsAreZero = 0x0040;
    unsigned saved_ = _mm_getcsr();
#endif
};

} // namespace

void setThreadCount(int threads)
{
    static std::unique_ptr<tbb::global_control> limit;
    limit.reset();
    if (threads > 0)
        limit = std::make_unique<tbb::global_control>(tbb::global_control::max_allowed_parallelism,
                                                      threads);
}

int threadCount()
{
    return static_cast<int>(
        tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism));
}

int slotCount()
{
    return tbb::info::default_concurrency();
}

void detail::parallelFor(int count, int grain, LoopBody body, const void* context)
{
    const auto run = [=, job = JobScope::control()](int begin, int end, int slot) {
        [[maybe_unused]] const FlushSubnormals flush;
        const JobScope none(nullptr); // a waiting thread may take a task of another thread's loop
        for (int index = begin; index < end; ++index) {
            if (job && job->cancelled)
                throw Cancelled();
            body(context, index, slot);
        }
    };
#ifdef __SANITIZE_THREAD__
    // ThreadSanitizer cannot see the synchronisation inside a TBB that was built without it.
    serial = true;
#endif
    if (serial || count <= grain) {
        run(0, count, 0);
        return;
    }
    const auto loop = [&] {
        tbb::parallel_for(
            tbb::blocked_range<int>(0, count, grain), [&](const tbb::blocked_range<int>& range) {
                run(range.begin(), range.end(), tbb::this_task_arena::current_thread_index());
            });
    };
    if (serialThreads == 0)
        loop();
    else if (slotCount() > 1)
        sparingArena().execute(loop);
    else
        run(0, count, 0);
}

SerialScope::SerialScope() : wasSerial_(std::exchange(serial, true))
{
    serialThreads += wasSerial_ ? 0 : 1;
}

SerialScope::~SerialScope()
{
    serial = wasSerial_;
    serialThreads -= wasSerial_ ? 0 : 1;
}

} // namespace pfc
