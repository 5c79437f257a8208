#pragma once

#include "core/io/homework/questions.h"
#include "ui/controls/offer.h"
#include "ui/document/document.h"

namespace pfc {

/// Takes the document through the steps of its scene's lesson. It moves on only from a field that
/// the lesson knows, and follows the field when that goes back.
class LessonPlayer : public QObject {
    Q_OBJECT
public:
    enum class Stage { Predicting, Running, Done };
    enum class Trouble {
        None,
        Meddled,   ///< something was changed that the step does not ask for
        NoCrystal, ///< nothing is left to grow
        Slow,      ///< it should have been done long ago
    };

    explicit LessonPlayer(Document& document, QObject* parent = nullptr);

    /// Null if the scene has no lesson.
    const LessonStep* step() const;
    int index() const { return static_cast<int>(now_.starts.size()) - 1; }
    int count() const { return static_cast<int>(steps_.size()); }
    Stage stage() const { return now_.stage; }
    Trouble trouble() const { return trouble_; }
    /// The command that made it Meddled.
    const Command& meddling() const { return meddling_; }
    /// The choice that was predicted in this step, if one was.
    std::optional<int> answer() const { return now_.answer; }
    bool canShow() const;
    /// The step's prediction, or its typed question. Null if it has none.
    const LessonQuestion* question(bool isPrediction) const;
    /// Whether the notebook has the last word on the step's marked prediction already.
    bool predictionStands() const;
    /// What was typed for that question.
    std::string typed() const;
    /// Whether the lesson holds the answer to it, and has not shown that yet.
    bool holdsAnswerBack() const;
    /// Whether the lesson ends with a project to hand in.
    bool isHomework() const;
    /// Which controls the step needs now.
    Offer offer() const;
    bool hasSequel() const { return !document_.frame().scene->about.next.empty(); }

    /// From the first step, or from a position().
    void start(const std::string& position = {});
    std::string position() const;
    /// Shows no step, until it is started again.
    void stop();
    /// Starts at a later step, after the commands of the earlier ones but without their waiting.
    void jumpTo(int target);
    /// While a lesson is tried out, its answers stay out of the notebook.
    void setRecording(bool recording) { recording_ = recording; }

    /// Takes what was typed. If the lesson holds the answer, that is final.
    void giveAnswer(const std::string& text);
    void predict(std::optional<int> choice);
    /// Takes back what the student has tried, and does what the step asks.
    void showMe();
    /// Gets out of any trouble.
    void startAgain();
    /// What a presenter's clicker does: the next thing, be it the run, the solution, more speed or
    /// a new step.
    void advance();
    /// Goes back to the start of the step before, in time too.
    void retreat();

Q_SIGNALS:
    void changed();
    void viewWanted(const pfc::ViewSettings& view);
    void hurried(bool on);

    /// The clicker has gone past the last step.
    void finished();

private:
    struct Progress {
        std::vector<Document::Mark> starts; ///< of each step so far; null if not known
        Stage stage = Stage::Done;
        std::optional<int> answer;
        bool shown = false;
        std::optional<std::string> typed; ///< empty if the answer was shown instead
        int lastByHand = -1;              ///< the last step that the student solved
        Document::Mark rest;   ///< the field as the lesson last left it; null if not known
        Document::Place place; ///< of that
    };

    void record(const LessonQuestion& question, const std::string& given, bool shown);
    bool isFree() const { return step() && !step()->controls.empty(); }
    void enter();
    void enterAgain(int target);
    void run();
    void applyAll(const std::vector<Command>& commands);
    /// Takes the field as it will be after the requests so far for the lesson's own.
    void settle();
    void goToRest();
    void showViews();
    void follow();
    void check();
    void setTrouble(Trouble trouble);

    Document& document_;
    std::vector<LessonStep> steps_;
    std::vector<LessonQuestion> questions_;
    bool recording_ = true;
    Progress now_;
    std::vector<Progress> journal_; ///< for undo and the timeline
    std::size_t journalled_ = 0;    ///< the entries up to the present
    Trouble trouble_ = Trouble::None;
    Command meddling_;
    std::optional<double> actedAt_; ///< when the student last did what the step asks
    bool sawCrystal_ = false;
    std::optional<double> pauseAt_; ///< while a step that is done lingers
    int jumps_ = 0;
    std::int64_t waitFor_ = 0; ///< the request that the run must have served before it is judged
};

} // namespace pfc
