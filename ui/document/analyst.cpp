#include "ui/document/analyst.h"

#include "core/base/parallel.h"

#include <QElapsedTimer>

#include <algorithm>
#include <cmath>
#include <utility>

namespace pfc {
namespace {

bool sameRun(const Frame& a, const Frame& b)
{
    return a.opened == b.opened && a.jumps == b.jumps;
}

} // namespace

Analyst::Analyst()
{
    rest_.setSingleShot(true);
    connect(&rest_, &QTimer::timeout, this, &Analyst::start);
}

void Analyst::see(const Frame& frame)
{
    if (!sameRun(frame, frame_))
        analysis_ = nullptr;
    if (frame.opened != frame_.opened || frame.snapshot->grid != frame_.snapshot->grid)
        tracked_ = nullptr;
    if (!frame.playing || !analysis_)
        rest_.stop();
    frame_ = frame;
    start();
}

void Analyst::setAwaited(bool awaited)
{
    if (!std::exchange(awaited_, awaited) && awaited)
        rest_.stop();
}

void Analyst::start()
{
    if (job_.busy() || rest_.isActive() || frame_.snapshot == done_)
        return;
    done_ = frame_.snapshot;
    job_.request([this]() -> LatestJob::Job {
        return [this, frame = frame_, last = tracked_] {
            QElapsedTimer timer;
            timer.start();
            std::optional<SerialScope> serial;
            if (frame.playing)
                serial.emplace();
            Tracks before = last ? last->tracks : Tracks();
            // Frames lie so close that a speed between two would show each jump by one atom.
            before.rateSpan = frame.scene->about.duration / 25;
            const auto analysis =
                std::make_shared<const Analysis>(analyseWithIds(*frame.snapshot, before));
            const double seconds = 1e-9 * static_cast<double>(timer.nsecsElapsed());
            return [=, this] { finish(frame, analysis, seconds); };
        };
    });
}

void Analyst::finish(const Frame& frame, AnalysisPtr analysis, double seconds)
{
    if (sameRun(frame, frame_)) {
        tracked_ = analysis_ = std::move(analysis);
        analysed_ = frame;
        Q_EMIT analysed();
    }
    if (frame_.playing && analysis_) {
        // Beside a solver that runs flat out it takes a sixtieth of one core, unless it is awaited.
        // Otherwise it takes up to a fifth.
        const double rest = (frame_.flatOut && !awaited_ ? 64 : 4) * seconds;
        rest_.start(static_cast<int>(1000 * std::max(0.07 - seconds, rest)));
    } else {
        start();
    }
}

} // namespace pfc
