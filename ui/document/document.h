#pragma once

#include "core/io/runs/saved_charts.h"
#include "core/io/scenes/source.h"
#include "ui/document/analyst.h"
#include "ui/document/worker.h"

#include <QObject>

#include <map>

namespace pfc {

class Selection;

/// The open simulation with its notebook, as the GUI thread sees it. No call waits for the worker.
class Document : public QObject {
    Q_OBJECT
public:
    using Extras = Project::Extras;
    /// When to start playing what is opened.
    enum class Start { Paused, Playing, PlayingUnlessProject };

    /// A point of the run to return to. The worker alone looks inside.
    using Mark = std::shared_ptr<Checkpoint>;

    struct Place {
        double time = 0;
        std::size_t events = 0; ///< applied
        int jumps = 0;
        Model model;
    };

    explicit Document(QObject* parent = nullptr);

    bool isOpen() const { return frame_.snapshot != nullptr; }
    const Frame& frame() const { return frame_; }
    const Analyst& analyst() const { return analyst_; }
    void awaitMeasures(bool awaited) { analyst_.setAwaited(awaited); }
    Selection& selection() { return *selection_; }
    /// Whether the frame answers every request so far.
    bool upToDate() const { return frame_.served == requests(); }
    std::int64_t requests() const { return worker_.requests(); }
    /// The dabs that the frame does not show yet, on a grid so large that the eye would wait for
    /// them.
    std::vector<Paint> unansweredDabs() const;
    /// As it will be once the worker has caught up, so that controls never jump back.
    double parameter(const Parameter& parameter) const;
    Model model() const;
    bool playing() const { return upToDate() ? frame_.playing : wantsToPlay_; }

    /// On failure it emits failed(), and the open simulation stays as it is.
    void open(const QString& nameOrPath, Start start);
    void openScene(Scene scene, Start start);

    /// Starts a step of undo, which lasts until the next.
    void beginGesture() { ++gesture_; }
    void continueGesture(const Command& command);
    /// A gesture of one command.
    void apply(const Command& command);
    /// Takes an edited scene, and runs it again if its past has changed. It can be undone. If that
    /// goes back to
    /// before the time `shown`, it runs on to there, unless that takes long.
    void replaceScene(Scene scene, double shown = 0);
    /// A step of undo, unless it `goesOn` with the last.
    void setLesson(std::vector<LessonStep> steps, bool goesOn = false);
    void setGrainRule(const GrainRule& rule);

    /// As it will be once the worker has caught up.
    const Notebook& notebook() const { return *notebook_; }
    /// A step of undo, unless it `goesOn` with the last. The worker's thread calls `edit` too.
    void editNotebook(const std::function<void(Notebook&)>& edit, bool goesOn = false);
    void addAnswer(const Notebook::Answer& answer);
    /// Measures the present, adds it to the notebook, and calls back with the model that it had.
    void recordPoint(std::function<void(const Observation&, const Model&)> then);
    /// Whether the user has asked to take the notebook along to the next scene. A project always
    /// opens with its own, and turns this off.
    bool carriesNotebook() const { return carriesNotebook_; }
    void setCarriesNotebook(bool carries);

    /// Of an opening or a restart that is under way.
    JobControl& job() { return worker_.job(); }

    /// While there is a reason, the run does not go on, and whoever tries is told that reason.
    void holdStill(const QString& reason) { heldStill_ = reason; }
    void setPlaying(bool playing);
    void pauseAfter(std::optional<double> duration) { worker_.pauseAfter(duration); }
    void step();
    /// Goes to the nearest minimum of F, as a step of undo.
    void settle();
    void stopSettling() { worker_.stopSettling(); }
    /// Stops a settling that the user can see, before a request that would have to wait for it.
    void abandonSettling();
    void reset();
    /// It also plays.
    void replay();
    void undo();
    void redo();
    void scrubTo(double time);
    Mark mark();
    void returnTo(const Mark& mark);
    /// Calls back with where the run stood when the requests so far were served.
    void askPlace(std::function<void(const Place&)> then);
    /// Simulated time a second; infinity is as fast as possible.
    void setPace(double pace) { worker_.setPace(pace); }
    void setDrawingTime(double seconds) { worker_.setDrawingTime(seconds); }
    void setHistoryBytes(std::size_t bytes) { worker_.setHistoryBytes(bytes); }

    /// Calls back with the project as it stands, or with null if there is no memory for it. Its
    /// charts come apart, since putCharts() is work for another thread.
    void capture(std::function<void(const std::shared_ptr<Project>&, const SavedCharts&)> then);

Q_SIGNALS:
    void frameChanged();
    void dabbed();
    /// Also while the worker has yet to hear of it.
    void controlsChanged();
    void analysisChanged();
    /// After the first frame of it. `source` is empty for a new scene.
    void opened(const QString& source, pfc::SourceKind kind, const pfc::Document::Extras& extras,
                const pfc::FileStamp& stamp);
    void notebookChanged();
    /// A request has been made that job() may have to show. `doing` names it for the user.
    void jobRequested(const QString& doing);
    void cancelled();
    void wasReset();
    void noticed(const QString& text);
    void warned(const std::vector<std::string>& texts);
    /// The worker has answered every request, and all that follows from that has been said.
    void caughtUp();
    void failed(const QString& text);

protected:
    void customEvent(QEvent* event) override;

private:
    void openWith(const QString& name, std::function<Source()> read, Start start);
    void moveInHistory(void (Workbench::*move)(), const QString& ifNotebook);

    bool refusesToRun();

    Frame frame_;
    Selection* selection_;
    QString heldStill_;
    std::map<Parameter, double> pending_;
    std::map<std::int64_t, Paint> dabs_; ///< by the number of their request
    NotebookPtr notebook_ = std::make_shared<const Notebook>();
    int notebookStep_ =
        0; ///< also of the lesson. It counts down, so that it is never a gesture's number
    bool carriesNotebook_ = false;
    bool wantsToPlay_ = false;
    int gesture_ = 1;
    Analyst analyst_;
    Worker worker_;
};

} // namespace pfc
