#include "ui/document/analyst.h"

#include "core/base/parallel.h"

#include <QElapsedTimer>

#include <algorithm>
#include <cmath>

namespace pfc {
namespace {

constexpr std::size_t mostObservations = 1000;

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
    if (frame.opened != frame_.opened) {
        restore({}, {});
    } else if (frame.earlier != frame_.earlier || frame.lastTime < frame_.lastTime) {
        if (frame.earlier != frame_.earlier)
            earlier_ = observations_;
        std::erase_if(observations_, [&](const Observation& observation) {
            return observation.sample.time > frame.lastTime;
        });
    }
    if (!sameRun(frame, frame_))
        analysis_ = nullptr;
    if (!frame.playing || !analysis_)
        rest_.stop();
    frame_ = frame;
    start();
}

void Analyst::restore(Observations observations, Observations earlier)
{
    observations_ = std::move(observations);
    earlier_ = std::move(earlier);
}

void Analyst::start()
{
    if (job_.busy() || rest_.isActive() || frame_.snapshot == done_)
        return;
    done_ = frame_.snapshot;
    job_.request([this]() -> LatestJob::Job {
        return [this, frame = frame_] {
            QElapsedTimer timer;
            timer.start();
            std::optional<SerialScope> serial;
            if (frame.playing)
                serial.emplace();
            const auto analysis = std::make_shared<const Analysis>(analyse(*frame.snapshot));
            const double seconds = 1e-9 * static_cast<double>(timer.nsecsElapsed());
            return [=, this] { finish(frame, analysis, seconds); };
        };
    });
}

void Analyst::finish(const Frame& frame, AnalysisPtr analysis, double seconds)
{
    if (sameRun(frame, frame_)) {
        analysis_ = std::move(analysis);
        analysed_ = frame;
        record({frame.snapshot->sample, analysis_->measures},
               frame.snapshot->sample.time >= frame.lastTime);
        Q_EMIT analysed();
    }
    if (frame_.playing && analysis_) {
        // Beside a solver that runs flat out it takes a twelfth of one core, and else up to half.
        rest_.start(
            static_cast<int>(1000 * std::max(0.07 - seconds, (frame_.flatOut ? 11 : 1) * seconds)));
    } else {
        start();
    }
}

void Analyst::record(const Observation& observation, bool newest)
{
    if (!newest)
        return;
    std::erase_if(observations_, [&](const Observation& old) {
        return old.sample.time >= observation.sample.time;
    });
    observations_.push_back(observation);
    if (observations_.size() <= mostObservations)
        return;
    // Drop the one whose neighbours are closest on a scale between linear and logarithmic.
    const auto gap = [this](std::size_t k) {
        return std::sqrt(observations_[k + 1].sample.time) -
               std::sqrt(observations_[k - 1].sample.time);
    };
    std::size_t least = 1;
    for (std::size_t k = 2; k + 1 < observations_.size(); ++k)
        if (gap(k) < gap(least))
            least = k;
    observations_.erase(observations_.begin() + static_cast<std::ptrdiff_t>(least));
}

} // namespace pfc
