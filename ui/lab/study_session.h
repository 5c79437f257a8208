#pragma once

#include "core/studies/study_runner.h"
#include "ui/controls/latest_job.h"

#include <QTimer>

#include <memory>

namespace pfc {

/// Plans and runs one study at a time, off the GUI thread. Its finished runs are kept in the user's
/// data folder, so it goes on after a stop, and its results are there when the program next starts.
class StudySession : public QObject {
    Q_OBJECT
public:
    enum class State { Planning, Ready, Running, Stopping, Complete, Failed };

    explicit StudySession(QObject* parent = nullptr);
    /// Stops the runs, and waits for their current steps.
    ~StudySession() override;

    /// Plans the study, and shows what there is of it. These two do nothing while one runs.
    void choose(const StudyRequest& request);
    void start(const StudyRequest& request);
    void stop();

    State state() const { return state_; }
    bool isRunning() const { return state_ == State::Running || state_ == State::Stopping; }
    /// Null while there is no plan.
    const StudyRunner* runner() const { return runner_.get(); }
    const Report& report() const { return report_; }
    /// Why it failed.
    const QString& problem() const { return problem_; }

Q_SIGNALS:
    void changed();

private:
    struct Outcome;

    void plan(const StudyRequest& request, bool thenRun);
    void run();
    void refresh();
    void take(const Outcome& outcome);

    State state_ = State::Planning;
    std::shared_ptr<StudyRunner> runner_;
    Report report_;
    QString problem_;
    int generation_ = 0; ///< tells the results of an earlier request
    QTimer refresher_;
    LatestJob work_;
    LatestJob reporting_;
};

} // namespace pfc
