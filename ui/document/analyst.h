#pragma once

#include "core/analysis/analysis.h"
#include "core/io/series.h"
#include "ui/document/frame.h"
#include "ui/style/latest_job.h"

#include <QTimer>

namespace pfc {

/// Analyses the newest frame on a thread of its own, as often as the solver can spare, and keeps
/// what it measured over time.
class Analyst : public QObject {
    Q_OBJECT
public:
    using Observations = std::vector<Observation>;

    Analyst();

    void see(const Frame& frame);
    /// Takes over those of a saved project.
    void restore(Observations observations, Observations earlier);

    /// Of a recent frame of this run; null just after a jump in time.
    const AnalysisPtr& analysis() const { return analysis_; }
    /// The frame that it is of.
    const Frame& analysedFrame() const { return analysed_; }
    /// In order of time. After a scrub into the past they reach beyond the present.
    const Observations& observations() const { return observations_; }
    /// Those of the run that was left for this one.
    const Observations& earlier() const { return earlier_; }

Q_SIGNALS:
    void analysed();

private:
    void start();
    void finish(const Frame& frame, AnalysisPtr analysis, double seconds);
    void record(const Observation& observation, bool newest);

    Frame frame_;
    Frame analysed_;
    SnapshotPtr done_;
    AnalysisPtr analysis_;
    Observations observations_;
    Observations earlier_;
    QTimer rest_;
    LatestJob job_;
};

} // namespace pfc
