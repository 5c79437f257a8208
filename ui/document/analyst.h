#pragma once

#include "core/analysis/analysis.h"
#include "core/io/runs/series.h"
#include "ui/controls/latest_job.h"
#include "ui/document/frame.h"

#include <QTimer>

namespace pfc {

/// Analyses the newest frame on a thread of its own, as often as the solver can spare.
class Analyst : public QObject {
    Q_OBJECT
public:
    Analyst();

    void see(const Frame& frame);
    /// While someone waits for a measure to pass a value, a busy solver does not hold it back.
    void setAwaited(bool awaited);
    bool isAwaited() const { return awaited_; }

    /// Of a recent frame of this run; null just after a jump in time.
    const AnalysisPtr& analysis() const { return analysis_; }
    /// The frame that it is of.
    const Frame& analysedFrame() const { return analysed_; }

Q_SIGNALS:
    void analysed();

private:
    void start();
    void finish(const Frame& frame, AnalysisPtr analysis, double seconds);

    Frame frame_;
    Frame analysed_;
    SnapshotPtr done_;
    AnalysisPtr analysis_;
    AnalysisPtr tracked_; ///< the last of this scene, also across a jump in time
    bool awaited_ = false;
    QTimer rest_;
    LatestJob job_;
};

} // namespace pfc
